using System.Runtime.InteropServices;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Booleans;

/// <summary>
/// Builds the result of a cut from untouched triangles and the boundary edges of the faces that changed. Each step treats an edge and
/// its opposite alike, so what is closed on entry is closed on exit, whatever rounding has done to the positions.
/// </summary>
internal sealed class FaceAssembler(double coincidence)
{
    private const int MostRoundsOfSplits = 4;

    private readonly TriangleMesh _mesh = new(128, 128);
    private readonly List<(Vector3d Normal, int Tag)> _faces = [];
    private readonly List<FaceEdge> _edges = new(128);

    public List<Vector3d> Vertices => _mesh.Vertices;

    public int AddFace(Vector3d normal, int tag)
    {
        _faces.Add((normal, tag));
        return _faces.Count - 1;
    }

    /// <summary>A negative count adds the opposite edge.</summary>
    public void AddEdge(int face, int from, int to, int times = 1)
    {
        for (int n = Math.Abs(times); n > 0; n--)
        {
            _edges.Add(times > 0 ? new FaceEdge(face, from, to) : new FaceEdge(face, to, from));
        }
    }

    /// <summary>A negative count adds the triangle turned over.</summary>
    public void Keep(Triangle triangle, int times = 1)
    {
        for (int n = Math.Abs(times); n > 0; n--)
        {
            _mesh.Triangles.Add(times > 0 ? triangle : triangle.Flipped);
        }
    }

    public TriangleMesh Build()
    {
        // Where a diagonal was cut close to a corner, that vertex must go before welding can prefer it to the corner.
        FaceEdge.Cancel(_edges);
        StraightRuns.Merge(_mesh, _edges, coincidence / 1000);
        Weld();
        StraightRuns.Merge(_mesh, _edges, coincidence);

        // A split brings a vertex into the face across the edge, where it may touch another edge in turn.
        for (int round = 0; round < MostRoundsOfSplits && TouchingEdges.Split(_mesh, _edges, coincidence); round++)
        {
            StraightRuns.Merge(_mesh, _edges, coincidence);
        }

        using var boundary = new Scratch<DirectedEdge>(_edges.Count);
        for (Span<FaceEdge> rest = CollectionsMarshal.AsSpan(_edges); !rest.IsEmpty; )
        {
            int length = FaceEdge.RunLength(rest);
            for (int i = 0; i < length; i++)
            {
                boundary[i] = new DirectedEdge(rest[i].From, rest[i].To);
            }

            (Vector3d normal, int tag) = _faces[rest[0].Face];
            EdgeLoops.Fill(_mesh, EdgeLoops.Chain(Vertices, boundary.Span[..length], normal), normal, tag);
            rest = rest[length..];
        }

        return MeshMeasures.Compacted(_mesh);
    }

    /// <summary>Only the vertices of changed faces take part, and the earlier ones stay, which are the first solid's.</summary>
    private void Weld()
    {
        using var targets = new Scratch<int>(Vertices.Count, -1);
        foreach (FaceEdge edge in _edges)
        {
            targets[edge.From] = targets[edge.To] = 0;
        }

        using var used = new Scratch<int>(Vertices.Count);
        using var positions = new Scratch<Vector3d>(Vertices.Count);
        int count = 0;
        for (int vertex = 0; vertex < Vertices.Count; vertex++)
        {
            if (targets[vertex] == 0)
            {
                (used[count], positions[count]) = (vertex, Vertices[vertex]);
                count++;
            }

            targets[vertex] = vertex;
        }

        using var matches = new Scratch<int>(count);
        VertexWelder.Match(positions.Span[..count], coincidence, matches.Span);
        for (int i = 0; i < count; i++)
        {
            targets[used[i]] = used[matches[i]];
        }

        foreach (ref FaceEdge edge in CollectionsMarshal.AsSpan(_edges))
        {
            edge = new FaceEdge(edge.Face, targets[edge.From], targets[edge.To]);
        }

        foreach (ref Triangle triangle in CollectionsMarshal.AsSpan(_mesh.Triangles))
        {
            triangle = new Triangle(targets[triangle.A], targets[triangle.B], targets[triangle.C], triangle.Tag);
        }

        FaceEdge.Cancel(_edges);
    }
}
