using System.Buffers.Text;
using System.Runtime.CompilerServices;
using IfcCodegen.Primitives;

namespace IfcCodegen.Scanning;

/// <summary>Reads numbers, correctly rounded.</summary>
internal static class NumberReader
{
    private const int SafeDigits = 18;
    private const long LargestExactInteger = 1L << 53;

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

    /// <summary>Reads a number in strict form that a comma or a parenthesis follows. Otherwise it gives zero and leaves the position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong ReadStrict(ReadOnlySpan<byte> text, ref int position)
    {
        int start = position;
        bool negative = text[start] == '-';
        int first = negative ? start + 1 : start;
        int next = first;
        long digits = ReadDigits(text, ref next, 0);
        int digitCount = next - first;
        if (digitCount == 0)
        {
            return 0;
        }

        if (Lexer.At(text, next) != '.')
        {
            if (digitCount > SafeDigits || !Slot.FitsPayload(digits) || !IsSeparator(Lexer.At(text, next)))
            {
                return 0;
            }

            position = next;
            return Slot.Make(Tag.Integer, negative ? -digits : digits);
        }

        int fraction = ++next;
        digits = ReadDigits(text, ref next, digits);
        digitCount += next - fraction;
        long scale = next - fraction;
        if (Lexer.At(text, next) == 'E')
        {
            byte sign = Lexer.At(text, ++next);
            int exponentStart = next += sign is (byte)'-' or (byte)'+' ? 1 : 0;
            long exponent = ReadDigits(text, ref next, 0);
            if (next - exponentStart is 0 or > SafeDigits)
            {
                return 0;
            }

            scale += sign == '-' ? exponent : -exponent;
        }

        if (!IsSeparator(Lexer.At(text, next)))
        {
            return 0;
        }

        double value;
        if (digitCount <= SafeDigits && digits <= LargestExactInteger && (ulong)scale < (ulong)ExactPowersOfTen.Length)
        {
            // Both operands are exact, so the one division rounds correctly.
            value = digits / ExactPowersOfTen[(int)scale];
            value = negative ? -value : value;
        }
        else if (!TryReadReal(text[start..next], out value))
        {
            return 0;
        }

        position = next;
        return Slot.FromReal(value);
    }

    /// <summary>Reads any plain spelling of a finite real, such as <c>3E-1</c> or <c>.5</c>.</summary>
    public static bool TryReadReal(ReadOnlySpan<byte> token, out double value) =>
        Utf8Parser.TryParse(token, out value, out int used) && used == token.Length && double.IsFinite(value);

    public static bool TryReadInteger(ReadOnlySpan<byte> token, out long value) =>
        Utf8Parser.TryParse(token, out value, out int used) && used == token.Length;

    /// <summary>Whether a real has a digit before its point, and its exponent a capital E.</summary>
    public static bool IsStrictReal(ReadOnlySpan<byte> token) =>
        token.IndexOf((byte)'.') is > 0 and var point && Lexer.IsDigit(token[point - 1]) && !token.Contains((byte)'e');

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSeparator(byte value) => value is (byte)',' or (byte)')';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long ReadDigits(ReadOnlySpan<byte> text, ref int position, long value)
    {
        int next = position;
        for (; (uint)next < (uint)text.Length && Lexer.IsDigit(text[next]); next++)
        {
            value = (value * 10) + (text[next] - '0');
        }

        position = next;
        return value;
    }
}
