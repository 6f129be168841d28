namespace IfcCodegen.Geometry.Surfaces.Meshing;

/// <summary>Chooses where to cut a periodic surface open: across the fewest steps of a face's loops, and through no point.</summary>
internal static class CutPlacement
{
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
                (double from, double to) = (range.Limit(path[i - 1]), range.Limit(path[i]));
                int wraps = Math.Abs(to - from) > range.Length / 2 ? 1 : 0;
                crossings += wraps;
                events.Add((Math.Min(from, to), 1 - (2 * wraps)));
                events.Add((Math.Max(from, to), (2 * wraps) - 1));
            }
        }

        events.Sort();
        (int Crossings, double Width, double Start) best = (int.MaxValue, 0, range.Min);
        for (int i = 0; i < events.Count; i++)
        {
            crossings += events[i].Change;
            double width = (i + 1 < events.Count ? events[i + 1].At : events[0].At + range.Length) - events[i].At;
            if (
                width > range.Length * 1e-6
                && (crossings < best.Crossings || (crossings == best.Crossings && width > best.Width * 1.01))
            )
            {
                best = (crossings, width, events[i].At);
            }
        }

        // A crossing is merged into a point of its loop, so the cut keeps close to one.
        return best.Start + (best.Width * (best.Crossings == 0 ? 0.5 : 0.01));
    }
}
