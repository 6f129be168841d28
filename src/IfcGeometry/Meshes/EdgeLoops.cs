using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using IfcCodegen.Geometry.Polygons;

namespace IfcCodegen.Geometry.Meshes;

/// <summary>Makes faces from loose directed edges in one plane.</summary>
internal static class EdgeLoops
{
    private const int None = -1;

    /// <summary>
    /// Chains the edges, which it sorts, into loops. Where several leave a vertex it takes the sharpest left turn
    /// around the normal, so areas that touch stay apart. Chains that do not close are left out.
    /// </summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static List<int[]> Chain(List<Vector3d> vertices, Span<DirectedEdge> edges, Vector3d normal)
    {
        edges.Sort();
        using var isUsed = new Scratch<bool>(edges.Length);
        using var path = new Scratch<int>(edges.Length);
        var loops = new List<int[]>(1);
        for (int first = 0; first < edges.Length; first++)
        {
            if (isUsed[first])
            {
                continue;
            }

            // The first edge stays unused until the chain ends, so that the chain can come back to it.
            path[0] = edges[first].From;
            int length = 1;
            int edge = Following(vertices, edges, isUsed.Span, first, normal);
            while (edge != None && edge != first)
            {
                path[length++] = edges[edge].From;
                isUsed[edge] = true;
                edge = Following(vertices, edges, isUsed.Span, edge, normal);
            }

            isUsed[first] = true;
            if (edge == first)
            {
                loops.Add(path.Span[..length].ToArray());
            }
        }

        return loops;
    }

    /// <summary>
    /// Fills the loops that run anticlockwise around the normal, with those that run clockwise as their holes. Each
    /// edge is used once.
    /// </summary>
    public static void Fill(TriangleMesh mesh, List<int[]> loops, Vector3d normal, int tag, WorkMeter work)
    {
        if (loops.Count == 1)
        {
            FaceTriangulator.AddFace(mesh, loops[0], [], tag, work);
            return;
        }

        var projected = new List<Vector2d[]>(loops.Count);
        foreach (int[] loop in loops)
        {
            projected.Add(FaceTriangulator.Project(mesh.Vertices, loop, normal));
        }

        int[] owners = LoopNesting.Owners(projected, work);
        var holedFaces = new List<int[]>?[loops.Count];
        for (int i = 0; i < loops.Count; i++)
        {
            int owner = owners[i];
            if (owner != i)
            {
                List<int[]> face = holedFaces[owner] ??= [loops[owner]];
                face.Add(loops[i]);
            }
        }

        for (int i = 0; i < loops.Count; i++)
        {
            if (holedFaces[i] is { } outlineAndHoles)
            {
                FillHoled(mesh, outlineAndHoles, normal, tag, work);
            }
            else if (owners[i] == i)
            {
                FaceTriangulator.AddFace(mesh, loops[i], [], tag, work);
            }
        }
    }

    // FaceTriangulator.AddFace would judge the holes' winding anew, and might reverse a sliver.
    private static void FillHoled(TriangleMesh mesh, List<int[]> loops, Vector3d normal, int tag, WorkMeter work)
    {
        List<int> vertices = [];
        List<int> loopEnds = [];
        foreach (int[] loop in loops)
        {
            vertices.AddRange(loop);
            loopEnds.Add(vertices.Count);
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
            CollectionsMarshal.AsSpan(loopEnds),
            tag,
            work
        );
    }

    /// <summary>Of the unused edges that leave an edge's end, the one that turns farthest left.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private static int Following(
        List<Vector3d> vertices,
        Span<DirectedEdge> edges,
        Span<bool> isUsed,
        int edge,
        Vector3d normal
    )
    {
        int vertex = edges[edge].To;

        // No edge leads to None, so the search fails just before the first edge that leaves the vertex.
        int start = ~edges.BinarySearch(new DirectedEdge(vertex, None));
        bool isFork = start + 1 < edges.Length && edges[start + 1].From == vertex;
        int best = None;
        double sharpest = double.NegativeInfinity;
        for (int next = start; next < edges.Length && edges[next].From == vertex; next++)
        {
            if (isUsed[next])
            {
                continue;
            }

            double turn = isFork ? LeftTurn(vertices, edges[edge], edges[next], normal) : 0;
            if (best == None || turn > sharpest)
            {
                best = next;
                sharpest = turn;
            }
        }

        return best;
    }

    private static double LeftTurn(List<Vector3d> vertices, DirectedEdge first, DirectedEdge second, Vector3d normal)
    {
        Vector2d incoming = FaceTriangulator.Project(vertices[first.To] - vertices[first.From], normal);
        Vector2d outgoing = FaceTriangulator.Project(vertices[second.To] - vertices[second.From], normal);
        return Math.Atan2(Vector2d.Cross(incoming, outgoing), Vector2d.Dot(incoming, outgoing));
    }
}
