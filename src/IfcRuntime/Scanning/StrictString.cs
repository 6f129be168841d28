using System.Runtime.CompilerServices;
using IfcCodegen.Primitives;

namespace IfcCodegen.Scanning;

/// <summary>
/// Reads without allocating a string that has nothing to be noted, and only the common escapes. Any other is left to
/// <see cref="StringDecoder"/>, which gives the same characters for these.
/// </summary>
internal static class StrictString
{
    private const int UpperHalf = 0x80;
    private const int DigitsPerByte = 2;
    private const int DigitsPerCharacter = 4;

    /// <summary>Gives the position of the closing apostrophe, or else <see cref="Lexer.NotFound"/>.</summary>
    /// <param name="text">The text around the string. A separator must follow the string in it.</param>
    /// <param name="position">A position in the string that is not inside an escape.</param>
    /// <param name="characters">Takes as many characters as it has room for.</param>
    /// <param name="count">The number of all the characters.</param>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static int Read(ReadOnlySpan<byte> text, int position, Span<char> characters, out int count)
    {
        count = 0;
        while (position != Lexer.NotFound)
        {
            int special = EightBytes.NextSpecialInString(text, position);
            int room = Math.Min(special - position, characters.Length - count);
            for (int i = 0; i < room; i++)
            {
                characters[count + i] = (char)text[position + i];
            }

            count += special - position;
            if (Lexer.At(text, special) == '\'' && Lexer.IsSeparator(Lexer.At(text, special + 1)))
            {
                return special;
            }

            int length = ReadEscape(text[special..], characters, ref count);
            position = length == Lexer.NotFound ? Lexer.NotFound : special + length;
        }

        return Lexer.NotFound;
    }

    /// <summary>
    /// Whether two strings differ before either has an escape or ends. Each text starts with its string's content.
    /// </summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static bool StartDifferently(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right)
    {
        for (int position = 0; ; position += EightBytes.Count)
        {
            ulong ofLeft = EightBytes.At(left, position);
            ulong ofRight = EightBytes.At(right, position);
            ulong special = EightBytes.MarkSpecialInString(ofLeft) | EightBytes.MarkSpecialInString(ofRight);
            if (special != 0 || ofLeft != ofRight)
            {
                return EightBytes.CountBefore(ofLeft ^ ofRight) < EightBytes.CountBefore(special);
            }
        }
    }

    /// <summary>Gives the length of the escape that a text starts with, or <see cref="Lexer.NotFound"/>.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private static int ReadEscape(ReadOnlySpan<byte> text, Span<char> characters, ref int count)
    {
        switch (text)
        {
            case [(byte)'\'', (byte)'\'', ..] or [(byte)'\\', (byte)'\\', ..]:
                Add(text[0], characters, ref count);
                return "''".Length;
            case [(byte)'\\', (byte)'S', (byte)'\\', >= (byte)' ' and <= (byte)'~' and not (byte)'\'', ..]:
                Add(text[@"\S\".Length] + UpperHalf, characters, ref count);
                return @"\S\c".Length;
            case [(byte)'\\', (byte)'X', (byte)'\\', ..]:
                int code = HexAt(text, @"\X\".Length, DigitsPerByte);
                Add(code, characters, ref count);
                return code == Lexer.NotFound ? Lexer.NotFound : @"\X\hh".Length;
            case [(byte)'\\', (byte)'X', (byte)'2', (byte)'\\', ..]:
                return ReadRun(text, characters, ref count);
            default:
                return Lexer.NotFound;
        }
    }

    /// <summary>Reads <c>\X2\hhhh\X0\</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ReadRun(ReadOnlySpan<byte> text, Span<char> characters, ref int count)
    {
        int position = @"\X2\".Length;
        while (Lexer.At(text, position) != '\\')
        {
            int code = HexAt(text, position, DigitsPerCharacter);
            if (code == Lexer.NotFound || char.IsSurrogate((char)code))
            {
                return Lexer.NotFound;
            }

            Add(code, characters, ref count);
            position += DigitsPerCharacter;
        }

        bool isClosed = text[position..] is [_, (byte)'X', (byte)'0', (byte)'\\', ..];
        return isClosed ? position + @"\X0\".Length : Lexer.NotFound;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int HexAt(ReadOnlySpan<byte> text, int start, int digitCount)
    {
        int code = 0;
        for (int position = start; position < start + digitCount; position++)
        {
            byte digit = Lexer.At(text, position);
            bool isLetter = digit is >= (byte)'A' and <= (byte)'F';
            if (!isLetter && !Lexer.IsDigit(digit))
            {
                return Lexer.NotFound;
            }

            code = (code * 16) + (isLetter ? digit - 'A' + 10 : digit - '0');
        }

        return code;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(int code, Span<char> characters, ref int count)
    {
        if (count < characters.Length)
        {
            characters[count] = (char)code;
        }

        count++;
    }
}
