namespace IfcCodegen.Geometry.Polygons;

/// <summary>
/// Clipper2 sweeps a line along Y, and at each corner goes through the edges that the line meets. For a long row of
/// windows that is quadratic across the row, and linear along it.
/// </summary>
internal static class SweepCost
{
    /// <summary>Up to this many corners the direction does not matter.</summary>
    private const int MaxCornersUnmeasured = 256;

    /// <summary>Whether a sweep along X is the cheaper, and the steps that the cheaper one takes.</summary>
    public static (bool IsAlongX, long Steps) Cheapest(List<Vector2d[]> loops)
    {
        if (Loops.CornerCount(loops) <= MaxCornersUnmeasured)
        {
            return (IsAlongX: false, Steps: 0);
        }

        long alongX = EdgesMet(loops.ConvertAll(loop => Array.ConvertAll(loop, point => point.X)));
        long alongY = EdgesMet(loops.ConvertAll(loop => Array.ConvertAll(loop, point => point.Y)));
        return (IsAlongX: alongX < alongY, Steps: Math.Min(alongX, alongY));
    }

    /// <summary>
    /// The sum, over all edges that cross the line, of the corners that it passes while it meets them.
    /// </summary>
    private static long EdgesMet(List<double[]> loops)
    {
        double[] sorted = [.. loops.SelectMany(loop => loop)];
        Array.Sort(sorted);
        long sum = 0;
        foreach (double[] loop in loops)
        {
            for (int i = 0; i < loop.Length; i++)
            {
                double from = loop[i];
                double to = loop[(i + 1) % loop.Length];
                if (from != to)
                {
                    sum +=
                        SortedNumbers.CountBelow(sorted, Math.BitIncrement(Math.Max(from, to)))
                        - SortedNumbers.CountBelow(sorted, Math.Min(from, to));
                }
            }
        }

        return sum;
    }
}
