namespace IfcCodegen.Geometry.Curves;

internal static class Roots
{
    /// <summary>Where a rising function is zero, or the nearer bound if that is outside: Newton's method, kept safe by bisection.</summary>
    public static double Rising(Func<double, (double Value, double Slope)> function, double low, double high)
    {
        (double atLow, double atHigh) = (function(low).Value, function(high).Value);
        if (atLow >= 0 || atHigh <= 0)
        {
            return atLow >= 0 ? low : high;
        }

        double close = 1e-15 * (Math.Abs(low) + Math.Abs(high));
        double t = low + ((high - low) * atLow / (atLow - atHigh));
        for (int round = 0; round < 100 && high - low > close; round++)
        {
            (double value, double slope) = function(t);
            double next = t - (value / slope);
            if (value == 0 || Math.Abs(next - t) <= close)
            {
                break;
            }

            (low, high) = value < 0 ? (t, high) : (low, t);
            t = next > low && next < high && round % 8 != 7 ? next : (low + high) / 2;
        }

        return t;
    }
}
