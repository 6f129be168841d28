namespace IfcCodegen.Geometry.Profiles;

/// <summary>Pairs the points of polylines by their tags.</summary>
internal static class TagPairing
{
    /// <summary>
    /// The lines with equally many points, so that those with one tag in neighbouring lines have one index. A point whose
    /// tag the neighbour lacks, or has fewer of, branches from the point before it, which is repeated for it.
    /// </summary>
    public static Vector2d[][] Match(Vector2d[][] lines, string[][] tags)
    {
        // Each breakline lists the point that it passes through in each line so far.
        List<int[]> breaklines = [.. Enumerable.Range(0, lines[0].Length).Select(int[] (point) => [point])];
        for (int line = 1; line < lines.Length; line++)
        {
            ILookup<int, int> partners = Pairs(tags[line - 1], tags[line]).ToLookup(pair => pair.From, pair => pair.To);
            breaklines =
            [
                .. breaklines
                    .GroupBy(breakline => breakline[^1])
                    .SelectMany(arriving => Continue([.. arriving], [.. partners[arriving.Key]])),
            ];
        }

        return
        [
            .. lines.Select(Vector2d[] (line, index) => [.. breaklines.Select(breakline => line[breakline[index]])]),
        ];
    }

    private static IEnumerable<int[]> Continue(int[][] arriving, int[] next) =>
        Enumerable
            .Range(0, Math.Max(arriving.Length, next.Length))
            .Select(int[] (i) => [.. arriving[Math.Min(i, arriving.Length - 1)], next[Math.Min(i, next.Length - 1)]]);

    private static IEnumerable<(int From, int To)> Pairs(string[] from, string[] to)
    {
        (int i, int j) = (0, 0);
        yield return (i, j);
        while (i + 1 < from.Length || j + 1 < to.Length)
        {
            // A side waits at its end, or while its next tag is still to come on the other side.
            bool fromWaits = i + 1 == from.Length || Array.IndexOf(to, from[i + 1], j + 1) > j + 1;
            bool toWaits = j + 1 == to.Length || Array.IndexOf(from, to[j + 1], i + 1) > i + 1;
            i += i + 1 < from.Length && (!fromWaits || toWaits) ? 1 : 0;
            j += j + 1 < to.Length && (!toWaits || fromWaits) ? 1 : 0;
            yield return (i, j);
        }
    }
}
