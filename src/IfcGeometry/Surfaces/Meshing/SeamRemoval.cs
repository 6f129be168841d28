namespace IfcCodegen.Geometry.Surfaces.Meshing;

/// <summary>
/// Drops the stretches that a face's loops travel in both directions. The face lies on both sides of such a seam, so
/// without them a face is the same whether its exporter writes seams or not.
/// </summary>
internal static class SeamRemoval
{
    /// <returns>The loops that remain, and the stretches dropped.</returns>
    public static (List<int[]> Loops, List<(int From, int To)> Seams) Apply(IReadOnlyList<int[]> loops)
    {
        var remaining = new List<int[]>();
        var seams = new List<(int From, int To)>();
        foreach (int[] loop in loops)
        {
            // Seams that cross, as on a torus, do not nest like brackets; linking the steps handles both kinds.
            int[] next = [.. Enumerable.Range(1, loop.Length).Select(i => i % loop.Length)];
            int[] twin = [.. Enumerable.Repeat(-1, loop.Length)];
            var unmatched = new Dictionary<(int, int), int>();
            for (int step = 0; step < loop.Length; step++)
            {
                (int from, int to) = (loop[step], loop[next[step]]);
                if (unmatched.Remove((to, from), out int other))
                {
                    (twin[step], twin[other]) = (other, step);
                    seams.Add((from, to));
                }
                else
                {
                    unmatched[(from, to)] = step;
                }
            }

            bool[] used = new bool[loop.Length];
            for (int first = 0; first < loop.Length; first++)
            {
                var part = new List<int>();
                for (int step = first; twin[step] < 0 && !used[step]; )
                {
                    used[step] = true;
                    part.Add(loop[step]);
                    step = next[step];
                    while (twin[step] >= 0)
                    {
                        step = next[twin[step]];
                    }
                }

                if (part.Count >= 3)
                {
                    remaining.Add([.. part]);
                }
            }
        }

        return (remaining, seams);
    }
}
