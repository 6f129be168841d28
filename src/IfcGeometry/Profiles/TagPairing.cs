namespace IfcCodegen.Geometry.Profiles;

/// <summary>Pairs the points of polylines by their tags.</summary>
internal static class TagPairing
{
    /// <summary>
    /// The lines with equally many points, so that those with one tag in neighbouring lines have one index. A point
    /// whose tag the neighbour lacks, or has fewer of, branches from the point before it, which is repeated for it.
    /// </summary>
    public static Vector2d[][] Match(Vector2d[][] lines, string[][] tags)
    {
        // Each breakline lists the point that it passes through in each line so far.
        List<int[]> breaklines = [.. Enumerable.Range(0, lines[0].Length).Select(int[] (point) => [point])];
        for (int line = 1; line < lines.Length; line++)
        {
            ILookup<int, int> partners = Pairs(tags[line - 1], tags[line]).ToLookup(pair => pair.From, pair => pair.To);
            List<int[]> continued = [];
            foreach (IGrouping<int, int[]> arriving in breaklines.GroupBy(breakline => breakline[^1]))
            {
                Continue([.. arriving], [.. partners[arriving.Key]], continued);
            }

            breaklines = continued;
        }

        var matched = new Vector2d[lines.Length][];
        for (int line = 0; line < lines.Length; line++)
        {
            matched[line] = [.. breaklines.Select(breakline => lines[line][breakline[line]])];
        }

        return matched;
    }

    /// <summary>
    /// Leads the breaklines that arrive at one point on to its partners. The last of the fewer is shared.
    /// </summary>
    private static void Continue(int[][] arriving, int[] partners, List<int[]> continued)
    {
        for (int i = 0; i < Math.Max(arriving.Length, partners.Length); i++)
        {
            int[] breakline = arriving[Math.Min(i, arriving.Length - 1)];
            int partner = partners[Math.Min(i, partners.Length - 1)];
            continued.Add([.. breakline, partner]);
        }
    }

    private static IEnumerable<(int From, int To)> Pairs(string[] from, string[] to)
    {
        int i = 0;
        int j = 0;
        yield return (i, j);
        while (i + 1 < from.Length || j + 1 < to.Length)
        {
            // A side waits at its end, or while its next tag is still to come on the other side.
            bool fromWaits = i + 1 == from.Length || Array.IndexOf(to, from[i + 1], j + 1) > j + 1;
            bool toWaits = j + 1 == to.Length || Array.IndexOf(from, to[j + 1], i + 1) > i + 1;
            bool bothWait = fromWaits && toWaits;
            if (i + 1 < from.Length && (!fromWaits || bothWait))
            {
                i++;
            }

            if (j + 1 < to.Length && (!toWaits || bothWait))
            {
                j++;
            }
            yield return (i, j);
        }
    }
}
