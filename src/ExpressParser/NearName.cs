namespace ExpressParser;

/// <summary>Suggests the name that was probably meant.</summary>
internal static class NearName
{
    /// <summary>A sentence to append to a message, or nothing.</summary>
    public static string Hint(string wrong, IEnumerable<string> names)
    {
        const int LongestCompared = 200;
        string? nearest = null;
        int limit = wrong.Length > LongestCompared ? 0 : Math.Clamp(wrong.Length / 3, 1, 3);
        foreach (string name in names)
        {
            if (
                Math.Abs(name.Length - wrong.Length) <= limit
                && Distance(wrong, name) is var distance
                && distance <= limit
            )
            {
                (nearest, limit) = (name, distance - 1);
            }
        }

        return nearest is null ? "" : $" Did you mean '{nearest}'?";
    }

    /// <summary>The fewest insertions, deletions, replacements and swaps of neighbours, without regard to case.</summary>
    private static int Distance(string first, string second)
    {
        (first, second) = (first.ToUpperInvariant(), second.ToUpperInvariant());
        int[] twoBack = new int[second.Length + 1];
        int[] previous = [.. Enumerable.Range(0, second.Length + 1)];
        int[] current = new int[second.Length + 1];
        for (int i = 1; i <= first.Length; i++)
        {
            current[0] = i;
            for (int j = 1; j <= second.Length; j++)
            {
                current[j] = Math.Min(
                    Math.Min(previous[j], current[j - 1]) + 1,
                    previous[j - 1] + (first[i - 1] == second[j - 1] ? 0 : 1)
                );
                if (i > 1 && j > 1 && first[i - 1] == second[j - 2] && first[i - 2] == second[j - 1])
                {
                    current[j] = Math.Min(current[j], twoBack[j - 2] + 1);
                }
            }

            (twoBack, previous, current) = (previous, current, twoBack);
        }

        return previous[^1];
    }
}
