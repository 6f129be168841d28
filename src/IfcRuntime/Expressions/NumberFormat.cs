using System.Globalization;
using System.Text;

namespace IfcCodegen.Expressions;

/// <summary>
/// The formats of FORMAT: symbolic, such as <c>+7.2F</c>; a picture, such as <c>###,###.##</c>; or empty for the
/// standard one.
/// </summary>
internal static class NumberFormat
{
    /// <summary>The greatest width, count of decimals and length of a picture.</summary>
    private const int MaxDigits = 100;

    /// <summary>The most decimals that <see cref="Math.Round(double, int)"/> takes.</summary>
    private const int MaxRoundedDecimals = 15;

    private const int DefaultFixedDecimals = 2;

    /// <summary>The places that a sign, the first digit, the point and <c>E+00</c> take.</summary>
    private const int ExponentialPlaces = 7;

    private const string StandardIntegerFormat = "7I";
    private const string StandardRealFormat = "10E";

    /// <summary>Null for a format that is none of these.</summary>
    public static string? Apply(in StepValue number, string format)
    {
        if (format.Length == 0)
        {
            return Symbolic(number.Number, number.IsInteger ? StandardIntegerFormat : StandardRealFormat);
        }

        if (format.Contains('#', StringComparison.Ordinal))
        {
            return format.Length <= MaxDigits ? Picture(number.Number, format) : null;
        }

        return char.ToUpperInvariant(format[^1]) is 'I' or 'F' or 'E' ? Symbolic(number.Number, format) : null;
    }

    private static string? Symbolic(double number, string format)
    {
        string[] sizes = format[..^1].TrimStart('+', '-').Split('.');
        if (sizes.Length > 2 || ReadSize(sizes[0]) is not { } width)
        {
            return null;
        }

        bool hasDecimals = sizes.Length == 2;
        int? decimals = hasDecimals ? ReadSize(sizes[1]) : null;
        if (hasDecimals && decimals is null)
        {
            return null;
        }

        string positiveSign = format[0] == '+' ? "+" : "";
        string sign = number < 0 ? "-" : positiveSign;
        double magnitude = Math.Abs(number);
        string digits = char.ToUpperInvariant(format[^1]) switch
        {
            'I' => Fixed(magnitude, 0),
            'F' => Fixed(magnitude, decimals ?? DefaultFixedDecimals),

            // Without decimals an exponential fills its width.
            _ => Exponential(magnitude, decimals ?? Math.Max(1, width - ExponentialPlaces)),
        };
        bool padsWithZeros = sizes[0].StartsWith('0');
        return padsWithZeros
            ? sign + digits.PadLeft(Math.Max(0, width - sign.Length), '0')
            : (sign + digits).PadLeft(width);
    }

    private static string Picture(double number, string format)
    {
        // Of a point and a comma, the later one separates the decimals; a comma alone groups digits.
        int point = format.Contains('.', StringComparison.Ordinal) ? format.LastIndexOfAny(['.', ',']) : -1;
        int decimals = point < 0 ? 0 : format.AsSpan(point).Count('#');
        var digits = new Stack<char>(Fixed(Math.Abs(number), decimals).Where(char.IsAsciiDigit));
        bool isNegative = number < 0;
        int firstPlace = format.IndexOf('#', StringComparison.Ordinal);

        // The places are filled from the right.
        var text = new StringBuilder();
        for (int place = format.Length - 1; place >= 0; place--)
        {
            char symbol = format[place];
            char shown = symbol switch
            {
                '#' => digits.Count > 0 ? digits.Pop() : ' ',
                '.' or ',' => place == point || digits.Count > 0 ? symbol : ' ',
                '+' => isNegative ? '-' : '+',
                '-' or '(' or ')' => isNegative ? symbol : ' ',
                _ => symbol,
            };
            text.Insert(0, shown);

            // A number that is too long for its picture keeps all its digits.
            while (place == firstPlace && digits.Count > 0)
            {
                text.Insert(0, digits.Pop());
            }
        }

        string picture = text.ToString();
        bool showsSign = format.AsSpan().ContainsAny("+-(");
        return isNegative && !showsSign ? ("-" + picture.TrimStart()).PadLeft(picture.Length) : picture;
    }

    private static string Fixed(double number, int decimals)
    {
        double rounded =
            decimals <= MaxRoundedDecimals ? Math.Round(number, decimals, MidpointRounding.AwayFromZero) : number;
        return RealText.Of(rounded, FormattableString.Invariant($"F{decimals}"));
    }

    private static string Exponential(double number, int decimals) =>
        RealText.Of(number, $"0.{new string('0', decimals)}E+00");

    /// <summary>A width or a count of decimals, where no digits mean zero. Null for any other text.</summary>
    private static int? ReadSize(string digits)
    {
        if (digits.Length == 0)
        {
            return 0;
        }

        bool isNumber = int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int size);
        return isNumber && size <= MaxDigits ? size : null;
    }
}
