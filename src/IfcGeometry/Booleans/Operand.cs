using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Booleans;

/// <summary>One of the two solids of a boolean, with what is worked out about it.</summary>
internal sealed class Operand : IDisposable
{
    /// <summary>
    /// Up to this many triangles, or this many queries, a plain scan is cheaper than building a tree.
    /// </summary>
    private const int MaxWithoutTree = 64;

    private readonly Scratch<Bounds3d> _boxes;
    private readonly Scratch<Vector3d> _grid;
    private BoxTree? _tree;

    [MethodImpl(Jit.OptimizeAtOnce)]
    public Operand(TriangleMesh mesh, int shift, int firstVertex)
    {
        Mesh = mesh;
        Shift = shift;
        FirstVertex = firstVertex;
        Edges = new EdgeTable(mesh);
        _grid = new Scratch<Vector3d>(mesh.Vertices.Count);
        _boxes = new Scratch<Bounds3d>(mesh.Triangles.Count);
        Bounds = Bounds3d.Empty;
        for (int i = 0; i < mesh.Triangles.Count; i++)
        {
            _boxes[i] = MeshMeasures.Bounds(Vertices, mesh.Triangles[i]);
            Bounds = Bounds.Including(_boxes[i]);
        }
    }

    public TriangleMesh Mesh { get; }

    /// <summary>
    /// The direction of the tie-breaking shift against the other solid: see <see cref="ExactPredicates"/>.
    /// </summary>
    public int Shift { get; }

    /// <summary>The number that this solid's first vertex has among those of the result.</summary>
    public int FirstVertex { get; }

    public EdgeTable Edges { get; }

    public Bounds3d Bounds { get; }

    public ReadOnlySpan<Vector3d> Vertices => CollectionsMarshal.AsSpan(Mesh.Vertices);

    public ReadOnlySpan<Triangle> Triangles => CollectionsMarshal.AsSpan(Mesh.Triangles);

    /// <summary>The box around each triangle.</summary>
    public ReadOnlySpan<Bounds3d> Boxes => _boxes.Span;

    /// <summary>How far <see cref="FlushFaces"/> moves each vertex. It shares its memory with the grid.</summary>
    public Span<Vector3d> Nudges => _grid.Span;

    /// <summary>The whole-number positions that decide what crosses what, after <see cref="PlaceOnGrid"/>.</summary>
    public Span<Vector3d> Grid => _grid.Span;

    /// <summary>Where this solid's edges go through the other's triangles.</summary>
    public List<Crossing> Crossings { get; } = [];

    /// <summary>Replaces the nudges with the nudged and rounded positions.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public void PlaceOnGrid(Vector3d origin, double scale)
    {
        ReadOnlySpan<Vector3d> vertices = Vertices;
        for (int i = 0; i < vertices.Length; i++)
        {
            Vector3d scaled = (vertices[i] - origin + _grid[i]) * scale;
            _grid[i] = new Vector3d(Math.Round(scaled.X), Math.Round(scaled.Y), Math.Round(scaled.Z));
        }
    }

    /// <summary>Replaces the list's contents with the triangles whose boxes come near a box.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public void FindTriangles(in Bounds3d box, double slack, List<int> found, int expectedQueries, WorkMeter work)
    {
        if (TreeFor(expectedQueries) is { } tree)
        {
            tree.Find(box, slack, found, work);
            return;
        }

        work.Charge(Boxes.Length);
        found.Clear();
        ReadOnlySpan<Bounds3d> boxes = Boxes;
        for (int i = 0; i < boxes.Length; i++)
        {
            if (boxes[i].Overlaps(box, slack))
            {
                found.Add(i);
            }
        }
    }

    /// <summary>Replaces the list's contents with the triangles that may come near one of the other solid's.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public void FindTriangles(Operand other, int triangle, double slack, List<int> found, WorkMeter work)
    {
        if (TreeFor(expectedQueries: other.Triangles.Length) is { } tree)
        {
            tree.Find(new NearTriangle(other.Vertices, other.Triangles[triangle], slack), found, work);
        }
        else
        {
            FindTriangles(other.Boxes[triangle], slack, found, other.Triangles.Length, work);
        }
    }

    public void Dispose()
    {
        Edges.Dispose();
        _grid.Dispose();
        _boxes.Dispose();
        _tree?.Dispose();
    }

    private BoxTree? TreeFor(int expectedQueries)
    {
        if (Math.Min(expectedQueries, Boxes.Length) > MaxWithoutTree)
        {
            _tree ??= new BoxTree(Boxes);
        }

        return _tree;
    }
}
