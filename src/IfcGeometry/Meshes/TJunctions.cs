using System.Runtime.InteropServices;

namespace IfcCodegen.Geometry.Meshes;

/// <summary>Closes the cracks where a vertex of one face lies along an edge of the next.</summary>
internal sealed class TJunctions : IDisposable
{
    private readonly List<Vector3d> _vertices;
    private readonly double _reach;

    /// <summary>The ends of the unmatched edges, in the order of the tree's boxes.</summary>
    private readonly int[] _looseVertices;
    private readonly BoxTree _tree;
    private readonly List<int> _near = [];
    private readonly List<(double Part, int Vertex)> _splits = [];

    private TJunctions(List<Vector3d> vertices, EdgeTable edges, double reach)
    {
        _vertices = vertices;
        _reach = reach;
        _looseVertices = EndsOfUnmatched(edges);
        _tree = new BoxTree(Array.ConvertAll(_looseVertices, vertex => Bounds3d.Around(vertices[vertex])));
    }

    /// <summary>
    /// Splits each unmatched edge at the ends of other unmatched edges that lie on it. Returns whether there were any.
    /// </summary>
    public static bool Mend(TriangleMesh mesh, EdgeTable edges, double reach, WorkMeter work)
    {
        using var junctions = new TJunctions(mesh.Vertices, edges, reach);
        Triangle[] triangles = [.. mesh.Triangles];
        mesh.Triangles.Clear();
        List<int> outline = [];
        bool hasSplit = false;
        for (int index = 0; index < triangles.Length; index++)
        {
            outline.Clear();
            for (int corner = 0; corner < 3; corner++)
            {
                (int from, int to) = triangles[index].Side(corner);
                outline.Add(from);
                if (!edges.IsMatched((3 * index) + corner))
                {
                    junctions.AddVerticesBetween(from, to, outline, work);
                }
            }

            hasSplit |= outline.Count > 3;
            FaceTriangulator.AddFace(mesh, CollectionsMarshal.AsSpan(outline), [], triangles[index].Tag, work);
        }

        return hasSplit;
    }

    public void Dispose() => _tree.Dispose();

    private static int[] EndsOfUnmatched(EdgeTable edges)
    {
        var ends = new HashSet<int>();
        for (int edge = 0; edge < edges.Count; edge++)
        {
            if (edges[edge].Balance != 0)
            {
                ends.Add(edges[edge].Low);
                ends.Add(edges[edge].High);
            }
        }

        return [.. ends];
    }

    private void AddVerticesBetween(int from, int to, List<int> outline, WorkMeter work)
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

        _splits.Sort();
        foreach ((_, int vertex) in _splits)
        {
            outline.Add(vertex);
        }
    }
}
