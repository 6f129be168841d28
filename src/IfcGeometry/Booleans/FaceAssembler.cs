using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Booleans;

/// <summary>
/// Builds the result of a cut from untouched triangles and the boundary edges of the faces that changed. Each step
/// treats an edge and its opposite alike, so what is closed on entry is closed on exit, whatever rounding has done to
/// the positions.
/// </summary>
internal sealed class FaceAssembler(double coincidence, WorkMeter work)
{
    private const int MaxRoundsOfSplits = 4;

    /// <summary>Before welding, only a vertex within the coincidence over this of a straight edge is removed.</summary>
    private const double StrictnessBeforeWelding = 1000;

    /// <summary>Room for a wall with a few openings.</summary>
    private const int InitialCapacity = 128;

    private readonly TriangleMesh _mesh = new(InitialCapacity, InitialCapacity);
    private readonly List<(Vector3d Normal, int Tag)> _faces = [];
    private readonly List<FaceEdge> _edges = new(InitialCapacity);

    public List<Vector3d> Vertices => _mesh.Vertices;

    public int AddVertex(Vector3d position) => _mesh.AddVertex(position);

    public int AddFace(Vector3d normal, int tag)
    {
        _faces.Add((normal, tag));
        return _faces.Count - 1;
    }

    /// <summary>A negative count adds the opposite edge.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public void AddEdge(int face, int from, int to, int times = 1)
    {
        for (int left = Math.Abs(times); left > 0; left--)
        {
            _edges.Add(times > 0 ? new FaceEdge(face, from, to) : new FaceEdge(face, to, from));
        }
    }

    /// <summary>A negative count adds the triangle turned over.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public void Keep(Triangle triangle, int times = 1)
    {
        for (int left = Math.Abs(times); left > 0; left--)
        {
            _mesh.Triangles.Add(times > 0 ? triangle : triangle.Flipped);
        }
    }

    public TriangleMesh Build()
    {
        // Each edge is sorted several times, and becomes about one triangle.
        work.ChargeTriangles(_edges.Count);

        // Where a diagonal was cut close to a corner, that vertex must go before welding can prefer it to the corner.
        FaceEdge.Cancel(_edges);
        StraightRuns.Merge(_mesh, _edges, coincidence / StrictnessBeforeWelding);
        Weld();
        StraightRuns.Merge(_mesh, _edges, coincidence);
        SplitTouchingEdges();
        FillFaces();
        return _mesh.Compacted();
    }

    // A split brings a vertex into the face across the edge, where it may touch another edge in turn.
    private void SplitTouchingEdges()
    {
        for (int round = 0; round < MaxRoundsOfSplits; round++)
        {
            bool hasSplit = TouchingEdges.Split(_mesh, _edges, coincidence, work);
            if (!hasSplit)
            {
                return;
            }

            StraightRuns.Merge(_mesh, _edges, coincidence);
        }
    }

    private void FillFaces()
    {
        using var boundary = new Scratch<DirectedEdge>(_edges.Count);
        Span<FaceEdge> rest = CollectionsMarshal.AsSpan(_edges);
        while (!rest.IsEmpty)
        {
            int length = FaceEdge.CountInFirstFace(rest);
            for (int i = 0; i < length; i++)
            {
                boundary[i] = new DirectedEdge(rest[i].From, rest[i].To);
            }

            (Vector3d normal, int tag) = _faces[rest[0].Face];
            List<int[]> loops = EdgeLoops.Chain(Vertices, boundary.Span[..length], normal);
            EdgeLoops.Fill(_mesh, loops, normal, tag, work);
            rest = rest[length..];
        }
    }

    /// <summary>Only the vertices of changed faces take part. The earlier ones stay: the first solid's.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private void Weld()
    {
        using var isOnAnEdge = new Scratch<bool>(Vertices.Count);
        foreach (FaceEdge edge in _edges)
        {
            isOnAnEdge[edge.From] = true;
            isOnAnEdge[edge.To] = true;
        }

        using var targets = new Scratch<int>(Vertices.Count);
        using var used = new Scratch<int>(Vertices.Count);
        using var positions = new Scratch<Vector3d>(Vertices.Count);
        int count = 0;
        for (int vertex = 0; vertex < Vertices.Count; vertex++)
        {
            targets[vertex] = vertex;
            if (isOnAnEdge[vertex])
            {
                used[count] = vertex;
                positions[count] = Vertices[vertex];
                count++;
            }
        }

        using var matches = new Scratch<int>(count);
        VertexWelder.Match(positions.Span[..count], coincidence, matches.Span, work);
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
