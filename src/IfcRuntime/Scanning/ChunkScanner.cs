using System.Text;

namespace IfcCodegen.Scanning;

/// <param name="Id">The number after <c>#</c>.</param>
/// <param name="Offset">Where the record starts.</param>
/// <param name="Keyword">An index into the keywords of its own stretch.</param>
internal readonly record struct ScannedRow(long Id, long Offset, int Keyword);

/// <summary>
/// Finds the records that start in one stretch of a file. Between statements it has no state, so the stretches
/// give the result of one long scan whenever each ends exactly where the next one starts.
/// </summary>
internal sealed class ChunkScanner(SourceText source, List<ScannedRow> rows, long start, long limit)
{
    private readonly List<string> _keywords = [];
    private readonly Dictionary<string, int> _numbers = new(StringComparer.Ordinal);

    public long Start => start;

    /// <summary>Where the first statement after this stretch starts.</summary>
    public long End { get; private set; }

    public List<ScannedRow> Rows => rows;

    /// <summary>What the type numbers of this stretch's rows stand for.</summary>
    public IReadOnlyList<string> Keywords => _keywords;

    public List<Statement> Statements { get; } = [];

    public List<SyntaxNote> Notes { get; } = [];

    public void Run()
    {
        var table = new KeywordTable(NumberOf);
        ReadOnlySpan<byte> text = source.From(start);
        int stop = (int)(limit - start);
        int position = Lexer.SkipBlank(text, 0);
        while (position < stop)
        {
            position = text[position] == '#' ? ScanRecord(text, position, table) : ScanStatement(text, position);
            position = Lexer.SkipBlank(text, position);
        }

        End = start + position;
    }

    /// <summary>Passes the <c>#12=</c> of a record that the scanner accepted.</summary>
    public static int AfterName(ReadOnlySpan<byte> record)
    {
        int position = 1;
        while (Lexer.IsDigit(record[position]))
        {
            position++;
        }

        if (record[position] != '=')
        {
            position = 1;
            Lexer.ReadId(record, ref position);
            position = Lexer.SkipBlank(record, position);
        }

        return position + 1;
    }

    private int ScanRecord(ReadOnlySpan<byte> text, int hash, KeywordTable table)
    {
        const int SafeDigits = 18;
        int position = hash + 1;
        long id = 0;
        while (Lexer.IsDigit(Lexer.At(text, position)))
        {
            id = (id * 10) + (text[position++] - '0');
        }

        if (Lexer.At(text, position) != '=' || (uint)(position - hash - 2) >= SafeDigits)
        {
            position = hash + 1;
            id = Lexer.ReadId(text, ref position);
            position = Lexer.SkipBlank(text, position);
            if (id < 0 || Lexer.At(text, position) != '=')
            {
                return SkipJunk(text, hash);
            }
        }

        int keyword = position = Lexer.SkipBlank(text, position + 1);
        while (Lexer.IsWordPart(Lexer.At(text, position)))
        {
            position++;
        }

        bool isUsual = position > keyword && Lexer.At(text, position) == '(';
        int end = StatementEnd.Find(text, position, out Ending ending);
        rows.Add(
            new ScannedRow(
                id,
                start + hash,
                isUsual ? table.Find(text[keyword..position]).Number : NumberOf(UnusualKeyword(text[..end], keyword))
            )
        );
        if (ending != Ending.Semicolon)
        {
            NoteEnding(hash, $"#{id}", ending);
        }

        return end;
    }

    /// <summary>A keyword with a gap in or after it, or the parts of a complex instance, each followed by <c>+</c>.</summary>
    private static string UnusualKeyword(ReadOnlySpan<byte> record, int position)
    {
        if (Lexer.At(record, position) != '(')
        {
            return Lexer.ReadWord(record, ref position);
        }

        var parts = new StringBuilder();
        for (int depth = 0; (position = Lexer.SkipBlank(record, position)) < record.Length; )
        {
            byte next = record[position];
            if (depth == 1 && Lexer.IsWordStart(next))
            {
                parts.Append(Lexer.ReadWord(record, ref position)).Append('+');
            }
            else
            {
                depth +=
                    next == '(' ? 1
                    : next == ')' ? -1
                    : 0;
                position = (next == '\'' ? Lexer.StringEnd(record, position + 1) : position) + 1;
            }
        }

        return parts.ToString();
    }

    private int ScanStatement(ReadOnlySpan<byte> text, int first)
    {
        int position = first;
        string keyword = Lexer.IsWordStart(text[first]) ? Lexer.ReadWord(text, ref position) : "";
        int next = Lexer.SkipBlank(text, position);
        int end;
        if (keyword.Length > 0 && Lexer.At(text, next) == '(')
        {
            end = StatementEnd.Find(text, next, out Ending ending);
            if (ending != Ending.Semicolon)
            {
                NoteEnding(first, keyword, ending);
            }
        }
        else if (Statement.IsUnreadSection(keyword))
        {
            end = text[position..].IndexOf("ENDSEC"u8) is >= 0 and var length ? position + length : text.Length;
        }
        else if (Statement.IsMarker(keyword))
        {
            end = Lexer.At(text, next) == ';' ? next + 1 : position;
            if (end == position)
            {
                NoteEnding(first, keyword, Ending.NoSemicolon);
            }
        }
        else
        {
            return SkipJunk(text, first);
        }

        Statements.Add(new Statement(keyword, start + first, start + position, start + end));
        return end;
    }

    /// <summary>Notes text that is no statement, and passes it up to the next record or the next marker that starts a line or follows a semicolon.</summary>
    private int SkipJunk(ReadOnlySpan<byte> text, int first)
    {
        Notes.Add(
            SyntaxNote.Error(
                start + first,
                SyntaxRules.Record,
                text[first..].StartsWith("/*"u8)
                    ? "A comment never ends. Reading picks up at the next record."
                    : $"Expected a record, such as #1=NAME(...);, but found \"{Lexer.Excerpt(text, first)}\"."
            ) with
            {
                IsSkippedText = true,
            }
        );
        for (int position = first + 1; position < text.Length; position++)
        {
            if (text[position] == '#' && Lexer.LooksLikeRecord(text, position))
            {
                return position;
            }

            int after = position;
            if (
                text[position - 1] is (byte)';' or (byte)'\n' or (byte)'\r'
                && Lexer.IsLetter(text[position])
                && Lexer.ReadWord(text[..Math.Min(text.Length, position + 32)], ref after) is var word
                && (Statement.IsMarker(word) || word.StartsWith("FILE_", StringComparison.Ordinal))
            )
            {
                return position;
            }
        }

        return text.Length;
    }

    private void NoteEnding(int position, string statement, Ending ending) =>
        Notes.Add(
            SyntaxNote.Error(
                start + position,
                SyntaxRules.Record,
                ending switch
                {
                    Ending.NoSemicolon => $"{statement} does not end with a semicolon.",
                    Ending.OpenString => $"A string in {statement} is never closed.",
                    _ => $"The file ends in the middle of {statement}.",
                }
            )
        );

    private int NumberOf(string keyword)
    {
        if (!_numbers.TryGetValue(keyword, out int number))
        {
            _numbers[keyword] = number = _keywords.Count;
            _keywords.Add(keyword);
        }

        return number;
    }
}
