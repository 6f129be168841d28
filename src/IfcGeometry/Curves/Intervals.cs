namespace IfcCodegen.Geometry.Curves;

/// <summary>Rising values that cut a range into intervals.</summary>
internal static class Intervals
{
    /// <summary>How far a parameter may be off through being shifted from one curve's range to another's.</summary>
    public static double Slack(double t) => 1e-12 * (1 + Math.Abs(t));

    /// <summary>The interval that holds a value, or the nearest one. At a bound, empty intervals are passed over.</summary>
    public static int Find(ReadOnlySpan<double> bounds, double value, Side side)
    {
        value = side == Side.Before ? value - Slack(value) : value + Slack(value);
        (int low, int high) = (0, bounds.Length - 2);
        while (low < high)
        {
            int middle = (low + high + 1) / 2;
            (low, high) = bounds[middle] <= value ? (middle, high) : (low, middle - 1);
        }

        return low;
    }

    /// <summary>Appends a parameter if it lies clearly inside a range.</summary>
    public static void AddInside(this List<double> parameters, double t, double from, double to)
    {
        if (t > from + Slack(t) && t < to - Slack(t))
        {
            parameters.AddWithinLimit(t);
        }
    }

    /// <summary>Appends a curve's breaks within a range, and those of a rising list that are not the same but for rounding.</summary>
    public static void AddBreaksOfBoth(
        this List<double> parameters,
        Curve curve,
        double[] others,
        double from,
        double to
    )
    {
        int found = Array.BinarySearch(others, from);
        int next = found < 0 ? ~found : found;
        List<double> own = curve.SmoothPieces(from, to);
        for (int i = 1; i < own.Count; i++)
        {
            for (double previous = own[i - 1]; next < others.Length && others[next] < own[i]; next++)
            {
                double apart = 1000 * Slack(others[next]);
                if (others[next] > previous + apart && others[next] < own[i] - apart)
                {
                    parameters.AddWithinLimit(previous = others[next]);
                }
            }

            parameters.AddInside(own[i], from, to);
        }
    }

    public static void AddWithinLimit(this List<double> parameters, double t) =>
        parameters.Add(
            parameters.Count < Curve.MostPoints
                ? t
                : throw new GeometryException($"A curve needs more than {Curve.MostPoints} points.")
        );
}
