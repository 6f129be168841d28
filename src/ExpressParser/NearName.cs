namespace ExpressParser;

/// <summary>Suggests the name that was probably meant.</summary>
internal static class NearName
{
    /// <summary>Comparing takes time by the square of the length, so a longer name must match exactly.</summary>
    private const int MaxComparedLength = 200;

    private const int MaxEdits = 3;
    private const int CharactersPerEdit = 3;

    /// <summary>A sentence to append to a message, or nothing.</summary>
    public static string Hint(string wrong, IEnumerable<string> names)
    {
        string? nearest = null;
        int allowedEdits =
            wrong.Length > MaxComparedLength ? 0 : Math.Clamp(wrong.Length / CharactersPerEdit, 1, MaxEdits);
        foreach (string name in names)
        {
            if (Math.Abs(name.Length - wrong.Length) > allowedEdits)
            {
                continue;
            }

            int edits = Distance(wrong.ToUpperInvariant(), name.ToUpperInvariant());
            if (edits <= allowedEdits)
            {
                nearest = name;

                // Only a nearer name can take its place.
                allowedEdits = edits - 1;
            }
        }

        return nearest is null ? "" : $" Did you mean '{nearest}'?";
    }

    /// <summary>
    /// The optimal string alignment distance: the fewest insertions, deletions, replacements and swaps of neighbours.
    /// </summary>
    public static int Distance(string first, string second)
    {
        // The last three rows of the table of distances between prefixes.
        int[] twoBack = new int[second.Length + 1];
        int[] previous = [.. Enumerable.Range(0, second.Length + 1)];
        int[] current = new int[second.Length + 1];
        for (int i = 1; i <= first.Length; i++)
        {
            current[0] = i;
            for (int j = 1; j <= second.Length; j++)
            {
                int byInsertionOrDeletion = Math.Min(previous[j], current[j - 1]) + 1;
                int byReplacement = previous[j - 1] + (first[i - 1] == second[j - 1] ? 0 : 1);
                current[j] = Math.Min(byInsertionOrDeletion, byReplacement);

                bool isSwap = i > 1 && j > 1 && first[i - 1] == second[j - 2] && first[i - 2] == second[j - 1];
                if (isSwap)
                {
                    current[j] = Math.Min(current[j], twoBack[j - 2] + 1);
                }
            }

            (twoBack, previous, current) = (previous, current, twoBack);
        }

        return previous[^1];
    }
}
