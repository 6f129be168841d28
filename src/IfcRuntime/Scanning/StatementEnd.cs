using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using IfcCodegen.Primitives;

namespace IfcCodegen.Scanning;

/// <summary>How a record or a header entry ends.</summary>
internal enum Ending
{
    Semicolon,

    /// <summary>The next statement began first.</summary>
    NoSemicolon,

    /// <summary>A string ran on into the next statement.</summary>
    OpenString,

    EndOfFile,
}

/// <summary>Finds where a record ends, without parsing it.</summary>
internal static class StatementEnd
{
    /// <summary>The position after the semicolon, or else where reading picks up again.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static int Find(ReadOnlySpan<byte> text, int start, out Ending ending)
    {
        int position = NextDelimiter(text, start);
        while (position < text.Length)
        {
            byte delimiter = text[position];
            if (delimiter == ';')
            {
                int marker = text[position - 1] == ')' ? Lexer.NotFound : MarkerBefore(text, start, position);
                ending = marker == Lexer.NotFound ? Ending.Semicolon : Ending.NoSemicolon;
                return marker == Lexer.NotFound ? position + 1 : marker;
            }

            if (delimiter == '\'')
            {
                int close = Lexer.StringEnd(text, position + 1);
                bool isSound = Lexer.IsSeparator(Lexer.At(text, close + 1));
                int statement = isSound ? Lexer.NotFound : StatementInsideString(text, position, close);
                if (statement != Lexer.NotFound)
                {
                    ending = Ending.OpenString;
                    return statement;
                }

                position = Math.Min(close + 1, text.Length);
            }
            else if (delimiter == '/')
            {
                position = Math.Max(Lexer.CommentEnd(text, position), position + 1);
            }
            else
            {
                int name = NameBefore(text, start, position);
                if (name != Lexer.NotFound)
                {
                    ending = Ending.NoSemicolon;
                    return name;
                }

                position++;
            }

            position = NextDelimiter(text, position);
        }

        ending = Ending.EndOfFile;
        return text.Length;
    }

    /// <summary>The next semicolon, equals sign, apostrophe or slash, or the text's length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int NextDelimiter(ReadOnlySpan<byte> text, int position)
    {
        // The apostrophe and the slash differ in one bit, so with that bit set one comparison finds both.
        const byte DifferingBit = '\'' ^ '/';
        for (; position <= text.Length - Vector128<byte>.Count; position += Vector128<byte>.Count)
        {
            Vector128<byte> block = Vector128.Create(text[position..]);
            Vector128<byte> matches =
                Vector128.Equals(block, Vector128.Create((byte)';'))
                | Vector128.Equals(block, Vector128.Create((byte)'='))
                | Vector128.Equals(block | Vector128.Create(DifferingBit), Vector128.Create((byte)'/'));
            uint found = matches.ExtractMostSignificantBits();
            if (found != 0)
            {
                return position + BitOperations.TrailingZeroCount(found);
            }
        }

        int distance = text[position..].IndexOfAny(";='/"u8);
        return distance < 0 ? text.Length : position + distance;
    }

    /// <summary>The start of the marker, such as <c>ENDSEC</c>, that a semicolon ends, if it ends one.</summary>
    private static int MarkerBefore(ReadOnlySpan<byte> text, int start, int semicolon)
    {
        ReadOnlySpan<byte> before = text[start..semicolon].TrimEnd(" \t\r\n"u8);
        int word = start + before.Length;
        while (word > start && Lexer.IsKeywordPart(text[word - 1]))
        {
            word--;
        }

        return Statement.KeywordAt(text, word) is null ? Lexer.NotFound : word;
    }

    /// <summary>The start of the <c>#12</c> that stands before an equals sign, if one does.</summary>
    private static int NameBefore(ReadOnlySpan<byte> text, int start, int equals)
    {
        ReadOnlySpan<byte> name = text[start..equals].TrimEnd(" \t\r\n"u8);
        int hash = name.LastIndexOfAnyExceptInRange((byte)'0', (byte)'9');
        bool endsInDigits = hash >= 0 && hash < name.Length - 1;
        return endsInDigits && name[hash] == '#' ? start + hash : Lexer.NotFound;
    }

    /// <summary>
    /// For a string that no separator follows, the first statement that starts inside it after a line break or a
    /// semicolon. One lost apostrophe would otherwise turn the rest of the file inside out.
    /// </summary>
    private static int StatementInsideString(ReadOnlySpan<byte> text, int open, int close)
    {
        if (close < text.Length && Lexer.IsSeparator(Lexer.At(text, Lexer.SkipBlank(text, close + 1))))
        {
            return Lexer.NotFound;
        }

        for (int position = open + 1; position < close; position++)
        {
            if (Statement.AnyStartsAt(text, position) && EndsStatement(text[open..position]))
            {
                return position;
            }
        }

        return Lexer.NotFound;
    }

    private static bool EndsStatement(ReadOnlySpan<byte> text) =>
        text.TrimEnd(" \t"u8)[^1] is (byte)'\n' or (byte)'\r' or (byte)';';
}
