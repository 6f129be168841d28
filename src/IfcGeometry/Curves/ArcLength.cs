namespace IfcCodegen.Geometry.Curves;

/// <summary>Lengths along curves that have no formula for them.</summary>
internal static class ArcLength
{
    private const int MaxSplitDepth = 12;

    /// <summary>A range is measured well enough once halving it changes its length by less than this part.</summary>
    private const double MaxRelativeError = 1e-10;

    /// <summary>The widest range of parameters that is searched for a distance.</summary>
    private const double MaxSearchRange = 1e15;

    private const double SearchGrowth = 4;

    /// <summary>The signed length between two parameters of a smooth curve.</summary>
    public static double Between(Curve curve, double from, double to) =>
        Refine(curve, from, to, Estimate(curve, from, to), MaxSplitDepth, null);

    /// <summary>
    /// Cuts a smooth range into pieces that <see cref="Estimate"/> measures well, and appends the end and length of
    /// each.
    /// </summary>
    public static void Split(Curve curve, double from, double to, List<(double End, double Length)> pieces) =>
        Refine(curve, from, to, Estimate(curve, from, to), MaxSplitDepth, pieces);

    /// <summary>The signed length by one step of Gauss-Legendre quadrature.</summary>
    public static double Estimate(Curve curve, double from, double to)
    {
        double middle = (from + to) / 2;
        double half = (to - from) / 2;
        double sum = 0;
        for (int i = 0; i < Quadrature.Nodes.Length; i++)
        {
            double offset = half * Quadrature.Nodes[i];
            double speeds = curve.DerivativeAt(middle - offset).Length + curve.DerivativeAt(middle + offset).Length;
            sum += Quadrature.Weights[i] * speeds;
        }

        return sum * half;
    }

    /// <summary>The parameter that lies a signed distance along a smooth curve from another.</summary>
    public static double Advance(Curve curve, double from, double distance)
    {
        if (double.IsNaN(distance))
        {
            throw new GeometryException("A distance along the curve is out of range.");
        }

        double step = Math.Sign(distance);
        while (Math.Abs(Between(curve, from, from + step)) < Math.Abs(distance))
        {
            if (Math.Abs(step) >= MaxSearchRange)
            {
                throw new GeometryException("The curve does not reach that far.");
            }

            step *= SearchGrowth;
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
        double first = Estimate(curve, from, middle);
        double second = Estimate(curve, middle, to);
        if (splitsLeft > 0 && Math.Abs(first + second - whole) > MaxRelativeError * Math.Abs(whole))
        {
            return Refine(curve, from, middle, first, splitsLeft - 1, pieces)
                + Refine(curve, middle, to, second, splitsLeft - 1, pieces);
        }

        pieces?.Add((middle, first));
        pieces?.Add((to, second));
        return first + second;
    }
}
