using System.Runtime.CompilerServices;

namespace IfcCodegen.Geometry;

/// <summary>A box along the axes.</summary>
/// <param name="Min">The corner with the least coordinates.</param>
/// <param name="Max">The corner with the greatest coordinates.</param>
public readonly record struct Bounds3d(Vector3d Min, Vector3d Max)
{
    /// <summary>The box around nothing.</summary>
    public static Bounds3d Empty
    {
        [MethodImpl(Jit.InlineOrOptimize)]
        get => new(new Vector3d(1, 1, 1) * double.PositiveInfinity, new Vector3d(1, 1, 1) * double.NegativeInfinity);
    }

    /// <summary>Whether the box holds no point.</summary>
    public bool IsEmpty => Min.X > Max.X;

    /// <summary>The extent along each axis.</summary>
    public Vector3d Size => IsEmpty ? default : Max - Min;

    /// <summary>The box around this one and a point.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public Bounds3d Including(Vector3d point) => new(Vector3d.Min(Min, point), Vector3d.Max(Max, point));

    /// <summary>The box around this one and another.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public Bounds3d Including(Bounds3d other) => new(Vector3d.Min(Min, other.Min), Vector3d.Max(Max, other.Max));

    internal static Bounds3d Around(Vector3d point) => new(point, point);

    internal static Bounds3d Around(Vector3d first, Vector3d second) => Around(first).Including(second);

    /// <summary>The box around points of the XY plane.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    internal static Bounds3d Around(ReadOnlySpan<Vector2d> points)
    {
        Bounds3d bounds = Empty;
        foreach (Vector2d point in points)
        {
            bounds = bounds.Including(point.At(0));
        }

        return bounds;
    }

    /// <summary>
    /// The box around this one once it is moved. Under a rotation it holds more than the contents need.
    /// </summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    internal Bounds3d LooselyAfter(in Transform3d transform)
    {
        Vector3d half = Size / 2;
        Vector3d centre = transform.Apply(Min + half);
        Vector3d reach =
            (Abs(transform.AxisX) * half.X) + (Abs(transform.AxisY) * half.Y) + (Abs(transform.AxisZ) * half.Z);
        return new Bounds3d(centre - reach, centre + reach);

        static Vector3d Abs(Vector3d vector) => Vector3d.Max(vector, -vector);
    }

    /// <summary>Whether the boxes meet, or lie within the slack. A negative slack asks for so much overlap.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    internal bool Overlaps(in Bounds3d other, double slack = 0) =>
        Min.X <= other.Max.X + slack
        && other.Min.X <= Max.X + slack
        && Min.Y <= other.Max.Y + slack
        && other.Min.Y <= Max.Y + slack
        && Min.Z <= other.Max.Z + slack
        && other.Min.Z <= Max.Z + slack;
}
