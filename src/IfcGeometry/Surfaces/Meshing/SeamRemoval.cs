namespace IfcCodegen.Geometry.Surfaces.Meshing;

/// <summary>
/// Drops the stretches that a face's loops travel in both directions. The face lies on both sides of such a seam, so
/// without them a face is the same whether its exporter writes seams or not.
/// </summary>
internal static class SeamRemoval
{
    private const int NoTwin = -1;
    private const int MinLoopVertices = 3;

    /// <returns>The loops that remain, and the stretches dropped.</returns>
    public static (List<int[]> Loops, List<(int From, int To)> Seams) Apply(IReadOnlyList<int[]> loops)
    {
        var remaining = new List<int[]>();
        var seams = new List<(int From, int To)>();
        foreach (int[] loop in loops)
        {
            int[] twins = PairSteps(loop, seams);
            bool[] used = new bool[loop.Length];
            for (int first = 0; first < loop.Length; first++)
            {
                List<int> part = FollowPart(loop, first, twins, used);
                if (part.Count >= MinLoopVertices)
                {
                    remaining.Add([.. part]);
                }
            }
        }

        return (remaining, seams);
    }

    /// <summary>
    /// For each step of a loop, the step that travels it the other way. Each pair is added to the seams.
    /// </summary>
    private static int[] PairSteps(int[] loop, List<(int From, int To)> seams)
    {
        int[] twins = new int[loop.Length];
        Array.Fill(twins, NoTwin);
        var unmatched = new Dictionary<(int From, int To), int>();
        for (int step = 0; step < loop.Length; step++)
        {
            int from = loop[step];
            int to = loop[(step + 1) % loop.Length];
            bool hasTwin = unmatched.Remove((to, from), out int twin);
            if (hasTwin)
            {
                twins[step] = twin;
                twins[twin] = step;
                seams.Add((from, to));
            }
            else
            {
                unmatched[(from, to)] = step;
            }
        }

        return twins;
    }

    /// <summary>
    /// Follows a loop, and at each seam goes on after the seam's twin. Unlike cancelling pairs on a stack, this also
    /// handles seams that cross, as on a torus.
    /// </summary>
    private static List<int> FollowPart(int[] loop, int first, int[] twins, bool[] used)
    {
        var part = new List<int>();
        int step = first;
        while (twins[step] == NoTwin && !used[step])
        {
            used[step] = true;
            part.Add(loop[step]);
            step = (step + 1) % loop.Length;
            while (twins[step] != NoTwin)
            {
                step = (twins[step] + 1) % loop.Length;
            }
        }

        return part;
    }
}
