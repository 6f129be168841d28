using System.Buffers.Text;
using System.Runtime.CompilerServices;
using IfcCodegen.Primitives;

namespace IfcCodegen.Scanning;

/// <summary>Reads numbers, correctly rounded.</summary>
internal static class NumberReader
{
    /// <summary>A number of this many digits always fits a <c>long</c>.</summary>
    private const int MaxSafeDigits = 18;

    /// <summary>Up to here a <c>double</c> holds every integer.</summary>
    public const long MaxExactInteger = 1L << 53;

    /// <summary>What <see cref="ReadStrict"/> gives for any other text. No number has this slot.</summary>
    public const ulong NotStrict = 0;

    private static ReadOnlySpan<int> WholePowersOfTen =>
        [1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000];

    private static ReadOnlySpan<double> ExactPowersOfTen =>
        [
            1e0,
            1e1,
            1e2,
            1e3,
            1e4,
            1e5,
            1e6,
            1e7,
            1e8,
            1e9,
            1e10,
            1e11,
            1e12,
            1e13,
            1e14,
            1e15,
            1e16,
            1e17,
            1e18,
            1e19,
            1e20,
            1e21,
            1e22,
        ];

    /// <summary>
    /// Reads a number in strict form that a separator follows. Otherwise it gives <see cref="NotStrict"/> and leaves
    /// the position.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong ReadStrict(ReadOnlySpan<byte> text, ref int position)
    {
        int start = position;
        bool isNegative = text[start] == '-';
        int first = isNegative ? start + 1 : start;
        int next = first;
        long digits = ReadDigits(text, ref next, 0);
        int digitCount = next - first;
        if (digitCount == 0)
        {
            return NotStrict;
        }

        if (Lexer.At(text, next) != '.')
        {
            if (digitCount > MaxSafeDigits || !Slot.FitsPayload(digits) || !Lexer.IsSeparator(Lexer.At(text, next)))
            {
                return NotStrict;
            }

            position = next;
            return Slot.Make(Tag.Integer, isNegative ? -digits : digits);
        }

        next++;
        int fractionStart = next;
        digits = ReadDigits(text, ref next, digits);
        digitCount += next - fractionStart;

        // The number is its digits, divided by ten to this power.
        long scale = next - fractionStart;
        if (Lexer.At(text, next) == 'E')
        {
            byte sign = Lexer.At(text, next + 1);
            next += sign is (byte)'-' or (byte)'+' ? 2 : 1;
            int exponentStart = next;
            long exponent = ReadDigits(text, ref next, 0);
            if (!IsSafeDigitCount(next - exponentStart))
            {
                return NotStrict;
            }

            scale += sign == '-' ? exponent : -exponent;
        }

        if (!Lexer.IsSeparator(Lexer.At(text, next)))
        {
            return NotStrict;
        }

        double value;
        if (digitCount <= MaxSafeDigits && digits <= MaxExactInteger && (ulong)scale < (ulong)ExactPowersOfTen.Length)
        {
            // Clinger's fast path: both operands are exact, so the one division rounds correctly.
            value = digits / ExactPowersOfTen[(int)scale];
            value = isNegative ? -value : value;
        }
        else if (!TryReadReal(text[start..next], out value))
        {
            return NotStrict;
        }

        position = next;
        return Slot.FromReal(value);
    }

    /// <summary>Reads any plain spelling of a finite real, such as <c>3E-1</c> or <c>.5</c>.</summary>
    public static bool TryReadReal(ReadOnlySpan<byte> token, out double value) =>
        RealText.TryParseFinite(token, out value);

    public static bool TryReadInteger(ReadOnlySpan<byte> token, out long value) =>
        Utf8Parser.TryParse(token, out value, out int used) && used == token.Length;

    /// <summary>Whether a real has a digit before its point, and its exponent a capital E.</summary>
    public static bool IsStrictReal(ReadOnlySpan<byte> token)
    {
        int point = token.IndexOf((byte)'.');
        return point > 0 && Lexer.IsDigit(token[point - 1]) && !token.Contains((byte)'e');
    }

    /// <summary>Whether there is at least one digit, and too few to overflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSafeDigitCount(int count) => (uint)(count - 1) < MaxSafeDigits;

    /// <summary>Appends the digits at a position to a value, with no test for overflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long ReadDigits(ReadOnlySpan<byte> text, ref int position, long value)
    {
        int count;
        do
        {
            ulong bytes = EightBytes.At(text, position);
            count = EightBytes.CountBefore(EightBytes.MarkNonDigits(bytes));
            value = (value * WholePowersOfTen[count]) + EightBytes.ValueOfDigits(bytes, count);
            position += count;
        } while (count == EightBytes.Count);
        return value;
    }
}
