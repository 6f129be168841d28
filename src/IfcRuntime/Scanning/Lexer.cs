using System.Runtime.CompilerServices;
using System.Text;
using IfcCodegen.Primitives;

namespace IfcCodegen.Scanning;

/// <summary>The lexical rules of Part 21 that the scanner and the parser must agree on.</summary>
internal static class Lexer
{
    /// <summary>What a search gives where it finds nothing.</summary>
    public const int NotFound = -1;

    /// <summary>The one bit in which an ASCII letter differs from its capital.</summary>
    public const int LowerCaseBit = 0x20;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsDigit(byte value) => (uint)(value - '0') <= 9;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsLetter(byte value) => (uint)((value | LowerCaseBit) - 'a') <= 'z' - 'a';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsWordPart(byte value) => IsLetter(value) || IsDigit(value) || value == '_';

    /// <summary>A user-defined keyword starts with <c>!</c>.</summary>
    public static bool IsWordStart(byte value) => IsLetter(value) || value is (byte)'_' or (byte)'!';

    /// <summary>The hyphen is that of <c>ISO-10303-21</c>.</summary>
    public static bool IsKeywordPart(byte value) => IsWordPart(value) || value is (byte)'-' or (byte)'!';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsLineBreak(byte value) => value is (byte)'\n' or (byte)'\r';

    /// <summary>Whether a byte is one of the two that may follow a value: a comma or a closing parenthesis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSeparator(byte value) => value is (byte)',' or (byte)')';

    public static bool HasLowerCase(ReadOnlySpan<byte> text) => text.ContainsAnyInRange((byte)'a', (byte)'z');

    /// <summary>By how much a byte changes the number of open parentheses.</summary>
    public static int NestingChange(byte value) =>
        value switch
        {
            (byte)'(' => 1,
            (byte)')' => -1,
            _ => 0,
        };

    /// <summary>The byte at a position, or zero past the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte At(ReadOnlySpan<byte> text, int position) =>
        (uint)position < (uint)text.Length ? text[position] : (byte)0;

    /// <summary>Passes white space, comments and print directives. It stops at a comment that never ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SkipBlank(ReadOnlySpan<byte> text, int position)
    {
        while ((uint)position < (uint)text.Length)
        {
            byte next = text[position];
            if (next <= ' ' && next != 0)
            {
                position++;
                continue;
            }

            if (next is not ((byte)'/' or (byte)'\\'))
            {
                break;
            }

            int end = CommentOrDirectiveEnd(text, position);
            if (end == NotFound)
            {
                break;
            }

            position = end;
        }

        return position;
    }

    /// <summary>
    /// The position after the comment that starts at a position, or <see cref="NotFound"/> if none starts there or it
    /// never ends.
    /// </summary>
    public static int CommentEnd(ReadOnlySpan<byte> text, int slash)
    {
        // Without a limit, each of many comments that are left open would search all the rest of the file.
        const int MaxOpeningsInside = 16;
        if (At(text, slash + 1) != '*')
        {
            return NotFound;
        }

        // The slash in "/*/" closes nothing, so the search starts after it.
        int position = Math.Min(slash + "/*/".Length, text.Length);
        int openings = 0;
        while (openings <= MaxOpeningsInside)
        {
            int distance = text[position..].IndexOf((byte)'/');
            if (distance < 0)
            {
                break;
            }

            position += distance + 1;
            if (text[position - 2] == '*')
            {
                return position;
            }

            if (At(text, position) == '*')
            {
                openings++;
            }
        }

        return NotFound;
    }

