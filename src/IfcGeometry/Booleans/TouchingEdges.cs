using System.Runtime.InteropServices;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Booleans;

/// <summary>Splits an edge where a vertex of the same face lies on it. Parts of the face that have no width then cancel.</summary>
internal static class TouchingEdges
{
    private const int MostWithoutTree = 48;

    /// <summary>Returns whether any edge was split, which it then is in every face and kept triangle along it.</summary>
    public static bool Split(TriangleMesh kept, List<FaceEdge> edges, double coincidence)
    {
        var splits = new Dictionary<(int Low, int High), List<(double Part, int Vertex)>>();
        for (Span<FaceEdge> rest = CollectionsMarshal.AsSpan(edges); !rest.IsEmpty; )
        {
            int length = FaceEdge.RunLength(rest);
            Find(CollectionsMarshal.AsSpan(kept.Vertices), rest[..length], coincidence, splits);
            rest = rest[length..];
        }

        if (splits.Count == 0)
        {
            return false;
        }

        var path = new List<int>();
        for (int i = edges.Count - 1; i >= 0; i--)
        {
            FaceEdge edge = edges[i];
            path.Clear();
            Trace(edge.From, edge.To, splits, path);
            edges[i] = edge with { From = path[^1] };
            for (int step = 1; step < path.Count; step++)
            {
                edges.Add(new FaceEdge(edge.Face, path[step - 1], path[step]));
            }
        }

        Triangle[] triangles = [.. kept.Triangles];
        kept.Triangles.Clear();
        foreach (Triangle triangle in triangles)
        {
            path.Clear();
            Trace(triangle.A, triangle.B, splits, path);
            Trace(triangle.B, triangle.C, splits, path);
            Trace(triangle.C, triangle.A, splits, path);
            FaceTriangulator.AddFace(kept, CollectionsMarshal.AsSpan(path), [], triangle.Tag);
        }

        FaceEdge.Cancel(edges);
        return true;
    }

    private static void Find(
        ReadOnlySpan<Vector3d> vertices,
        Span<FaceEdge> face,
        double coincidence,
        Dictionary<(int Low, int High), List<(double Part, int Vertex)>> splits
    )
    {
        using BoxTree? tree = face.Length > MostWithoutTree ? TreeOfStarts(vertices, face) : null;
        List<int>? near = tree is null ? null : [];
        foreach (FaceEdge edge in face)
        {
            (int low, int high) = edge.Ends;
            tree?.Find(new Bounds3d(vertices[low], vertices[low]).Including(vertices[high]), coincidence, near!);
            for (int i = 0; i < (near?.Count ?? face.Length); i++)
            {
                int vertex = face[near?[i] ?? i].From;
                if (
                    vertex != low
                    && vertex != high
                    && Segments.LiesOn(vertices[low], vertices[high], vertices[vertex], coincidence, out double part)
                )
                {
                    List<(double Part, int Vertex)> along = CollectionsMarshal.GetValueRefOrAddDefault(
                        splits,
                        (low, high),
                        out _
                    ) ??= [];
                    if (along.BinarySearch((part, vertex)) is < 0 and int place)
                    {
                        along.Insert(~place, (part, vertex));
                    }
                }
            }
        }
    }

    private static BoxTree TreeOfStarts(ReadOnlySpan<Vector3d> vertices, Span<FaceEdge> face)
    {
        using var boxes = new Scratch<Bounds3d>(face.Length);
        for (int i = 0; i < face.Length; i++)
        {
            boxes[i] = new Bounds3d(vertices[face[i].From], vertices[face[i].From]);
        }

        return new BoxTree(boxes.Span);
    }

    /// <summary>Adds an edge's start and the vertices along it.</summary>
    private static void Trace(
        int from,
        int to,
        Dictionary<(int Low, int High), List<(double Part, int Vertex)>> splits,
        List<int> path
    )
    {
        path.Add(from);
        if (splits.TryGetValue(from < to ? (from, to) : (to, from), out List<(double Part, int Vertex)>? along))
        {
            for (int i = 0; i < along.Count; i++)
            {
                path.Add(along[from < to ? i : along.Count - 1 - i].Vertex);
            }
        }
    }
}
