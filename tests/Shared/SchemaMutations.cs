using System.Text.RegularExpressions;

namespace IfcCodegen.Testing;

/// <summary>
/// Makes seeded variants of a schema. Half of the edits swap one name for another, which passes the parser and so tries
/// the stages after it.
/// </summary>
internal static partial class SchemaMutations
{
    private const int MaxEditsPerVariant = 2;
    private const int Latin1Characters = 256;

    /// <summary>An edit is listed as often as its share of all edits asks.</summary>
    private static readonly Edit[] Edits =
    [
        Edit.Delete,
        Edit.Insert,
        Edit.ReplaceWithCharacter,
        Edit.SwapName,
        Edit.SwapName,
        Edit.SwapName,
    ];

    private enum Edit
    {
        Delete,
        Insert,
        ReplaceWithCharacter,
        SwapName,
    }

    public static IEnumerable<string> Of(string schema, int seed, int count)
    {
        var random = new Random(seed);
        string[] pieces = [.. Piece().Matches(schema).Select(match => match.Value)];
        int[] names = [.. Enumerable.Range(0, pieces.Length).Where(index => char.IsAsciiLetterLower(pieces[index][0]))];
        for (int i = 0; i < count; i++)
        {
            yield return Variant(pieces, names, random);
        }
    }

    private static string Variant(string[] pieces, int[] names, Random random)
    {
        string[] changed = [.. pieces];
        int editCount = random.Next(1, MaxEditsPerVariant + 1);
        for (int i = 0; i < editCount; i++)
        {
            int place = random.Next(changed.Length);
            switch (Edits[random.Next(Edits.Length)])
            {
                case Edit.Delete:
                    changed[place] = "";
                    break;
                case Edit.Insert:
                    changed[place] += pieces[random.Next(pieces.Length)];
                    break;
                case Edit.ReplaceWithCharacter:
                    changed[place] = ((char)random.Next(Latin1Characters)).ToString();
                    break;
                case Edit.SwapName:
                    int replaced = names[random.Next(names.Length)];
                    int replacement = names[random.Next(names.Length)];
                    changed[replaced] = pieces[replacement];
                    break;
            }
        }

        return string.Concat(changed);
    }

    /// <summary>A word or one other character, with the white space after it.</summary>
    [GeneratedRegex(@"\w+\s*|\W\s*")]
    private static partial Regex Piece();
}
