namespace IfcCodegen.Scanning;

/// <summary>
/// Finds where a header entry ends. People type into the header, and it names the schema, so damage to one entry must
/// never reach the next. This takes more care than <see cref="StatementEnd"/> can afford for records.
/// </summary>
internal static class HeaderEntryEnd
{
    /// <summary>The position after the entry whose opening parenthesis stands at a position.</summary>
    public static int Find(ReadOnlySpan<byte> text, string keyword, int open, out Ending ending)
    {
        int end = open + 1;
        int position = Lexer.SkipBlank(text, end);
        while (position < text.Length && !Statement.AnyStartsAt(text, position))
        {
            end = Lexer.AfterByteOrString(text, position);
            if (text[position] == ';')
            {
                ending = Ending.Semicolon;
                return end;
            }

            bool isString = text[position] == '\'';
            position = Lexer.SkipBlank(text, end);
            if (isString && !Lexer.IsSeparator(Lexer.At(text, position)))
            {
                return FindIgnoringStrings(text, keyword, open, out ending);
            }
        }

        ending = position < text.Length ? Ending.NoSemicolon : Ending.EndOfFile;
        return end;
    }

    /// <summary>After a stray or a lost apostrophe, only the start of the next statement can be trusted.</summary>
    private static int FindIgnoringStrings(ReadOnlySpan<byte> text, string keyword, int open, out Ending ending)
    {
        int next = open + 1;
        while (next < text.Length && !Statement.AnyStartsAt(text, next))
        {
            next++;
        }

        if (Statement.IsFileEntry(keyword))
        {
            next = PastRecordsInHeader(text, next);
        }

        for (int position = open; position < next; position++)
        {
            if (text[position] == ';' && Lexer.SkipBlank(text, position + 1) >= next)
            {
                ending = Ending.Semicolon;
                return position + 1;
            }
        }

        ending = next < text.Length ? Ending.NoSemicolon : Ending.EndOfFile;
        return text[..next].TrimEnd(" \t\r\n"u8).Length;
    }

    /// <summary>What looks like a record is a part of the damaged entry if the header goes on after it.</summary>
    private static int PastRecordsInHeader(ReadOnlySpan<byte> text, int start)
    {
        int next = Statement.FindNext(text, start, out string keyword);
        if (keyword == Statement.SectionEnd)
        {
            Statement.FindNext(text, next + 1, out string section);
            return section is Statement.Data or Statement.Anchor or Statement.Reference ? next : start;
        }

        return Statement.IsFileEntry(keyword) ? next : start;
    }
}