    /// <summary>
    /// The position of the apostrophe that closes the string whose content starts at a position, or the text's length.
    /// </summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static int StringEnd(ReadOnlySpan<byte> text, int start)
    {
        int position = start;
        while (true)
        {
            int distance = text[position..].IndexOfAny((byte)'\'', (byte)'\\');
            if (distance < 0)
            {
                return text.Length;
            }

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
    }

    /// <summary>The position after the byte at a position, or after the whole string if one starts there.</summary>
    public static int AfterByteOrString(ReadOnlySpan<byte> text, int position)
    {
        int last = text[position] == '\'' ? StringEnd(text, position + 1) : position;
        return Math.Min(last + 1, text.Length);
    }

    /// <summary>Reads a keyword in upper case, across line breaks, which Part 21 ignores even inside a token.</summary>
    public static string ReadWord(ReadOnlySpan<byte> text, ref int position)
    {
        var word = new StringBuilder();
        for (int next = position; IsKeywordPart(At(text, next)); next = NextInToken(text, next))
        {
            word.Append(char.ToUpperInvariant((char)text[next]));
            position = next + 1;
        }

        return word.ToString();
    }

    /// <summary>
    /// Reads the digits of an instance name, across line breaks. Gives <see cref="NotFound"/> if there are none, or
    /// too many for 63 bits.
    /// </summary>
    public static long ReadId(ReadOnlySpan<byte> text, ref int position)
    {
        long id = 0;
        bool hasDigits = false;
        bool isTooLarge = false;
        for (int next = NextInToken(text, position - 1); IsDigit(At(text, next)); next = NextInToken(text, next))
        {
            int digit = text[next] - '0';
            isTooLarge |= id > (long.MaxValue - digit) / 10;
            id = (id * 10) + digit;
            hasDigits = true;
            position = next + 1;
        }

        return hasDigits && !isTooLarge ? id : NotFound;
    }

    /// <summary>
    /// Whether <c>#12=NAME(</c> or <c>#12=(</c> stands at a position, with nothing but spaces between the parts.
    /// </summary>
    public static bool LooksLikeRecord(ReadOnlySpan<byte> text, int position)
    {
        if (At(text, position) != '#' || !IsDigit(At(text, position + 1)))
        {
            return false;
        }

        int afterName = SkipWhile(text, position + 1, IsDigit);
        int equals = SkipWhile(text, afterName, IsSpace);
        if (At(text, equals) != '=')
        {
            return false;
        }

        int keyword = SkipWhile(text, equals + 1, IsSpace);
        bool isUserDefined = At(text, keyword) == '!';
        int afterKeyword = SkipWhile(text, isUserDefined ? keyword + 1 : keyword, IsWordPart);
        return At(text, SkipWhile(text, afterKeyword, IsSpace)) == '(';
    }

    /// <summary>A few characters from a position to the end of its line, for a message.</summary>
    public static string Excerpt(ReadOnlySpan<byte> text, int position)
    {
        const int MaxBytes = 40;
        ReadOnlySpan<byte> rest = text[Math.Min(position, text.Length)..];
        rest = rest[..Math.Min(rest.Length, MaxBytes)];
        int lineEnd = rest.IndexOfAny((byte)'\r', (byte)'\n');
        return Encoding.UTF8.GetString(lineEnd < 0 ? rest : rest[..lineEnd]);
    }

    /// <summary>The position of the next byte that is no line break.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int NextInToken(ReadOnlySpan<byte> text, int position)
    {
        do
        {
            position++;
        } while (IsLineBreak(At(text, position)));
        return position;
    }

    /// <summary>
    /// Whether a text starts with <c>\N\</c> or <c>\F\</c>, which break a line or a page in print only.
    /// </summary>
    public static bool IsPrintDirective(ReadOnlySpan<byte> text) =>
        text is [(byte)'\\', (byte)'N' or (byte)'F', (byte)'\\', ..];

    public static byte[] WithoutLineBreaks(ReadOnlySpan<byte> token) =>
        Array.FindAll(token.ToArray(), value => !IsLineBreak(value));

    /// <summary>
    /// Passes the start of an escape, so that a backslash which ends one, as in <c>\X0\</c>, is not taken to begin
    /// another.
    /// </summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private static int AfterDirective(ReadOnlySpan<byte> text, int letter)
    {
        int second = NextInToken(text, letter);
        int third = NextInToken(text, second);
        int end = (char)At(text, letter) switch
        {
            '\\' => letter + 1,
            'S' when At(text, second) == '\\' && IsDoubledApostrophe(text, third) => NextInToken(text, third) + 1,
            'S' when At(text, second) == '\\' => third + 1,
            'X' or 'N' or 'F' when At(text, second) == '\\' => second + 1,
            'X' or 'P' when IsWordPart(At(text, second)) && At(text, third) == '\\' => third + 1,
            _ => letter,
        };
        return Math.Min(end, text.Length);
    }

    /// <summary>
    /// Whether the character after <c>\S\</c> is an apostrophe that was doubled. The standard has it single, and some
    /// writers double it. A second one that stands before a separator closes the string.
    /// </summary>
    private static bool IsDoubledApostrophe(ReadOnlySpan<byte> text, int shifted)
    {
        if (At(text, shifted) != '\'')
        {
            return false;
        }

        int position = NextInToken(text, shifted);
        int following = 0;
        while (At(text, position) == '\'')
        {
            following++;
            position = NextInToken(text, position);
        }

        return following % 2 == 1 && !IsSeparator(At(text, SkipBlank(text, position)));
    }

    private static int CommentOrDirectiveEnd(ReadOnlySpan<byte> text, int position)
    {
        if (text[position] == '/')
        {
            return CommentEnd(text, position);
        }

        return IsPrintDirective(text[position..]) ? position + @"\N\".Length : NotFound;
    }

    private static bool IsSpace(byte value) => value is (byte)' ' or (byte)'\t';

    private static int SkipWhile(ReadOnlySpan<byte> text, int position, Func<byte, bool> passes)
    {
        while (passes(At(text, position)))
        {
            position++;
        }

        return position;
    }
}
