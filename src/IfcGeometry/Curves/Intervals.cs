namespace IfcCodegen.Geometry.Curves;

/// <summary>Rising values that cut a range into intervals.</summary>
internal static class Intervals
{
    private const double RelativeSlack = Epsilon.Calculation;

    /// <summary>
    /// Breaks of two curves are one if they are within this many slacks, as each was found by a search.
    /// </summary>
    private const double SlacksBetweenBreaks = 1000;

    /// <summary>How far a parameter may be off through being shifted from one curve's range to another's.</summary>
    public static double Slack(double t) => RelativeSlack * (1 + Math.Abs(t));

    /// <summary>
    /// The interval that holds a value, or the nearest one. At a bound, empty intervals are passed over.
    /// </summary>
    public static int Find(ReadOnlySpan<double> bounds, double value, Side side)
    {
        value = side == Side.Before ? value - Slack(value) : value + Slack(value);
        int low = 0;
        int high = bounds.Length - 2;
        while (low < high)
        {
            int middle = (low + high + 1) / 2;
            if (bounds[middle] <= value)
            {
                low = middle;
            }
            else
            {
                high = middle - 1;
            }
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

    /// <summary>
    /// Appends a curve's breaks within a range, and those of a rising list that are not the same but for rounding.
    /// </summary>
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
            double previous = own[i - 1];
            while (next < others.Length && others[next] < own[i])
            {
                double other = others[next];
                double apart = SlacksBetweenBreaks * Slack(other);
                if (other > previous + apart && other < own[i] - apart)
                {
                    parameters.AddWithinLimit(other);
                    previous = other;
                }

                next++;
            }

            parameters.AddInside(own[i], from, to);
        }
    }

    public static void AddWithinLimit(this List<double> parameters, double t)
    {
        if (parameters.Count >= Curve.MaxPoints)
        {
            throw new GeometryException($"A curve needs more than {Curve.MaxPoints} points.");
        }

        parameters.Add(t);
    }
}
