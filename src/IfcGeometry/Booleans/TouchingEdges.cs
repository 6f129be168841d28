using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Booleans;

/// <summary>
/// Splits an edge where a vertex of the same face lies on it. Parts of the face that have no width then cancel.
/// </summary>
internal sealed class TouchingEdges
{
    /// <summary>Up to this many edges in a face, trying every pair is cheaper than building a tree.</summary>
    private const int MaxWithoutTree = 48;

    private readonly TriangleMesh _kept;
    private readonly double _coincidence;
    private readonly WorkMeter _work;

    /// <summary>The vertices that lie on each edge, in order from its low end.</summary>
    private readonly Dictionary<(int Low, int High), List<(double Part, int Vertex)>> _splits = [];

    private TouchingEdges(TriangleMesh kept, double coincidence, WorkMeter work)
    {
        _kept = kept;
        _coincidence = coincidence;
        _work = work;
    }

    /// <summary>Returns whether any edge was split. It then is in every face and kept triangle along it.</summary>
    public static bool Split(TriangleMesh kept, List<FaceEdge> edges, double coincidence, WorkMeter work)
    {
        var touching = new TouchingEdges(kept, coincidence, work);
        Span<FaceEdge> rest = CollectionsMarshal.AsSpan(edges);
        while (!rest.IsEmpty)
        {
            int length = FaceEdge.CountInFirstFace(rest);
            if (length > MaxWithoutTree)
            {
                touching.FindWithTree(rest[..length]);
            }
            else
            {
                touching.FindAmongAllPairs(rest[..length]);
            }

            rest = rest[length..];
        }

        if (touching._splits.Count == 0)
        {
            return false;
        }

        touching.SplitEdges(edges);
        touching.SplitKeptTriangles();
        FaceEdge.Cancel(edges);
        return true;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private void FindAmongAllPairs(ReadOnlySpan<FaceEdge> face)
    {
        ReadOnlySpan<Vector3d> vertices = CollectionsMarshal.AsSpan(_kept.Vertices);
        foreach (FaceEdge edge in face)
        {
            (int low, int high) = edge.Ends;
            foreach (FaceEdge other in face)
            {
                NoteIfOnEdge(vertices, low, high, other.From);
            }
        }
    }

    private void FindWithTree(ReadOnlySpan<FaceEdge> face)
    {
        ReadOnlySpan<Vector3d> vertices = CollectionsMarshal.AsSpan(_kept.Vertices);
        using var starts = new Scratch<Bounds3d>(face.Length);
        for (int i = 0; i < face.Length; i++)
        {
            starts[i] = Bounds3d.Around(vertices[face[i].From]);
        }

        using var tree = new BoxTree(starts.Span);
        List<int> near = [];
        foreach (FaceEdge edge in face)
        {
            (int low, int high) = edge.Ends;
            tree.Find(Bounds3d.Around(vertices[low], vertices[high]), _coincidence, near, _work);
            foreach (int other in near)
            {
                NoteIfOnEdge(vertices, low, high, face[other].From);
            }
        }
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private void NoteIfOnEdge(ReadOnlySpan<Vector3d> vertices, int low, int high, int vertex)
    {
        bool isAnEnd = vertex == low || vertex == high;
        if (isAnEnd || !Segments.LiesOn(vertices[low], vertices[high], vertices[vertex], _coincidence, out double part))
        {
            return;
        }

        if (!_splits.TryGetValue((low, high), out List<(double Part, int Vertex)>? along))
        {
            along = [];
            _splits.Add((low, high), along);
        }

        int found = along.BinarySearch((part, vertex));
        if (found < 0)
        {
            along.Insert(~found, (part, vertex));
        }
    }

    private void SplitEdges(List<FaceEdge> edges)
    {
        // Backwards, so that the pieces which are added at the end are not visited.
        var path = new List<int>();
        for (int i = edges.Count - 1; i >= 0; i--)
        {
            FaceEdge edge = edges[i];
            path.Clear();
            Trace(edge.From, edge.To, path);
            edges[i] = edge with { From = path[^1] };
            for (int step = 1; step < path.Count; step++)
            {
                edges.Add(new FaceEdge(edge.Face, path[step - 1], path[step]));
            }
        }
    }

    private void SplitKeptTriangles()
    {
        Triangle[] triangles = [.. _kept.Triangles];
        _kept.Triangles.Clear();
        var outline = new List<int>();
        foreach (Triangle triangle in triangles)
        {
            outline.Clear();
            Trace(triangle.A, triangle.B, outline);
            Trace(triangle.B, triangle.C, outline);
            Trace(triangle.C, triangle.A, outline);
            FaceTriangulator.AddFace(_kept, CollectionsMarshal.AsSpan(outline), [], triangle.Tag, _work);
        }
    }

    /// <summary>Adds an edge's start and the vertices along it.</summary>
    private void Trace(int from, int to, List<int> path)
    {
        path.Add(from);
        bool startsLow = from < to;
        (int Low, int High) ends = startsLow ? (from, to) : (to, from);
        if (!_splits.TryGetValue(ends, out List<(double Part, int Vertex)>? along))
        {
            return;
        }

        for (int i = 0; i < along.Count; i++)
        {
            int place = startsLow ? i : along.Count - 1 - i;
            path.Add(along[place].Vertex);
        }
    }
}
