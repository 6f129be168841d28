namespace IfcCodegen.Geometry.Curves;

/// <summary>Lengths along curves that have no formula for them.</summary>
internal static class ArcLength
{
    private const int DeepestSplit = 12;

    /// <summary>The signed length between two parameters of a smooth curve.</summary>
    public static double Between(Curve curve, double from, double to) =>
        Refine(curve, from, to, Estimate(curve, from, to), DeepestSplit, null);

    /// <summary>Cuts a smooth range into pieces that <see cref="Estimate"/> measures well, and appends the end and length of each.</summary>
    public static void Split(Curve curve, double from, double to, List<(double End, double Length)> pieces) =>
        Refine(curve, from, to, Estimate(curve, from, to), DeepestSplit, pieces);

    public static double Estimate(Curve curve, double from, double to)
    {
        (double middle, double half, double sum) = ((from + to) / 2, (to - from) / 2, 0);
        for (int i = 0; i < Quadrature.Nodes.Length; i++)
        {
            double offset = half * Quadrature.Nodes[i];
            sum +=
                Quadrature.Weights[i]
                * (curve.DerivativeAt(middle - offset).Length + curve.DerivativeAt(middle + offset).Length);
        }

        return sum * half;
    }

    /// <summary>The parameter that lies a signed distance along a smooth curve from another.</summary>
    public static double Advance(Curve curve, double from, double distance)
    {
        double step = Math.Sign(distance);
        while (Math.Abs(Between(curve, from, from + step)) < Math.Abs(distance))
        {
            step = Math.Abs(step) < 1e15 ? step * 4 : throw new GeometryException("The curve does not reach that far.");
        }

        return Roots.Rising(
            t => (Between(curve, from, t) - distance, curve.DerivativeAt(t).Length),
            Math.Min(from, from + step),
            Math.Max(from, from + step)
        );
    }

    private static double Refine(
        Curve curve,
        double from,
        double to,
        double whole,
        int splitsLeft,
        List<(double End, double Length)>? pieces
    )
    {
        double middle = (from + to) / 2;
        (double first, double second) = (Estimate(curve, from, middle), Estimate(curve, middle, to));
        if (splitsLeft > 0 && Math.Abs(first + second - whole) > 1e-10 * Math.Abs(whole))
        {
            return Refine(curve, from, middle, first, splitsLeft - 1, pieces)
                + Refine(curve, middle, to, second, splitsLeft - 1, pieces);
        }

        pieces?.Add((middle, first));
        pieces?.Add((to, second));
        return first + second;
    }
}
