using System.Globalization;
using System.Text;

namespace IfcCodegen.Expressions;

/// <summary>The formats of FORMAT: symbolic, such as <c>+7.2F</c>; a picture, such as <c>###,###.##</c>; or empty for the standard one.</summary>
internal static class NumberFormat
{
    private const int MostDigits = 100;

    /// <summary>Null for a format that is none of these.</summary>
    public static string? Apply(in StepValue number, string format)
    {
        format =
            format.Length > 0 ? format
            : number.IsInteger ? "7I"
            : "10E";
        return char.ToUpperInvariant(format[^1]) is 'I' or 'F' or 'E' && !format.Contains('#', StringComparison.Ordinal)
            ? Symbolic(number.Number, format)
            : Picture(number.Number, format);
    }

    private static string? Symbolic(double number, string format)
    {
        string[] sizes = format[..^1].TrimStart('+', '-').Split('.');
        int decimals = -1;
        if (
            sizes.Length > 2
            || !TryRead(sizes[0], out int width)
            || (sizes.Length == 2 && !TryRead(sizes[1], out decimals))
        )
        {
            return null;
        }

        string sign =
            number < 0 ? "-"
            : format[0] == '+' ? "+"
            : "";

        // Without decimals an exponential fills its width; a sign, a digit, the point and the exponent take seven places.
        string digits = char.ToUpperInvariant(format[^1]) switch
        {
            'I' => Fixed(Math.Abs(number), 0),
            'F' => Fixed(Math.Abs(number), decimals < 0 ? 2 : decimals),
            _ => Math.Abs(number)
                .ToString(
                    $"0.{new string('0', decimals < 0 ? Math.Max(1, width - 7) : decimals)}E+00",
                    CultureInfo.InvariantCulture
                ),
        };
        return sizes[0].StartsWith('0')
            ? sign + digits.PadLeft(Math.Max(0, width - sign.Length), '0')
            : (sign + digits).PadLeft(width);
    }

    private static string? Picture(double number, string format)
    {
        if (!format.Contains('#', StringComparison.Ordinal) || format.Length > MostDigits)
        {
            return null;
        }

        // Of a point and a comma, the later one separates the decimals; a comma alone groups digits.
        int point = format.Contains('.', StringComparison.Ordinal) ? format.LastIndexOfAny(['.', ',']) : -1;
        var digits = new Stack<char>(
            Fixed(Math.Abs(number), point < 0 ? 0 : format.AsSpan(point).Count('#')).Where(char.IsAsciiDigit)
        );
        bool showsSign = format.AsSpan().ContainsAny("+-(");
        int firstPlace = format.IndexOf('#', StringComparison.Ordinal);
        var text = new StringBuilder();
        for (int place = format.Length - 1; place >= 0; place--)
        {
            text.Insert(
                0,
                format[place] switch
                {
                    '#' => digits.TryPop(out char digit) ? digit : ' ',
                    '.' or ',' => place == point || digits.Count > 0 ? format[place] : ' ',
                    '+' => number < 0 ? '-' : '+',
                    '-' or '(' or ')' => number < 0 ? format[place] : ' ',
                    var other => other,
                }
            );
            while (place == firstPlace && digits.TryPop(out char overflow))
            {
                text.Insert(0, overflow);
            }
        }

        string picture = text.ToString();
        return number < 0 && !showsSign ? ("-" + picture.TrimStart()).PadLeft(picture.Length) : picture;
    }

    private static string Fixed(double number, int decimals) =>
        (decimals <= 15 ? Math.Round(number, decimals, MidpointRounding.AwayFromZero) : number).ToString(
            FormattableString.Invariant($"F{decimals}"),
            CultureInfo.InvariantCulture
        );

    private static bool TryRead(string digits, out int value)
    {
        value = 0;
        return digits.Length == 0
            || (
                int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out value) && value <= MostDigits
            );
    }
}
