using System.Globalization;

namespace IfcCodegen.Portable;

/// <summary>
/// Reads a real as .NET 10 does in the invariant culture: to the nearest double, and to infinity if it is too large.
/// .NET Framework misses the last bit of some numbers, refuses those that are too large, and drops the sign of a zero.
/// </summary>
[Microsoft.CodeAnalysis.Embedded]
internal static class RealParser
{
    private const string WhiteSpace = " \t\n\v\f\r";

    /// <summary>Any exponent beyond this gives zero or infinity, however many digits a text has to make up for it.</summary>
    private const long MaxExponent = 1_000_000_000_000;

    /// <summary>Reads what <see cref="NumberStyles.Float"/> allows, and the words for infinity and NaN.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out double value)
    {
        ReadOnlySpan<char> number = text.TrimEnd('\0').Trim(WhiteSpace.AsSpan());
        return TryParseNumber(number, out value) || TryParseWord(text.Trim(), out value);
    }

    /// <summary>Reads a sign, digits with or without a point, and an exponent. Nothing else may be in the text.</summary>
    public static bool TryParseNumber(ReadOnlySpan<char> text, out double value)
    {
        value = 0;
        bool isNegative = TakeSign(ref text);
        ReadOnlySpan<char> whole = TakeDigits(ref text);
        ReadOnlySpan<char> fraction = [];
        if (text is ['.', ..])
        {
            text = text[1..];
            fraction = TakeDigits(ref text);
        }

        if (whole.IsEmpty && fraction.IsEmpty)
        {
            return false;
        }

        if (!TryReadExponent(text, out long exponent))
        {
            return false;
        }

        double size = NearestDouble.To(whole, fraction, exponent);
        value = isNegative ? -size : size;
        return true;
    }

    private static bool TryParseWord(ReadOnlySpan<char> text, out double value)
    {
        bool isNegative = TakeSign(ref text);
        if (text.Equals("Infinity".AsSpan(), StringComparison.OrdinalIgnoreCase))
        {
            value = isNegative ? double.NegativeInfinity : double.PositiveInfinity;
            return true;
        }

        bool isNaN = text.Equals("NaN".AsSpan(), StringComparison.OrdinalIgnoreCase);
        value = isNaN ? double.NaN : 0;
        return isNaN;
    }

    private static bool TryReadExponent(ReadOnlySpan<char> text, out long exponent)
    {
        exponent = 0;
        if (text is not ['E' or 'e', ..])
        {
            return text.IsEmpty;
        }

        text = text[1..];
        bool isNegative = TakeSign(ref text);
        ReadOnlySpan<char> digits = TakeDigits(ref text);
        foreach (char digit in digits)
        {
            exponent = Math.Min((exponent * 10) + (digit - '0'), MaxExponent);
        }

        exponent = isNegative ? -exponent : exponent;
        return !digits.IsEmpty && text.IsEmpty;
    }

    /// <summary>Whether it was a minus.</summary>
    private static bool TakeSign(ref ReadOnlySpan<char> text)
    {
        bool isNegative = text is ['-', ..];
        if (text is ['-' or '+', ..])
        {
            text = text[1..];
        }

        return isNegative;
    }

    private static ReadOnlySpan<char> TakeDigits(scoped ref ReadOnlySpan<char> text)
    {
        int count = 0;
        while (count < text.Length && text[count] is >= '0' and <= '9')
        {
            count++;
        }

        ReadOnlySpan<char> digits = text[..count];
        text = text[count..];
        return digits;
    }
}
