using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace IfcCodegen.Geometry.Meshes;

/// <summary>Closes the cracks where a vertex of one face lies along an edge of the next.</summary>
internal sealed class TJunctions : IDisposable
{
    private readonly List<Vector3d> _vertices;
    private readonly double _reach;

    /// <summary>The ends of the unmatched edges, in the order of the tree's boxes.</summary>
    private readonly List<int> _looseVertices;
    private readonly BoxTree _tree;
    private readonly List<int> _near = [];
    private readonly List<(double Part, int Vertex)> _splits = [];

    [MethodImpl(Jit.OptimizeAtOnce)]
    private TJunctions(List<Vector3d> vertices, EdgeTable edges, double reach)
    {
        _vertices = vertices;
        _reach = reach;
        _looseVertices = EndsOfUnmatched(edges, vertices.Count);
        using var boxes = new Scratch<Bounds3d>(_looseVertices.Count);
        for (int i = 0; i < _looseVertices.Count; i++)
        {
            boxes[i] = Bounds3d.Around(vertices[_looseVertices[i]]);
        }

        _tree = new BoxTree(boxes.Span);
    }

    /// <summary>
    /// Splits each unmatched edge at the ends of other unmatched edges that lie on it. Returns whether there were any.
    /// </summary>
    public static bool Mend(TriangleMesh mesh, EdgeTable edges, double reach, WorkMeter work)
    {
        using var junctions = new TJunctions(mesh.Vertices, edges, reach);
        bool hasAny = junctions.HasAny(edges, work);
        if (hasAny)
        {
            junctions.Split(mesh, edges, work);
        }

        return hasAny;
    }

    public void Dispose() => _tree.Dispose();

    [MethodImpl(Jit.OptimizeAtOnce)]
    private void Split(TriangleMesh mesh, EdgeTable edges, WorkMeter work)
    {
        Triangle[] triangles = [.. mesh.Triangles];
        mesh.Triangles.Clear();
        List<int> outline = [];
        for (int index = 0; index < triangles.Length; index++)
        {
            outline.Clear();
            for (int corner = 0; corner < 3; corner++)
            {
                (int from, int to) = triangles[index].Side(corner);
                outline.Add(from);
                if (!edges.IsMatched((3 * index) + corner))
                {
                    AddVerticesBetween(from, to, outline, work);
                }
            }

            FaceTriangulator.AddFace(mesh, CollectionsMarshal.AsSpan(outline), [], triangles[index].Tag, work);
        }
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static List<int> EndsOfUnmatched(EdgeTable edges, int vertexCount)
    {
        using var isLoose = new Scratch<bool>(vertexCount);
        for (int edge = 0; edge < edges.Count; edge++)
        {
            if (edges[edge].Balance != 0)
            {
                isLoose[edges[edge].Low] = true;
                isLoose[edges[edge].High] = true;
            }
        }

        List<int> ends = [];
        for (int vertex = 0; vertex < vertexCount; vertex++)
        {
            if (isLoose[vertex])
            {
                ends.Add(vertex);
            }
        }

        return ends;
    }

    /// <summary>Most open meshes are sheets without a crack, and need not be built anew.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private bool HasAny(EdgeTable edges, WorkMeter work)
    {
        for (int edge = 0; edge < edges.Count; edge++)
        {
            if (edges[edge].Balance == 0)
            {
                continue;
            }

            FindSplits(edges[edge].Low, edges[edge].High, work);
            if (_splits.Count > 0)
            {
                return true;
            }
        }

        return false;
    }

    private void AddVerticesBetween(int from, int to, List<int> outline, WorkMeter work)
    {
        FindSplits(from, to, work);
        _splits.Sort();
        foreach ((_, int vertex) in _splits)
        {
            outline.Add(vertex);
        }
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private void FindSplits(int from, int to, WorkMeter work)
    {
        Vector3d start = _vertices[from];
        Vector3d end = _vertices[to];
        _tree.Find(Bounds3d.Around(start, end), _reach, _near, work);
        _splits.Clear();
        foreach (int index in _near)
        {
            int vertex = _looseVertices[index];
            bool isAnEnd = vertex == from || vertex == to;
            if (!isAnEnd && Segments.LiesOn(start, end, _vertices[vertex], _reach, out double part))
            {
                _splits.Add((part, vertex));
            }
        }
    }
}
