namespace IfcCodegen.Geometry.Curves;

/// <summary>Solves equations of one unknown.</summary>
internal static class Roots
{
    private const int MaxRounds = 100;

    /// <summary>One round in so many bisects, so that the bounds close in even where Newton's steps crawl.</summary>
    private const int RoundsForOneBisection = 8;

    /// <summary>
    /// The search ends once a step is this part of the bounds' size, which is a few units in the last place.
    /// </summary>
    private const double MaxRelativeError = Epsilon.LastDigits;

    /// <summary>
    /// Where a rising function is zero, or the nearer bound if that is outside: Newton's method, kept safe by
    /// bisection.
    /// </summary>
    public static double Rising(Func<double, (double Value, double Slope)> function, double low, double high)
    {
        double atLow = function(low).Value;
        double atHigh = function(high).Value;
        if (atLow >= 0)
        {
            return low;
        }

        if (atHigh <= 0)
        {
            return high;
        }

        double close = MaxRelativeError * (Math.Abs(low) + Math.Abs(high));
        double t = low + ((high - low) * atLow / (atLow - atHigh));
        for (int round = 1; round <= MaxRounds && high - low > close; round++)
        {
            (double value, double slope) = function(t);
            double next = t - (value / slope);
            if (value == 0 || Math.Abs(next - t) <= close)
            {
                break;
            }

            if (value < 0)
            {
                low = t;
            }
            else
            {
                high = t;
            }

            bool takesNewtonsStep = next > low && next < high && round % RoundsForOneBisection != 0;
            t = takesNewtonsStep ? next : (low + high) / 2;
        }

        return t;
    }
}
