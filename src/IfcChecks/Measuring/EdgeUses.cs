using IfcCodegen.Geometry;

namespace IfcCodegen.Checks.Measuring;

/// <summary>How the sides of a mesh pair up into edges. Each fault is a phrase on the first edge that has it.</summary>
internal sealed class EdgeUses
{
    private const int None = -1;

    /// <param name="mesh">The faces.</param>
    /// <param name="tellsCurvesApart">False to take any sides between the same two vertices for one edge.</param>
    public EdgeUses(FaceMesh mesh, bool tellsCurvesApart)
    {
        using var next = new Scratch<int>(mesh.Corners.Count);
        using var fans = new DisjointSets(mesh.Corners.Count);
        using var edges = new EdgeTable(mesh.Corners.Count);
        foreach (MeshLoop loop in mesh.Loops)
        {
            for (int i = 0; i < loop.CornerCount; i++)
            {
                next[loop.FirstCorner + i] = loop.FirstCorner + (i + 1 == loop.CornerCount ? 0 : i + 1);
            }

            for (int side = loop.FirstCorner; side < loop.FirstCorner + loop.CornerCount; side++)
            {
                (EdgeKey key, bool isForward) = KeyOf(mesh, side, next[side], tellsCurvesApart);

                // A vertex loop has no edge, and a point that a loop repeats is the concern of GEM111 or IfcEdge.IP2.
                bool isPoint = key.Low == key.High && !key.IsCurved;
                if (isPoint && loop.Kind != LoopKind.Indices)
                {
                    fans.Join(side, next[side]);
                    continue;
                }

                ref MeshEdge edge = ref edges.FindOrAdd(key, side);
                if (edge.Uses > 0)
                {
                    fans.Join(side, next[edge.FirstSide]);
                    fans.Join(next[side], edge.FirstSide);
                }

                edge.Uses++;
                edge.ForwardUses += isForward ? 1 : 0;
            }
        }

        foreach (ref readonly MeshEdge edge in edges.InOrder)
        {
            Classify(mesh, edge);
        }

        if (Crowded is null && Misdirected is null)
        {
            PinchedVertex = FindPinch(mesh, fans);
        }
    }

    /// <summary>An edge that is used once.</summary>
    public string? Open { get; private set; }

    /// <summary>An edge that is used more than twice.</summary>
    public string? Crowded { get; private set; }

    /// <summary>An edge that is used twice in the same direction.</summary>
    public string? Misdirected { get; private set; }

    /// <summary>A vertex around which the faces form several fans. It is sought only if the edges are sound.</summary>
    public int? PinchedVertex { get; }

    public bool IsClosedAndOriented => Open is null && Crowded is null && Misdirected is null;

    private static (EdgeKey Key, bool IsForward) KeyOf(FaceMesh mesh, int side, int nextCorner, bool tellsCurvesApart)
    {
        int from = mesh.Corners[side];
        int to = mesh.Corners[nextCorner];
        var key = new EdgeKey(Math.Min(from, to), Math.Max(from, to), EdgeKey.Straight);
        if (tellsCurvesApart && mesh.CurvedSides is { } curved && curved.TryGetValue(side, out var use))
        {
            return (key with { CurvedRow = Rows.Of(use.Edge) }, use.IsForward);
        }

        return (key, from < to);
    }

    private static int? FindPinch(FaceMesh mesh, DisjointSets fans)
    {
        using var fanOfVertex = new Scratch<int>(mesh.Vertices.Count, None);
        for (int corner = 0; corner < mesh.Corners.Count; corner++)
        {
            int vertex = mesh.Corners[corner];
            int fan = fans.Find(corner);
            if (fanOfVertex[vertex] != None && fanOfVertex[vertex] != fan)
            {
                return vertex;
            }

            fanOfVertex[vertex] = fan;
        }

        return null;
    }

    private static string Describe(FaceMesh mesh, MeshEdge edge)
    {
        MeshLoop loop = mesh.Loops.Find(loop => edge.FirstSide < loop.FirstCorner + loop.CornerCount);
        StepEntity source = mesh.SourceOf(loop);
        if (!edge.Key.IsCurved && !mesh.HasPositions)
        {
            return $"an edge of {source}";
        }

        string name = edge.Key.IsCurved
            ? mesh.CurvedSides![edge.FirstSide].Edge.ToString()
            : mesh.SideOf(loop, edge.FirstSide - loop.FirstCorner).ToString();
        return source == mesh.Owner ? $"the edge {name}" : $"the edge {name} of {source}";
    }

    private void Classify(FaceMesh mesh, in MeshEdge edge)
    {
        if (edge.Uses == 1)
        {
            Open ??= $"{Describe(mesh, edge)} is used only once";
        }
        else if (edge.Uses > 2)
        {
            Crowded ??= $"{Describe(mesh, edge)} is used {edge.Uses} times";
        }
        else if (edge.ForwardUses != 1)
        {
            Misdirected ??= $"{Describe(mesh, edge)} is used twice in the same direction";
        }
    }
}
