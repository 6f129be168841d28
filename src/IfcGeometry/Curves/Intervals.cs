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

    public static void AddWithinLimit(this List<double> parameters, double t) =>
        parameters.Add(parameters.Count < Curve.MostPoints ? t : throw new GeometryException($"A curve needs more than {Curve.MostPoints} points."));
}
