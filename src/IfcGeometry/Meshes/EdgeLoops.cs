using System.Runtime.InteropServices;
using IfcCodegen.Geometry.Polygons;

namespace IfcCodegen.Geometry.Meshes;

/// <summary>An edge with the face on its left.</summary>
internal readonly record struct DirectedEdge(int From, int To) : IComparable<DirectedEdge>
{
    public int CompareTo(DirectedEdge other) =>
        From != other.From ? From.CompareTo(other.From) : To.CompareTo(other.To);
}

/// <summary>Makes faces from loose directed edges in one plane.</summary>
internal static class EdgeLoops
{
    /// <summary>The edges that would close a mesh: the reverse of each that is unmatched.</summary>
    public static List<DirectedEdge> Gaps(EdgeTable edges)
    {
        var gaps = new List<DirectedEdge>();
        for (int i = 0; i < edges.Count; i++)
        {
            EdgeTable.Edge edge = edges[i];
            for (int n = Math.Abs(edge.Balance); n > 0; n--)
            {
                gaps.Add(
                    edge.Balance > 0 ? new DirectedEdge(edge.High, edge.Low) : new DirectedEdge(edge.Low, edge.High)
                );
            }
        }

        return gaps;
    }

    /// <summary>
    /// Chains the edges, which it sorts, into loops. Where several leave a vertex it takes the sharpest left turn around the normal, so
    /// areas that touch stay apart. Chains that do not close are left out.
    /// </summary>
    public static List<int[]> Chain(List<Vector3d> vertices, Span<DirectedEdge> edges, Vector3d normal)
    {
        edges.Sort();
        using var used = new Scratch<bool>(edges.Length);
        using var path = new Scratch<int>(edges.Length);
        var loops = new List<int[]>(1);
        for (int first = 0; first < edges.Length; first++)
        {
            int length = 0;
            for (int edge = used[first] ? -1 : first; edge >= 0; )
            {
                path[length++] = edges[edge].From;
                used[edge] = edge != first;
                edge = Following(vertices, edges, used.Span, edge, normal);
                if (edge == first)
                {
                    loops.Add(path.Span[..length].ToArray());
                    break;
                }
            }

            used[first] = true;
        }

        return loops;
    }

    /// <summary>Fills loops that run anticlockwise around the normal, less those that run clockwise. Each edge is used once.</summary>
    public static void Fill(TriangleMesh mesh, List<int[]> loops, Vector3d normal, int tag)
    {
        if (loops.Count == 1)
        {
            FaceTriangulator.AddFace(mesh, loops[0], [], tag);
            return;
        }

        List<Vector2d[]> projected = loops.ConvertAll(loop =>
            Array.ConvertAll(loop, vertex => FaceTriangulator.Project(mesh.Vertices[vertex], normal))
        );
        int[] owners = LoopNesting.Owners(projected);
        var holes = new List<int[]>?[loops.Count];
        for (int i = 0; i < loops.Count; i++)
        {
            if (owners[i] != i)
            {
                (holes[owners[i]] ??= []).Add(loops[i]);
            }
        }

        for (int i = 0; i < loops.Count; i++)
        {
            if (holes[i] is { } inner)
            {
                inner.Insert(0, loops[i]);
                FillHoled(mesh, inner, normal, tag);
            }
            else if (owners[i] == i)
            {
                FaceTriangulator.AddFace(mesh, loops[i], [], tag);
            }
        }
    }

    // FaceTriangulator.AddFace would judge the holes' winding anew, and might reverse a sliver.
    private static void FillHoled(TriangleMesh mesh, List<int[]> loops, Vector3d normal, int tag)
    {
        List<int> vertices = [],
            ends = [];
        foreach (int[] loop in loops)
        {
            vertices.AddRange(loop);
            ends.Add(vertices.Count);
        }

        using var points = new Scratch<Vector2d>(vertices.Count);
        for (int i = 0; i < vertices.Count; i++)
        {
            points[i] = FaceTriangulator.Project(mesh.Vertices[vertices[i]], normal);
        }

        FaceTriangulator.AddProjected(
            mesh,
            CollectionsMarshal.AsSpan(vertices),
            points.Span,
            CollectionsMarshal.AsSpan(ends),
            tag
        );
    }

    private static int Following(
        List<Vector3d> vertices,
        Span<DirectedEdge> edges,
        Span<bool> used,
        int edge,
        Vector3d normal
    )
    {
        int vertex = edges[edge].To,
            start = ~edges.BinarySearch(new DirectedEdge(vertex, -1));
        bool isFork = start + 1 < edges.Length && edges[start + 1].From == vertex;
        (int best, double sharpest) = (-1, double.NegativeInfinity);
        for (int next = start; next < edges.Length && edges[next].From == vertex; next++)
        {
            double turn = 0;
            if (isFork)
            {
                Vector2d incoming = FaceTriangulator.Project(vertices[vertex] - vertices[edges[edge].From], normal);
                Vector2d outgoing = FaceTriangulator.Project(vertices[edges[next].To] - vertices[vertex], normal);
                turn = Math.Atan2(Vector2d.Cross(incoming, outgoing), Vector2d.Dot(incoming, outgoing));
            }

            if (!used[next] && (best < 0 || turn > sharpest))
            {
                (best, sharpest) = (next, turn);
            }
        }

        return best;
    }
}
