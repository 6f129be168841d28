using System.Runtime.CompilerServices;

namespace IfcCodegen.Geometry.Booleans;

/// <summary>
/// Exact signs for points whose coordinates are whole numbers below 2^39, so that a determinant fits 128 bits. Ties are
/// broken by simulation of simplicity: the second solid counts as shifted by (e, e², e³) for a vanishing e. No vertex
/// then lies on the other solid, and no two edges meet.
/// </summary>
internal static class ExactPredicates
{
    public const int GridBits = 39;

    /// <summary>
    /// The side of the triangle abc that a point lies on: 1 is outside. The shift is 1 if the point is of the second
    /// solid, and else -1.
    /// </summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static int Side(in Vector3d a, in Vector3d b, in Vector3d c, in Vector3d point, int shift) =>
        Sign(b - a, c - a, point - a, shift);

    /// <summary>
    /// Whether a segment that goes through the plane of abc, towards the given side, goes through the triangle.
    /// </summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static bool Pierces(
        in Vector3d from,
        in Vector3d to,
        int towards,
        in Vector3d a,
        in Vector3d b,
        in Vector3d c,
        int shift
    )
    {
        Vector3d along = to - from;
        return Sign(along, b - a, from - a, shift) == towards
            && Sign(along, c - b, from - b, shift) == towards
            && Sign(along, a - c, from - c, shift) == towards;
    }

    /// <summary>
    /// How far along a segment it meets the plane of abc, correct to rounding however flat the angle.
    /// </summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static double Part(in Vector3d from, in Vector3d to, in Vector3d a, in Vector3d b, in Vector3d c)
    {
        (Int128 x, Int128 y, Int128 z) = Cross(b - a, c - a);
        double start = (double)Dot(x, y, z, from - a);
        double end = (double)Dot(x, y, z, to - a);
        return start / (start - end);
    }

    /// <summary>The sign of (u × v) · (w + shift (e, e², e³)). It is zero only if u and v are parallel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Sign(Vector3d u, Vector3d v, Vector3d w, int shift)
    {
        double yz = u.Y * v.Z;
        double zy = u.Z * v.Y;
        double zx = u.Z * v.X;
        double xz = u.X * v.Z;
        double xy = u.X * v.Y;
        double yx = u.Y * v.X;
        double estimate = ((yz - zy) * w.X) + ((zx - xz) * w.Y) + ((xy - yx) * w.Z);
        double magnitude =
            ((Math.Abs(yz) + Math.Abs(zy)) * Math.Abs(w.X))
            + ((Math.Abs(zx) + Math.Abs(xz)) * Math.Abs(w.Y))
            + ((Math.Abs(xy) + Math.Abs(yx)) * Math.Abs(w.Z));

        // A floating-point filter: the estimate's sign is right wherever it exceeds its own rounding error.
        if (Math.Abs(estimate) > Epsilon.LastDigits * magnitude)
        {
            return estimate > 0 ? 1 : -1;
        }

        return ExactSign(u, v, w, shift);
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static int ExactSign(Vector3d u, Vector3d v, Vector3d w, int shift)
    {
        (Int128 x, Int128 y, Int128 z) = Cross(u, v);
        int sign = Int128.Sign(Dot(x, y, z, w));
        if (sign != 0)
        {
            return sign;
        }

        // The shift decides, by its largest term that does not vanish.
        if (x != 0)
        {
            return shift * Int128.Sign(x);
        }

        return shift * Int128.Sign(y != 0 ? y : z);
    }

    [MethodImpl(Jit.InlineOrOptimize)]
    private static (Int128 X, Int128 Y, Int128 Z) Cross(Vector3d u, Vector3d v) =>
        (
            Product(u.Y, v.Z) - Product(u.Z, v.Y),
            Product(u.Z, v.X) - Product(u.X, v.Z),
            Product(u.X, v.Y) - Product(u.Y, v.X)
        );

    [MethodImpl(Jit.InlineOrOptimize)]
    private static Int128 Dot(Int128 x, Int128 y, Int128 z, Vector3d w) =>
        (x * (long)w.X) + (y * (long)w.Y) + (z * (long)w.Z);

    [MethodImpl(Jit.InlineOrOptimize)]
    private static Int128 Product(double first, double second)
    {
        long high = Math.BigMul((long)first, (long)second, out long low);
        return new Int128((ulong)high, (ulong)low);
    }
}
