using System.Text.RegularExpressions;

namespace IfcCodegen.Buildings;

/// <summary>
/// What text means as a number where a point is the decimal mark, and where a comma is. Null where it is none.
/// </summary>
internal readonly record struct NumberText(double? WithPoint, double? WithComma)
{
    /// <summary>A spreadsheet saves what it shows: about ten digits, or nine decimals of a small number.</summary>
    private const int MinSavedDigits = 10;
    private const int MinSavedDecimals = 9;
    private const int MaxSavedDigits = 16;

    /// <summary>A sign, digits that may be grouped in threes, decimals and an exponent.</summary>
    private static readonly Regex PointNumber = new(
        @"^[+-]?(?=\.?[0-9])([1-9][0-9]{0,2}([, '’\u00A0\u202F][0-9]{3})+|[0-9]*)(\.[0-9]*)?([eE][+-]?[0-9]+)?\z"
    );

    private static readonly Regex GroupMark = new(@"[, '’\u00A0\u202F]");

    public bool IsNumber => WithPoint is not null || WithComma is not null;

    /// <summary>As 1,234 is.</summary>
    public bool IsAmbiguous => WithPoint is not null && WithComma is not null && WithPoint != WithComma;

    /// <summary>The decimal mark that the text proves its writer to use, if it does.</summary>
    public char? ProvenMark =>
        (WithPoint, WithComma) switch
        {
            (not null, null) => '.',
            (null, not null) => ',',
            _ => null,
        };

    public static NumberText Of(string text)
    {
        string plain = string.Concat(text.Select(ToAscii));
        string swapped = string.Concat(plain.Select(SwapMarks));
        return new NumberText(Parse(plain), Parse(swapped));
    }

    /// <summary>Whether a number is another as it is, or as a spreadsheet rounds it when saving.</summary>
    public static bool IsSavedFormOf(double saved, double original)
    {
        if (saved == original || (saved != 0 && saved == Math.Round(original, MinSavedDecimals)))
        {
            return true;
        }

        for (int digits = MinSavedDigits; digits <= MaxSavedDigits; digits++)
        {
            string rounded = RealText.Of(original, FormattableString.Invariant($"G{digits}"));
            if (RealText.Parse(rounded) == saved)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The typographic minus, and the full-width forms of East Asian keyboards.</summary>
    private static char ToAscii(char character) =>
        character switch
        {
            '\u2212' => '-',
            >= '\uFF01' and <= '\uFF5E' => (char)(character - '\uFF01' + '!'),
            _ => character,
        };

    private static char SwapMarks(char character) =>
        character switch
        {
            ',' => '.',
            '.' => ',',
            _ => character,
        };

    private static double? Parse(string text)
    {
        if (!PointNumber.IsMatch(text))
        {
            return null;
        }

        double number = RealText.Parse(GroupMark.Replace(text, ""));
        return double.IsFinite(number) ? number : null;
    }
}
