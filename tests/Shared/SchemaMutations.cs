using System.Text.RegularExpressions;

namespace IfcCodegen.Testing;

/// <summary>Makes seeded variants of a schema. Many swap one name for another, which passes the parser and tries the stages after it.</summary>
internal static partial class SchemaMutations
{
    public static IEnumerable<string> Of(string schema, int seed, int count)
    {
        var random = new Random(seed);
        string[] pieces = [.. Piece().Matches(schema).Select(match => match.Value)];
        int[] names = [.. Enumerable.Range(0, pieces.Length).Where(index => char.IsAsciiLetterLower(pieces[index][0]))];
        for (int i = 0; i < count; i++)
        {
            string[] changed = [.. pieces];
            for (int edits = random.Next(1, 3); edits > 0; edits--)
            {
                int place = random.Next(changed.Length);
                switch (random.Next(6))
                {
                    case 0:
                        changed[place] = "";
                        break;
                    case 1:
                        changed[place] += pieces[random.Next(pieces.Length)];
                        break;
                    case 2:
                        changed[place] = ((char)random.Next(256)).ToString();
                        break;
                    default:
                        changed[names[random.Next(names.Length)]] = pieces[names[random.Next(names.Length)]];
                        break;
                }
            }

            yield return string.Concat(changed);
        }
    }

    [GeneratedRegex(@"\w+\s*|\W\s*")]
    private static partial Regex Piece();
}
