using System.Runtime.CompilerServices;

namespace IfcCodegen.Geometry;

/// <summary>An affine map, given by where it takes the axes and the origin. It may scale, shear and mirror.</summary>
/// <param name="AxisX">The image of the X axis.</param>
/// <param name="AxisY">The image of the Y axis.</param>
/// <param name="AxisZ">The image of the Z axis.</param>
/// <param name="Origin">The image of the origin.</param>
public readonly record struct Transform3d(Vector3d AxisX, Vector3d AxisY, Vector3d AxisZ, Vector3d Origin)
{
    /// <summary>The map that changes nothing.</summary>
    public static Transform3d Identity => Scaling(1);

    /// <summary>The factor by which volumes change. It is negative for a map that mirrors.</summary>
    public double Determinant
    {
        [MethodImpl(Jit.OptimizeAtOnce)]
        get => Vector3d.Dot(AxisX, Vector3d.Cross(AxisY, AxisZ));
    }

    /// <summary>Whether <see cref="Inverse"/> succeeds.</summary>
    internal bool HasInverse => double.IsFinite(1 / Determinant);

    /// <summary>The map that applies <paramref name="inner"/> first, and then <paramref name="outer"/>.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static Transform3d operator *(Transform3d outer, Transform3d inner) =>
        new(
            outer.ApplyToDirection(inner.AxisX),
            outer.ApplyToDirection(inner.AxisY),
            outer.ApplyToDirection(inner.AxisZ),
            outer.Apply(inner.Origin)
        );

    /// <summary>A shift.</summary>
    public static Transform3d Translation(Vector3d offset) => Identity with { Origin = offset };

    /// <summary>An even scaling about the origin.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static Transform3d Scaling(double factor) =>
        new(Vector3d.UnitX * factor, Vector3d.UnitY * factor, Vector3d.UnitZ * factor, default);

    /// <summary>Maps a point.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public Vector3d Apply(Vector3d point) => ApplyToDirection(point) + Origin;

    /// <summary>Maps a difference of points, which the shift does not change.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public Vector3d ApplyToDirection(Vector3d direction) =>
        (AxisX * direction.X) + (AxisY * direction.Y) + (AxisZ * direction.Z);

    /// <summary>The map that undoes this one.</summary>
    /// <exception cref="InvalidOperationException">This one flattens space.</exception>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public Transform3d Inverse()
    {
        double scale = 1 / Determinant;
        if (!double.IsFinite(scale))
        {
            throw new InvalidOperationException("A transform that flattens space has no inverse.");
        }

        // The rows of the inverse are the cross products of the columns, over the determinant.
        Vector3d rowX = Vector3d.Cross(AxisY, AxisZ) * scale;
        Vector3d rowY = Vector3d.Cross(AxisZ, AxisX) * scale;
        Vector3d rowZ = Vector3d.Cross(AxisX, AxisY) * scale;
        var linear = new Transform3d(
            new(rowX.X, rowY.X, rowZ.X),
            new(rowX.Y, rowY.Y, rowZ.Y),
            new(rowX.Z, rowY.Z, rowZ.Z),
            default
        );
        return linear with { Origin = -linear.ApplyToDirection(Origin) };
    }

    /// <summary>The same map for lengths in another unit, of which the present one holds so many.</summary>
    internal Transform3d WithOriginScaled(double factor) => this with { Origin = Origin * factor };
}
