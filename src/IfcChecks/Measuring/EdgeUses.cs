using System.Runtime.InteropServices;
using IfcCodegen.Core;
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
        using var next = new Scratch<int>(mesh.Corners.Count, None);
        using var fans = new DisjointSets(mesh.Corners.Count);
        var edges = new Dictionary<EdgeKey, Uses>(mesh.Corners.Count / 2);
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
                bool isPoint = key.Low == key.High && key.Curved is null;
                if (isPoint && loop.Source is IfcLoop)
                {
                    fans.Join(side, next[side]);
                    continue;
                }

                ref Uses uses = ref CollectionsMarshal.GetValueRefOrAddDefault(edges, key, out bool isKnown);
                if (isKnown)
                {
                    fans.Join(side, next[uses.FirstSide]);
                    fans.Join(next[side], uses.FirstSide);
                }
                else
                {
                    uses.FirstSide = side;
                }

                uses.Count++;
                uses.Forward += isForward ? 1 : 0;
            }
        }

        foreach ((EdgeKey key, Uses uses) in edges)
        {
            Classify(mesh, key, uses);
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
        var key = new EdgeKey(Math.Min(from, to), Math.Max(from, to), null);
        if (tellsCurvesApart && mesh.CurvedSides is { } curved && curved.TryGetValue(side, out var use))
        {
            return (key with { Curved = use.Edge }, use.IsForward);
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

    private static string Describe(FaceMesh mesh, EdgeKey key, Uses uses)
    {
        MeshLoop loop = mesh.Loops.Find(loop => uses.FirstSide < loop.FirstCorner + loop.CornerCount);
        string edge = key.Curved?.ToString() ?? mesh.SideOf(loop, uses.FirstSide - loop.FirstCorner).ToString();
        if (key.Curved is null && !mesh.HasPositions)
        {
            return $"an edge of {loop.Source}";
        }

        return loop.Source == mesh.Owner ? $"the edge {edge}" : $"the edge {edge} of {loop.Source}";
    }

    private void Classify(FaceMesh mesh, EdgeKey key, Uses uses)
    {
        if (uses.Count == 1)
        {
            Open ??= $"{Describe(mesh, key, uses)} is used only once";
        }
        else if (uses.Count > 2)
        {
            Crowded ??= $"{Describe(mesh, key, uses)} is used {uses.Count} times";
        }
        else if (uses.Forward != 1)
        {
            Misdirected ??= $"{Describe(mesh, key, uses)} is used twice in the same direction";
        }
    }

    private readonly record struct EdgeKey(int Low, int High, IfcEdge? Curved);

    private struct Uses
    {
        public int FirstSide;
        public int Count;
        public int Forward;
    }
}
