using System.Diagnostics;
using System.Runtime.CompilerServices;
using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Products;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Geometry;

/// <summary>Triangles in an item's own frame, in metres. Vertices and indices are made on first use.</summary>
[DebuggerTypeProxy(typeof(DebugView))]
public sealed class Mesh
{
    /// <summary>
    /// How far a transform may be from an even scaling, relative to its squared scale, to count as one.
    /// </summary>
    private const double MaxUnevenness = 1e-10;

    // Holding the whole item keeps it in the cache of mapped items for as long as a caller holds this mesh.
    private readonly MeshedItem _item;
    private readonly TriangleMesh _triangles;
    private ShadedMesh? _shaded;

    internal Mesh(MeshedItem item, TriangleMesh mesh)
    {
        _item = item;
        _triangles = mesh;
        TriangleCount = mesh.Triangles.Count;
        IsClosed = item.Solid.IsClosed ?? MeshMeasures.IsClosed(mesh);
        Area = MeshMeasures.Area(mesh) * item.Metres * item.Metres;
        Volume = IsClosed ? MeshMeasures.Volume(mesh) * item.Metres * item.Metres * item.Metres : null;
    }

    /// <summary>The vertices. One on a hard edge, of more than 35°, appears once for each side.</summary>
    public ReadOnlySpan<Vector3d> Positions => Shaded.Positions;

    /// <summary>The outward unit normal at each vertex.</summary>
    public ReadOnlySpan<Vector3d> Normals => Shaded.Normals;

    /// <summary>Three vertex numbers for each triangle, anticlockwise from outside.</summary>
    public ReadOnlySpan<int> Indices => Shaded.Indices;

    /// <summary>The runs of triangles by colour. There is one, unless the file colours single faces.</summary>
    public IReadOnlyList<MeshSection> Sections => Shaded.Sections;

    /// <summary>The number of triangles.</summary>
    public int TriangleCount { get; }

    /// <summary>Whether every edge is paired with one that runs the other way.</summary>
    public bool IsClosed { get; }

    /// <summary>Null for a mesh that encloses nothing.</summary>
    public double? Volume { get; }

    /// <summary>The area of all triangles.</summary>
    public double Area { get; }

    /// <summary>The box around the triangles.</summary>
    public Bounds3d Bounds => BoundsAfter(Transform3d.Identity);

    private ShadedMesh Shaded =>
        _shaded
        ?? LazyInitializer.EnsureInitialized(ref _shaded, () => ShadedMesh.Of(_triangles, _item.Metres, _item.Palette));

    /// <summary>As in <c>12 triangles, 2.4 m³</c>. A debugger shows it too.</summary>
    public override string ToString() => Summary.OfTriangles(TriangleCount, Volume, Area);

    internal Bounds3d BoundsAfter(in Transform3d transform) =>
        _item.Solid.BoundsAfter(transform * Transform3d.Scaling(_item.Metres));

    internal double AreaAfter(in Transform3d transform)
    {
        if (ScalesEvenly(transform))
        {
            return Area * transform.AxisX.LengthSquared;
        }

        return MeshMeasures.Area(_triangles.Transformed(transform)) * _item.Metres * _item.Metres;
    }

    /// <summary>Checks two corners of the mesh's own box, which is cheaper than all its vertices.</summary>
    internal void CheckReachAfter(in Transform3d transform)
    {
        Reach.Checked(transform.Apply(_item.Solid.Bounds.Min * _item.Metres), metres: 1);
        Reach.Checked(transform.Apply(_item.Solid.Bounds.Max * _item.Metres), metres: 1);
    }

    /// <summary>Whether the axes stay at right angles and equally long, so that all areas change alike.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private static bool ScalesEvenly(in Transform3d transform)
    {
        (Vector3d x, Vector3d y, Vector3d z, _) = transform;
        double squaredScale = x.LengthSquared;
        double unevenness =
            Math.Abs(y.LengthSquared - squaredScale)
            + Math.Abs(z.LengthSquared - squaredScale)
            + Math.Abs(Vector3d.Dot(x, y))
            + Math.Abs(Vector3d.Dot(y, z))
            + Math.Abs(Vector3d.Dot(z, x));
        return unevenness <= MaxUnevenness * squaredScale;
    }

    /// <summary>Shows the measures at once, and makes the vertices only when the triangles are opened.</summary>
    internal sealed class DebugView(Mesh mesh)
    {
        public int TriangleCount => mesh.TriangleCount;

        public bool IsClosed => mesh.IsClosed;

        public double? Volume => mesh.Volume;

        public double Area => mesh.Area;

        public Bounds3d Bounds => mesh.Bounds;

        public IEnumerable<(Vector3d A, Vector3d B, Vector3d C)> Triangles
        {
            get
            {
                (Vector3d[] positions, _, int[] indices, _) = mesh.Shaded;
                for (int i = 0; i < indices.Length; i += 3)
                {
                    yield return (positions[indices[i]], positions[indices[i + 1]], positions[indices[i + 2]]);
                }
            }
        }
    }
}
