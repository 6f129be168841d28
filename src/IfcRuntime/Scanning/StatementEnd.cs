using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace IfcCodegen.Scanning;

internal enum Ending
{
    Semicolon,

    /// <summary>The next record began first.</summary>
    NoSemicolon,

    /// <summary>A string ran on into the next record.</summary>
    OpenString,

    EndOfFile,
}

/// <summary>Finds where a record or a header entry ends, without parsing it.</summary>
internal static class StatementEnd
{
    /// <summary>The position after the semicolon, or else where reading picks up again.</summary>
    public static int Find(ReadOnlySpan<byte> text, int start, out Ending ending)
    {
        int position = start;
        while ((position = NextDelimiter(text, position)) < text.Length)
        {
            byte delimiter = text[position];
            if (delimiter == ';')
            {
                ending = Ending.Semicolon;
                return position + 1;
            }

            if (delimiter == '\'')
            {
                int close = Lexer.StringEnd(text, position + 1);
                if (
                    Lexer.At(text, close + 1) is not ((byte)',' or (byte)')')
                    && RecordInsideString(text, position, close) is >= 0 and var next
                )
                {
                    ending = Ending.OpenString;
                    return next;
                }

                position = Math.Min(close + 1, text.Length);
            }
            else if (delimiter == '/')
            {
                position = Math.Max(Lexer.CommentEnd(text, position), position + 1);
            }
            else if (NameBefore(text, start, position) is >= 0 and var name)
            {
                ending = Ending.NoSemicolon;
                return name;
            }
            else
            {
                position++;
            }
        }

        ending = Ending.EndOfFile;
        return text.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int NextDelimiter(ReadOnlySpan<byte> text, int position)
    {
        for (; position <= text.Length - Vector128<byte>.Count; position += Vector128<byte>.Count)
        {
            Vector128<byte> block = Vector128.Create(text[position..]);

            // The apostrophe (0x27) and the slash (0x2F) differ in one bit.
            uint found = (
                Vector128.Equals(block, Vector128.Create((byte)';'))
                | Vector128.Equals(block, Vector128.Create((byte)'='))
                | Vector128.Equals(block | Vector128.Create((byte)8), Vector128.Create((byte)'/'))
            ).ExtractMostSignificantBits();
            if (found != 0)
            {
                return position + BitOperations.TrailingZeroCount(found);
            }
        }

        return text[position..].IndexOfAny(";='/"u8) is >= 0 and var distance ? position + distance : text.Length;
    }

    /// <summary>The start of the <c>#12</c> that stands before an equals sign, or -1.</summary>
    private static int NameBefore(ReadOnlySpan<byte> text, int start, int equals)
    {
        ReadOnlySpan<byte> name = text[start..equals].TrimEnd(" \t\r\n"u8);
        int hash = name.LastIndexOfAnyExceptInRange((byte)'0', (byte)'9');
        return hash >= 0 && hash < name.Length - 1 && name[hash] == '#' ? start + hash : -1;
    }

    /// <summary>
    /// For a string that no separator follows, the first record that starts inside it after a line break or a semicolon.
    /// One lost apostrophe would otherwise turn the rest of the file inside out.
    /// </summary>
    private static int RecordInsideString(ReadOnlySpan<byte> text, int open, int close)
    {
        if (close < text.Length && Lexer.At(text, Lexer.SkipBlank(text, close + 1)) is (byte)',' or (byte)')')
        {
            return -1;
        }

        for (int position = open + 1; position < close; position++)
        {
            if (
                text[position] == '#'
                && text[open..position].TrimEnd(" \t"u8)[^1] is (byte)'\n' or (byte)'\r' or (byte)';'
                && Lexer.LooksLikeRecord(text, position)
            )
            {
                return position;
            }
        }

        return -1;
    }
}
