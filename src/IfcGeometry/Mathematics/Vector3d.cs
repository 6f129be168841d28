using System.Runtime.CompilerServices;

namespace IfcCodegen.Geometry;

/// <summary>A point or a direction in space, in double precision.</summary>
/// <param name="X">The first coordinate.</param>
/// <param name="Y">The second coordinate.</param>
/// <param name="Z">The third coordinate, which is up.</param>
public readonly record struct Vector3d(double X, double Y, double Z)
{
    /// <summary>(1, 0, 0).</summary>
    public static Vector3d UnitX => new(1, 0, 0);

    /// <summary>(0, 1, 0).</summary>
    public static Vector3d UnitY => new(0, 1, 0);

    /// <summary>(0, 0, 1).</summary>
    public static Vector3d UnitZ => new(0, 0, 1);

    /// <summary>The Euclidean length.</summary>
    public double Length => Math.Sqrt(LengthSquared);

    internal double LengthSquared => Dot(this, this);

    internal bool IsFinite => double.IsFinite(X + Y + Z);

    internal Vector2d XY => new(X, Y);

    internal double this[int axis] =>
        axis switch
        {
            0 => X,
            1 => Y,
            _ => Z,
        };

    /// <summary>The sum.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static Vector3d operator +(Vector3d left, Vector3d right) =>
        new(left.X + right.X, left.Y + right.Y, left.Z + right.Z);

    /// <summary>The difference.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static Vector3d operator -(Vector3d left, Vector3d right) =>
        new(left.X - right.X, left.Y - right.Y, left.Z - right.Z);

    /// <summary>The opposite.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static Vector3d operator -(Vector3d vector) => new(-vector.X, -vector.Y, -vector.Z);

    /// <summary>The multiple.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static Vector3d operator *(Vector3d vector, double factor) =>
        new(vector.X * factor, vector.Y * factor, vector.Z * factor);

    /// <summary>The multiple.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static Vector3d operator *(double factor, Vector3d vector) => vector * factor;

    /// <summary>The fraction.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static Vector3d operator /(Vector3d vector, double divisor) =>
        new(vector.X / divisor, vector.Y / divisor, vector.Z / divisor);

    /// <summary>The dot product.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static double Dot(Vector3d left, Vector3d right) =>
        (left.X * right.X) + (left.Y * right.Y) + (left.Z * right.Z);

    /// <summary>The cross product.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static Vector3d Cross(Vector3d left, Vector3d right) =>
        new(
            (left.Y * right.Z) - (left.Z * right.Y),
            (left.Z * right.X) - (left.X * right.Z),
            (left.X * right.Y) - (left.Y * right.X)
        );

    /// <summary>From 0 to π, and 0 if either is zero. Adding zero clears a negative zero, which would give π.</summary>
    internal static double Angle(Vector3d left, Vector3d right) =>
        Math.Atan2(Cross(left, right).Length, Dot(left, right) + 0.0);

    /// <summary>The same direction with length one. The zero vector stays zero.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public Vector3d Normalized()
    {
        double length = Length;
        return length > 0 ? this / length : default;
    }

    /// <summary>As in <c>(1, 0.5, 0)</c>.</summary>
    public override string ToString() => Wording.Of($"({X}, {Y}, {Z})");

    [MethodImpl(Jit.InlineOrOptimize)]
    internal static Vector3d Min(Vector3d left, Vector3d right) =>
        new(Math.Min(left.X, right.X), Math.Min(left.Y, right.Y), Math.Min(left.Z, right.Z));

    [MethodImpl(Jit.InlineOrOptimize)]
    internal static Vector3d Max(Vector3d left, Vector3d right) =>
        new(Math.Max(left.X, right.X), Math.Max(left.Y, right.Y), Math.Max(left.Z, right.Z));

    internal static Vector3d Lerp(Vector3d from, Vector3d to, double part) => from + ((to - from) * part);

    /// <summary>Turned about an axis of length one, by the right-hand rule (Rodrigues' formula).</summary>
    internal Vector3d Turned(Vector3d axis, (double Sin, double Cos) angle)
    {
        Vector3d along = axis * Dot(this, axis);
        return along + ((this - along) * angle.Cos) + (Cross(axis, this) * angle.Sin);
    }

    /// <summary>Some unit vector at a right angle to this one.</summary>
    internal Vector3d AnyPerpendicular() => Cross(this, Math.Abs(X) < Math.Abs(Z) ? UnitX : UnitZ).Normalized();
}
