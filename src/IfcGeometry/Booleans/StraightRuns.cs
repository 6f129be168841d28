using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Booleans;

/// <summary>Removes the vertices that only interrupt a straight edge, as where a cut crossed a diagonal.</summary>
internal static class StraightRuns
{
    /// <summary>How far from straight a run may be, in coincidences.</summary>
    private const double MaxBend = 0.5;

    /// <summary>
    /// The edges must have been cancelled, so that a face which comes from one neighbour goes on to the other.
    /// </summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static void Merge(TriangleMesh kept, List<FaceEdge> edges, double coincidence)
    {
        using var neighbours = new Scratch<Neighbours>(kept.Vertices.Count);
        foreach (FaceEdge edge in edges)
        {
            neighbours[edge.From].Add(edge.To);
            neighbours[edge.To].Add(edge.From);
        }

        foreach (Triangle triangle in kept.Triangles)
        {
            neighbours[triangle.A].Pin();
            neighbours[triangle.B].Pin();
            neighbours[triangle.C].Pin();
        }

        using var isRemoved = new Scratch<bool>(kept.Vertices.Count);
        MarkStraight(kept.Vertices, neighbours.Span, MaxBend * coincidence, isRemoved.Span);
        foreach (ref FaceEdge edge in CollectionsMarshal.AsSpan(edges))
        {
            // The first edge of a run takes its whole length. The others are left without any, and dropped.
            int end = isRemoved[edge.From] ? edge.From : EndOfRun(edge, neighbours.Span, isRemoved.Span);
            edge = edge with { To = end };
        }

        edges.RemoveAll(edge => edge.From == edge.To);
        FaceEdge.Cancel(edges);
    }

    // Each vertex is judged between the neighbours that remain, so a fine curve cannot vanish step by step.
    [MethodImpl(Jit.OptimizeAtOnce)]
    private static void MarkStraight(
        List<Vector3d> vertices,
        ReadOnlySpan<Neighbours> neighbours,
        double reach,
        Span<bool> isRemoved
    )
    {
        using var remaining = new Scratch<Neighbours>(vertices.Count);
        neighbours.CopyTo(remaining.Span);
        for (int vertex = 0; vertex < vertices.Count; vertex++)
        {
            int first = remaining[vertex].First;
            int second = remaining[vertex].Second;
            if (!remaining[vertex].AreTwo || first == second)
            {
                continue;
            }

            Vector3d toFirst = vertices[first] - vertices[vertex];
            Vector3d toSecond = vertices[second] - vertices[vertex];
            double longerSquared = Math.Max(toFirst.LengthSquared, toSecond.LengthSquared);
            if (Vector3d.Cross(toFirst, toSecond).LengthSquared <= reach * reach * longerSquared)
            {
                isRemoved[vertex] = true;
                remaining[first].Replace(vertex, second);
                remaining[second].Replace(vertex, first);
            }
        }
    }

    private static int EndOfRun(FaceEdge edge, ReadOnlySpan<Neighbours> neighbours, ReadOnlySpan<bool> isRemoved)
    {
        int previous = edge.From;
        int vertex = edge.To;
        while (isRemoved[vertex])
        {
            int next = neighbours[vertex].OtherThan(previous);
            previous = vertex;
            vertex = next;
        }

        return vertex;
    }

    /// <summary>The vertices that edges join a vertex to. Only one with exactly two can be removed.</summary>
    private struct Neighbours
    {
        private const int Many = 3;

        private int _count;

        public int First { get; private set; }

        public int Second { get; private set; }

        public readonly bool AreTwo => _count == 2;

        [MethodImpl(Jit.InlineOrOptimize)]
        public void Add(int neighbour)
        {
            if (_count == 0)
            {
                First = neighbour;
                _count = 1;
            }
            else if (_count == 1 && neighbour != First)
            {
                Second = neighbour;
                _count = 2;
            }
            else if (AreTwo && neighbour != First && neighbour != Second)
            {
                _count = Many;
            }
        }

        /// <summary>Keeps the vertex from being removed.</summary>
        public void Pin() => _count = Many;

        public void Replace(int old, int neighbour)
        {
            if (First == old)
            {
                First = neighbour;
            }
            else
            {
                Second = neighbour;
            }
        }

        public readonly int OtherThan(int neighbour) => First == neighbour ? Second : First;
    }
}
