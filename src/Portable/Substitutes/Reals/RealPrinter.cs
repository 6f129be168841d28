using System.Globalization;
using System.Text;

namespace IfcCodegen.Portable;

/// <summary>
/// Prints a real as .NET 10 does in the invariant culture. .NET Framework knows no shortest form, cuts most formats
/// off at 15 digits, and drops the sign of a zero.
/// </summary>
/// <remarks>
/// The formats are R, G, F, N and E, with or without a precision, and patterns like <c>00.0##</c> and <c>0.00E+00</c>.
/// </remarks>
[Microsoft.CodeAnalysis.Embedded]
internal static class RealPrinter
{
    /// <summary>So many digits come back unchanged from any normal double. A pattern is filled from as many.</summary>
    private const int SureDigits = 15;

    /// <summary>With more digits before the point, the shortest form takes an exponent.</summary>
    private const int MaxPlainDigits = 17;
    private const int MaxPlainFloatDigits = 9;

    /// <summary>Below 0.0001 the general format takes an exponent.</summary>
    private const int MinPlainExponent = -4;

    private const int DefaultFixedDecimals = 2;
    private const int DefaultScientificDecimals = 6;
    private const int GroupSize = 3;
    private const string PatternExponent = "E+00";

    /// <exception cref="FormatException">The format is none of those that are known.</exception>
    public static string Print(double value, string? format) =>
        Print(value, BinaryReal.Of(value), format, MaxPlainDigits);

    /// <inheritdoc cref="Print(double, string?)"/>
    public static string Print(float value, string? format) =>
        Print(value, BinaryReal.Of(value), format, MaxPlainFloatDigits);

    private static string Print(double value, BinaryReal size, string? format, int maxPlainDigits)
    {
        if (double.IsNaN(value))
        {
            return "NaN";
        }

        bool isNegative = BitConverter.DoubleToInt64Bits(value) < 0;
        var text = new StringBuilder(isNegative ? "-" : "");
        if (double.IsInfinity(value))
        {
            text.Append("Infinity");
        }
        else if (format is null or "" or "R" or "G" or "G0")
        {
            AppendGeneral(text, ShortestDigits.Of(size), maxPlainDigits);
        }
        else if (format[0] == '0')
        {
            AppendByPattern(text, Significant(Math.Abs(value), SureDigits), format);
        }
        else
        {
            AppendStandard(text, Math.Abs(value), format);
        }

        return text.ToString();
    }

    private static void AppendStandard(StringBuilder text, double size, string format)
    {
        bool hasPrecision = int.TryParse(format[1..], NumberStyles.None, CultureInfo.InvariantCulture, out int count);
        if (!hasPrecision && format.Length > 1)
        {
            throw Unknown(format);
        }

        switch (format[0])
        {
            case 'G' when count > 0:
                AppendGeneral(text, Significant(size, count), count);
                break;
            case 'F' or 'N':
                int decimals = hasPrecision ? count : DefaultFixedDecimals;
                DecimalDigits rounded = ToDecimals(BinaryReal.Of(size), decimals);
                AppendWhole(text, rounded, minDigits: 1, isGrouped: format[0] == 'N');
                AppendFraction(text, rounded, decimals);
                break;
            case 'E':
                int mantissaDecimals = hasPrecision ? count : DefaultScientificDecimals;
                AppendScientific(text, Significant(size, mantissaDecimals + 1), mantissaDecimals, minExponentDigits: 3);
                break;
            default:
                throw Unknown(format);
        }
    }

