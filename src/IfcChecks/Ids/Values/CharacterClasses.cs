using System.Globalization;
using System.Text;

namespace IfcCodegen.Checks.Ids.Values;

/// <summary>XSD's escapes for sets of characters, which mean other sets in .NET or nothing.</summary>
internal static class CharacterClasses
{
    // Each is the first and last characters of its ranges, in rising order. The names are those of XML 1.0.
    private const string Spaces = "\t\n\r\r  ";
    private const string NameStarts =
        "::AZ__az\u00C0\u00D6\u00D8\u00F6\u00F8\u02FF\u0370\u037D\u037F\u1FFF\u200C\u200D\u2070\u218F"
        + "\u2C00\u2FEF\u3001\uD7FF\uF900\uFDCF\uFDF0\uFFFD";
    private const string NameCharacters =
        "-.0:AZ__az\u00B7\u00B7\u00C0\u00D6\u00D8\u00F6\u00F8\u037D\u037F\u1FFF\u200C\u200D\u203F\u2040\u2070\u218F"
        + "\u2C00\u2FEF\u3001\uD7FF\uF900\uFDCF\uFDF0\uFFFD";

    /// <summary>What stands for an escape inside a class of .NET, or null if the letter names no set.</summary>
    public static string? MembersOf(char letter) =>
        letter switch
        {
            'd' => @"\p{Nd}",
            'D' => @"\P{Nd}",
            's' => Inside(Spaces),
            'S' => Outside(Spaces),
            'i' => Inside(NameStarts),
            'I' => Outside(NameStarts),
            'c' => Inside(NameCharacters),
            'C' => Outside(NameCharacters),

            // A surrogate stands for a character beyond U+FFFF, and nearly all of those are letters or symbols.
            'w' => @"\p{L}\p{M}\p{N}\p{S}\p{Cs}",
            'W' => @"\p{P}\p{Z}\p{Cc}\p{Cf}\p{Co}\p{Cn}",
            _ => null,
        };

    public static string Escape(char character) =>
        string.Create(CultureInfo.InvariantCulture, $"\\u{(int)character:X4}");

    private static string Range(int first, int last) => $"{Escape((char)first)}-{Escape((char)last)}";

    private static string Inside(string ranges) =>
        string.Concat(ranges.Chunk(2).Select(range => Range(range[0], range[1])));

    private static string Outside(string ranges)
    {
        var members = new StringBuilder();
        int gapStart = 0;
        foreach (char[] range in ranges.Chunk(2))
        {
            members.Append(Range(gapStart, range[0] - 1));
            gapStart = range[1] + 1;
        }

        return members.Append(Range(gapStart, char.MaxValue)).ToString();
    }
}
