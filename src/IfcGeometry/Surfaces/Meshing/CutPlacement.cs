namespace IfcCodegen.Geometry.Surfaces.Meshing;

/// <summary>
/// Chooses where to cut a periodic surface open: across the fewest steps of a face's loops, and through no point.
/// </summary>
internal static class CutPlacement
{
    /// <summary>The narrowest gap between points that can hold the cut, as a share of the period.</summary>
    private const double MinGapShare = 1e-6;

    /// <summary>
    /// How many times wider a later gap must be to win, so that rounding does not choose among equals.
    /// </summary>
    private const double MinWidthGain = 1.01;

    /// <summary>How far into its gap a cut that crosses loops lies, as a share of the gap.</summary>
    private const double CrossingOffsetShare = 0.01;

    /// <param name="range">The periodic parameter.</param>
    /// <param name="paths">Its values along each path.</param>
    public static double Choose(ParameterRange range, IEnumerable<List<double>> paths)
    {
        var events = new List<(double At, int Change)>();
        int crossings = 0;
        foreach (List<double> path in paths)
        {
            for (int i = 1; i < path.Count; i++)
            {
                double from = range.Limit(path[i - 1]);
                double to = range.Limit(path[i]);

                // A step that wraps round covers the values outside its two ends, and not those between them.
                bool wraps = Math.Abs(to - from) > range.Length / 2;
                if (wraps)
                {
                    crossings++;
                }

                int change = wraps ? -1 : 1;
                events.Add((Math.Min(from, to), change));
                events.Add((Math.Max(from, to), -change));
            }
        }

        // Sweep the period, and count the steps that a cut in each gap between two events would cross.
        events.Sort();
        (int Crossings, double Width, double Start) best = (int.MaxValue, 0, range.Min);
        for (int i = 0; i < events.Count; i++)
        {
            crossings += events[i].Change;
            double gapEnd = i + 1 < events.Count ? events[i + 1].At : events[0].At + range.Length;
            double width = gapEnd - events[i].At;
            bool isWider = width > best.Width * MinWidthGain;
            bool isBetter = crossings < best.Crossings || (crossings == best.Crossings && isWider);
            if (isBetter && width > range.Length * MinGapShare)
            {
                best = (crossings, width, events[i].At);
            }
        }

        // A crossing is merged into a point of its loop, so the cut keeps close to one.
        double share = best.Crossings == 0 ? 0.5 : CrossingOffsetShare;
        return best.Start + (best.Width * share);
    }
}
