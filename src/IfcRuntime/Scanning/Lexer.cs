using System.Runtime.CompilerServices;
using System.Text;

namespace IfcCodegen.Scanning;

/// <summary>The lexical rules of Part 21 that the scanner and the parser must agree on.</summary>
internal static class Lexer
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsDigit(byte value) => (uint)(value - '0') <= 9;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsLetter(byte value) => (uint)((value | 0x20) - 'a') <= 'z' - 'a';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsWordPart(byte value) => IsLetter(value) || IsDigit(value) || value == '_';

    /// <summary>A user-defined keyword starts with <c>!</c>.</summary>
    public static bool IsWordStart(byte value) => IsLetter(value) || value is (byte)'_' or (byte)'!';

    public static bool IsLineBreak(byte value) => value is (byte)'\n' or (byte)'\r';

    /// <summary>The byte at a position, or zero past the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte At(ReadOnlySpan<byte> text, int position) =>
        (uint)position < (uint)text.Length ? text[position] : (byte)0;

    /// <summary>Passes white space and comments. It stops at a comment that never ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SkipBlank(ReadOnlySpan<byte> text, int position)
    {
        while ((uint)position < (uint)text.Length)
        {
            byte next = text[position];
            if (next <= ' ' && next != 0)
            {
                position++;
            }
            else if (next == '/' && CommentEnd(text, position) is > 0 and var end)
            {
                position = end;
            }
            else
            {
                break;
            }
        }

        return position;
    }

    /// <summary>The position after the comment that starts at a position, or -1 if none starts there or it never ends.</summary>
    public static int CommentEnd(ReadOnlySpan<byte> text, int slash)
    {
        // Without a limit, each of many comments that are left open would search all the rest of the file.
        const int MostOpeningsInside = 16;
        int position = At(text, slash + 1) == '*' ? Math.Min(slash + 3, text.Length) : text.Length;
        for (
            int openings = 0;
            openings <= MostOpeningsInside && text[position..].IndexOf((byte)'/') is >= 0 and var distance;

        )
        {
            position += distance + 1;
            if (text[position - 2] == '*')
            {
                return position;
            }

            openings += At(text, position) == '*' ? 1 : 0;
        }

        return -1;
    }

    /// <summary>The position of the apostrophe that closes the string whose content starts at a position, or the text's length.</summary>
    public static int StringEnd(ReadOnlySpan<byte> text, int start)
    {
        int position = start;
        while (text[position..].IndexOfAny((byte)'\'', (byte)'\\') is >= 0 and var distance)
        {
            position += distance;
            int next = NextInToken(text, position);
            if (text[position] == '\\')
            {
                position = AfterDirective(text, next);
            }
            else if (At(text, next) == '\'')
            {
                position = next + 1;
            }
            else
            {
                return position;
            }
        }

        return text.Length;
    }

    /// <summary>
    /// Whether the apostrophe after <c>\S\</c> is doubled. The standard has it single, and some writers double it;
    /// a second one that stands before a separator closes the string.
    /// </summary>
    public static bool IsDoubledAfterShift(ReadOnlySpan<byte> text, int apostrophe)
    {
        int position = NextInToken(text, apostrophe);
        int following = 0;
        for (; At(text, position) == '\''; position = NextInToken(text, position))
        {
            following++;
        }

        return following % 2 == 1 && At(text, SkipBlank(text, position)) is not ((byte)',' or (byte)')');
    }

    /// <summary>Reads a keyword in upper case, across line breaks, which Part 21 ignores even inside a token.</summary>
    public static string ReadWord(ReadOnlySpan<byte> text, ref int position)
    {
        var word = new StringBuilder();
        for (
            int next = position;
            IsWordPart(At(text, next)) || At(text, next) is (byte)'-' or (byte)'!';
            next = NextInToken(text, next)
        )
        {
            word.Append(char.ToUpperInvariant((char)text[next]));
            position = next + 1;
        }

        return word.ToString();
    }

    /// <summary>Reads the digits of an instance name, across line breaks. Gives -1 if there are none, or too many for 63 bits.</summary>
    public static long ReadId(ReadOnlySpan<byte> text, ref int position)
    {
        long id = -1;
        bool tooLarge = false;
        for (int next = NextInToken(text, position - 1); IsDigit(At(text, next)); next = NextInToken(text, next))
        {
            int digit = text[next] - '0';
            tooLarge |= id > (long.MaxValue - digit) / 10;
            id = (Math.Max(id, 0) * 10) + digit;
            position = next + 1;
        }

        return tooLarge ? -1 : id;
    }

    /// <summary>Whether <c>#12=NAME(</c> or <c>#12=(</c> stands at a position, with nothing but spaces between the parts.</summary>
    public static bool LooksLikeRecord(ReadOnlySpan<byte> text, int position)
    {
        if (At(text, position++) != '#' || !IsDigit(At(text, position)))
        {
            return false;
        }

        position = Skip(text, Skip(text, position, IsDigit), IsSpace);
        return At(text, position) == '='
            && At(text, Skip(text, Skip(text, Skip(text, position + 1, IsSpace), IsWordPart), IsSpace)) == '(';
    }

    /// <summary>A few characters from a position, for a message.</summary>
    public static string Excerpt(ReadOnlySpan<byte> text, int position)
    {
        const int Longest = 40;
        ReadOnlySpan<byte> rest = text[Math.Min(position, text.Length)..];
        rest = rest[..Math.Min(rest.Length, Longest)];
        return Encoding.UTF8.GetString(
            rest.IndexOfAny((byte)'\r', (byte)'\n') is >= 0 and var end ? rest[..end] : rest
        );
    }

    public static int NextInToken(ReadOnlySpan<byte> text, int position)
    {
        do
        {
            position++;
        } while (IsLineBreak(At(text, position)));
        return position;
    }

    /// <summary>Passes the start of an escape, so that a backslash which ends one is not taken to begin another.</summary>
    private static int AfterDirective(ReadOnlySpan<byte> text, int letter)
    {
        int second = NextInToken(text, letter);
        int third = NextInToken(text, second);
        int end = (char)At(text, letter) switch
        {
            '\\' => letter + 1,
            'S' when At(text, second) == '\\' => At(text, third) == '\'' && IsDoubledAfterShift(text, third)
                ? NextInToken(text, third) + 1
                : third + 1,
            'X' when At(text, second) == '\\' => second + 1,
            'X' or 'P' when IsWordPart(At(text, second)) && At(text, third) == '\\' => third + 1,
            _ => letter,
        };
        return Math.Min(end, text.Length);
    }

    private static bool IsSpace(byte value) => value is (byte)' ' or (byte)'\t';

    private static int Skip(ReadOnlySpan<byte> text, int position, Func<byte, bool> passes)
    {
        while (passes(At(text, position)))
        {
            position++;
        }

        return position;
    }
}