    private static void AppendByPattern(StringBuilder text, DecimalDigits digits, string pattern)
    {
        bool isScientific = pattern.EndsWith(PatternExponent, StringComparison.Ordinal);
        string mantissa = isScientific ? pattern[..^PatternExponent.Length] : pattern;
        string afterWhole = mantissa.TrimStart('0');
        int minWholeDigits = mantissa.Length - afterWhole.Length;
        string places = afterWhole is ['.', ..] ? afterWhole[1..] : afterWhole;
        string fixedPlaces = places.TrimEnd('#');
        bool hasPoint = places.Length < afterWhole.Length;
        bool isKnown = hasPoint ? fixedPlaces.All(place => place == '0') : places.Length == 0;
        if (!isKnown || (isScientific && minWholeDigits > 1))
        {
            throw Unknown(pattern);
        }

        if (isScientific)
        {
            DecimalDigits kept = digits.Round(places.Length + 1);
            AppendScientific(text, kept, Math.Max(fixedPlaces.Length, kept.Text.Length - 1), minExponentDigits: 2);
            return;
        }

        DecimalDigits rounded = digits.Round(digits.Point + places.Length);
        AppendWhole(text, rounded, minWholeDigits, isGrouped: false);
        AppendFraction(text, rounded, Math.Max(fixedPlaces.Length, rounded.Decimals));
    }

    private static void AppendGeneral(StringBuilder text, DecimalDigits digits, int maxPlainDigits)
    {
        if (digits.Point > maxPlainDigits || digits.Exponent < MinPlainExponent)
        {
            AppendScientific(text, digits, digits.Text.Length - 1, minExponentDigits: 2);
            return;
        }

        AppendWhole(text, digits, minDigits: 1, isGrouped: false);
        AppendFraction(text, digits, digits.Decimals);
    }

    private static void AppendScientific(StringBuilder text, DecimalDigits digits, int decimals, int minExponentDigits)
    {
        text.Append(digits.At(0));
        AppendFraction(text, digits with { Point = 1 }, decimals);
        string exponent = Math.Abs(digits.Exponent).ToString(CultureInfo.InvariantCulture);
        text.Append(digits.Exponent < 0 ? "E-" : "E+").Append(exponent.PadLeft(minExponentDigits, '0'));
    }

    private static void AppendWhole(StringBuilder text, DecimalDigits digits, int minDigits, bool isGrouped)
    {
        for (int remaining = Math.Max(digits.Point, minDigits); remaining > 0; remaining--)
        {
            text.Append(digits.At(digits.Point - remaining));
            if (isGrouped && remaining > 1 && remaining % GroupSize == 1)
            {
                text.Append(',');
            }
        }
    }

    private static void AppendFraction(StringBuilder text, DecimalDigits digits, int decimals)
    {
        if (decimals > 0)
        {
            text.Append('.');
        }

        for (int i = 0; i < decimals; i++)
        {
            text.Append(digits.At(digits.Point + i));
        }
    }

    /// <summary>Rounds the exact value to so many digits.</summary>
    private static DecimalDigits Significant(double size, int count)
    {
        BinaryReal number = BinaryReal.Of(size);
        if (number.Significand == 0)
        {
            return DecimalDigits.Zero;
        }

        // The shortest digits round as the exact ones do, unless they end on the very half.
        DecimalDigits shortest = ShortestDigits.Of(number);
        bool endsOnHalf = shortest.Text.Length == count + 1 && shortest.At(count) == '5';
        if (count <= SureDigits && number.Exponent > BinaryReal.MinExponent && !endsOnHalf)
        {
            return shortest.Round(count);
        }

        // Where the shortest form is a power of ten, as 1E+23, the exact value may have a digit less before its point.
        DecimalDigits finer = ToDecimals(number, count - shortest.Point + 1);
        return finer.Point < shortest.Point ? finer : ToDecimals(number, count - shortest.Point);
    }

    private static DecimalDigits ToDecimals(BinaryReal number, int decimals)
    {
        Ratio scaled = Ratio.Of(number.Significand, number.Exponent, decimals);
        return DecimalDigits.Of(scaled.Round().ToString(CultureInfo.InvariantCulture), -decimals);
    }

    private static FormatException Unknown(string format) =>
        new($"The format '{format}' of a real number is not available on .NET Standard.");
}
