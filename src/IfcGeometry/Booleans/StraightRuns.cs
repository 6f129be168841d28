using System.Runtime.InteropServices;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Booleans;

/// <summary>Removes the vertices that only interrupt a straight edge, such as those where a cut crossed a diagonal.</summary>
internal static class StraightRuns
{
    private const int None = -1;
    private const int Many = -2;

    /// <summary>The edges must have been cancelled, so that a face which comes from one neighbour goes on to the other.</summary>
    public static void Merge(TriangleMesh kept, List<FaceEdge> edges, double coincidence)
    {
        List<Vector3d> vertices = kept.Vertices;
        using var neighbours = new Scratch<(int First, int Second)>(vertices.Count, (None, None));
        foreach (FaceEdge edge in edges)
        {
            Note(ref neighbours[edge.From], edge.To);
            Note(ref neighbours[edge.To], edge.From);
        }

        foreach (Triangle triangle in kept.Triangles)
        {
            neighbours[triangle.A].Second = neighbours[triangle.B].Second = neighbours[triangle.C].Second = Many;
        }

        // Each vertex is judged between the neighbours that are left, so a fine curve cannot vanish step by step.
        using var left = new Scratch<(int First, int Second)>(vertices.Count);
        using var removed = new Scratch<bool>(vertices.Count);
        neighbours.Span.CopyTo(left.Span);
        for (int vertex = 0; vertex < vertices.Count; vertex++)
        {
            (int first, int second) = left[vertex];
            if (second < 0 || first == second)
            {
                continue;
            }

            Vector3d toFirst = vertices[first] - vertices[vertex],
                toSecond = vertices[second] - vertices[vertex];
            if (
                Vector3d.Cross(toFirst, toSecond).LengthSquared
                <= coincidence * coincidence * Math.Max(toFirst.LengthSquared, toSecond.LengthSquared) / 4
            )
            {
                removed[vertex] = true;
                Replace(ref left[first], vertex, second);
                Replace(ref left[second], vertex, first);
            }
        }

        foreach (ref FaceEdge edge in CollectionsMarshal.AsSpan(edges))
        {
            (int from, int to) = (edge.From, removed[edge.From] ? edge.From : edge.To);
            while (!removed[edge.From] && removed[to])
            {
                (from, to) = (to, neighbours[to].First == from ? neighbours[to].Second : neighbours[to].First);
            }

            edge = edge with { To = to };
        }

        edges.RemoveAll(edge => edge.From == edge.To);
        FaceEdge.Cancel(edges);
    }

    private static void Note(ref (int First, int Second) known, int neighbour)
    {
        if (known.First == None)
        {
            known.First = neighbour;
        }
        else if (known.First != neighbour && known.Second != neighbour)
        {
            known.Second = known.Second == None ? neighbour : Many;
        }
    }

    private static void Replace(ref (int First, int Second) known, int old, int neighbour)
    {
        if (known.Second >= 0)
        {
            (known.First == old ? ref known.First : ref known.Second) = neighbour;
        }
    }
}
