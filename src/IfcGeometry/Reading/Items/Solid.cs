using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Reading;

/// <summary>
/// An item's solid or surface, in the file's units. An extrusion stays a prism until its triangles are needed, since
/// prisms cut each other cheaply.
/// </summary>
internal sealed class Solid
{
    /// <summary>Each corner of a prism gives two triangles on a side, and about one on each end.</summary>
    private const int TrianglesPerPrismCorner = 4;

    private TriangleMesh? _mesh;

    public Solid(TriangleMesh mesh)
    {
        _mesh = mesh;
        Bounds = MeshMeasures.Bounds(mesh);
    }

    public Solid(RepairResult repaired)
        : this(repaired.Mesh)
    {
        IsClosed = repaired.IsClosed;
    }

    public Solid(Prism prism)
    {
        IsClosed = true;
        Prism = prism;
        Bounds = BoundsOf(prism, prism.Frame);
    }

    public Prism? Prism { get; }

    /// <summary>Twice the volume over the area, which for a plate is its thickness.</summary>
    public double Thickness => Prism?.Thickness() ?? 2 * Math.Abs(MeshMeasures.Volume(Mesh)) / MeshMeasures.Area(Mesh);

    /// <summary>Null unless its maker has found out, or has built it closed.</summary>
    public bool? IsClosed { get; init; }

    public Bounds3d Bounds { get; }

    public bool IsEmpty => Bounds.IsEmpty;

    /// <summary>About the number of triangles, without making a prism's.</summary>
    public int EstimatedTriangles => Prism is null ? Mesh.Triangles.Count : TrianglesPerPrismCorner * Prism.CornerCount;

    /// <summary>The triangles of a solid that is no prism.</summary>
    private TriangleMesh Mesh => _mesh!;

    /// <summary>The mesh is shared between products and threads, so it must never be changed.</summary>
    public TriangleMesh Triangulated(WorkMeter work)
    {
        if (_mesh is null)
        {
            Interlocked.CompareExchange(ref _mesh, Prism!.ToMesh(work), null);
        }

        return _mesh;
    }

    /// <summary>The tight box around the solid once it is moved.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public Bounds3d BoundsAfter(in Transform3d transform)
    {
        if (!IsEmpty && KeepsBoxesAligned(transform))
        {
            return Bounds3d.Empty.Including(transform.Apply(Bounds.Min)).Including(transform.Apply(Bounds.Max));
        }

        return Prism is { } prism
            ? BoundsOf(prism, transform * prism.Frame)
            : MeshMeasures.BoundsAfter(Mesh, transform);
    }

    public Solid Transformed(in Transform3d transform) =>
        Prism is { } prism
            ? new Solid(prism with { Frame = transform * prism.Frame })
            : new Solid(Mesh.Transformed(transform));

    /// <summary>The solid without colours on its faces, for use with another item's palette.</summary>
    public Solid WithoutTags()
    {
        if (Prism is not null)
        {
            return this;
        }

        TriangleMesh copy = Mesh.Copy();
        foreach (ref Triangle triangle in CollectionsMarshal.AsSpan(copy.Triangles))
        {
            triangle = triangle with { Tag = FacePalette.NoColour };
        }

        return new Solid(copy);
    }

    private static bool KeepsBoxesAligned(in Transform3d transform) =>
        IsAlongAnAxis(transform.AxisX) && IsAlongAnAxis(transform.AxisY) && IsAlongAnAxis(transform.AxisZ);

    private static bool IsAlongAnAxis(Vector3d axis) => axis is (_, 0, 0) or (0, _, 0) or (0, 0, _);

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static Bounds3d BoundsOf(Prism prism, in Transform3d frame)
    {
        Bounds3d foot = Bounds3d.Empty;
        for (int i = 0; i < prism.Regions.Count; i++)
        {
            Vector2d[] outline = prism.Regions[i].Outline;
            if (outline.Length < 3)
            {
                // An outline that rounding has left without area gives no triangle.
                continue;
            }

            foreach (Vector2d corner in outline)
            {
                foot = foot.Including(frame.Apply(corner.At(0)));
            }
        }

        Vector3d sweep = frame.ApplyToDirection(prism.Sweep);
        return foot.IsEmpty ? foot : foot.Including(new Bounds3d(foot.Min + sweep, foot.Max + sweep));
    }
}
