using System.Runtime.CompilerServices;

namespace IfcCodegen.Geometry;

/// <summary>A point or a direction in a plane.</summary>
internal readonly record struct Vector2d(double X, double Y)
{
    public double Length => Math.Sqrt(LengthSquared);

    public double LengthSquared => Dot(this, this);

    /// <summary>Turned a quarter to the left.</summary>
    public Vector2d Left => new(-Y, X);

    [MethodImpl(Jit.InlineOrOptimize)]
    public static Vector2d operator +(Vector2d left, Vector2d right) => new(left.X + right.X, left.Y + right.Y);

    [MethodImpl(Jit.InlineOrOptimize)]
    public static Vector2d operator -(Vector2d left, Vector2d right) => new(left.X - right.X, left.Y - right.Y);

    [MethodImpl(Jit.InlineOrOptimize)]
    public static Vector2d operator -(Vector2d vector) => new(-vector.X, -vector.Y);

    [MethodImpl(Jit.InlineOrOptimize)]
    public static Vector2d operator *(Vector2d vector, double factor) => new(vector.X * factor, vector.Y * factor);

    [MethodImpl(Jit.InlineOrOptimize)]
    public static Vector2d operator /(Vector2d vector, double divisor) => new(vector.X / divisor, vector.Y / divisor);

    [MethodImpl(Jit.InlineOrOptimize)]
    public static double Dot(Vector2d left, Vector2d right) => (left.X * right.X) + (left.Y * right.Y);

    [MethodImpl(Jit.InlineOrOptimize)]
    public static double Cross(Vector2d left, Vector2d right) => (left.X * right.Y) - (left.Y * right.X);

    [MethodImpl(Jit.InlineOrOptimize)]
    public static Vector2d Min(Vector2d left, Vector2d right) =>
        new(Math.Min(left.X, right.X), Math.Min(left.Y, right.Y));

    [MethodImpl(Jit.InlineOrOptimize)]
    public static Vector2d Max(Vector2d left, Vector2d right) =>
        new(Math.Max(left.X, right.X), Math.Max(left.Y, right.Y));

    /// <summary>The same direction with length one. The zero vector stays zero.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public Vector2d Normalized()
    {
        double length = Length;
        return length > 0 ? this / length : default;
    }

    /// <summary>The point in space at a height above this one.</summary>
    public Vector3d At(double z) => new(X, Y, z);

    public override string ToString() => Wording.Of($"({X}, {Y})");
}
