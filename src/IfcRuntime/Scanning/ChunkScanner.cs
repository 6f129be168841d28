using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;
using IfcCodegen.Primitives;

namespace IfcCodegen.Scanning;

/// <summary>A record that the scanner found.</summary>
/// <param name="Id">The number after <c>#</c>.</param>
/// <param name="Offset">Where the record starts.</param>
/// <param name="Keyword">An index into the keywords of its own chunk.</param>
internal readonly record struct ScannedRow(long Id, long Offset, int Keyword);

/// <summary>
/// Finds the records that start in one chunk of a file. Between statements it has no state, so the chunks
/// give the result of one long scan whenever each ends exactly where the next one starts.
/// </summary>
internal sealed class ChunkScanner(SourceText source, List<ScannedRow> rows, long start, long nextChunk)
{
    private readonly List<string> _keywords = [];
    private readonly Dictionary<string, int> _numbers = new(StringComparer.Ordinal);

    public long Start => start;

    /// <summary>Where the first statement after this chunk starts.</summary>
    public long End { get; private set; }

    public List<ScannedRow> Rows => rows;

    /// <summary>What the type numbers of this chunk's rows stand for.</summary>
    public IReadOnlyList<string> Keywords => _keywords;

    /// <summary>The keywords that some record does not spell in capitals with the parenthesis next.</summary>
    public HashSet<int> UnusualKeywords { get; } = [];

    public List<Statement> Statements { get; } = [];

    public List<SyntaxNote> Notes { get; } = [];

    /// <summary>The offset of the first string that is not UTF-8, where no code page was named for such.</summary>
    public long? FirstCodePageString { get; private set; }

    public void Run()
    {
        ReadOnlySpan<byte> text = source.From(start);
        int position = ScanUpTo(text, (int)(nextChunk - start), new KeywordTable(NumberOf));
        End = start + position;

        // The chunk is in the cache now, so this test costs next to nothing.
        if (source.FallbackEncoding is null && !Utf8.IsValid(text[..position]))
        {
            FirstCodePageString = start + FindCodePageString(text[..position]);
        }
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
            // The name has a line break in it, or blanks after it.
            position = 1;
            Lexer.ReadId(record, ref position);
            position = Lexer.SkipBlank(record, position);
        }

        return position + 1;
    }

    /// <summary>Null where only comments have such bytes.</summary>
    private static int? FindCodePageString(ReadOnlySpan<byte> text)
    {
        int position = 0;
        while (position < text.Length)
        {
            int end = Lexer.AfterByteOrString(text, position);

            // A line break may stand between the bytes of one character.
            ReadOnlySpan<byte> token = text[position..end];
            if (token[0] == '\'' && !Utf8.IsValid(token) && !Utf8.IsValid(Lexer.WithoutLineBreaks(token)))
            {
                return position;
            }

            position = Lexer.SkipBlank(text, end);
        }

        return null;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private int ScanUpTo(ReadOnlySpan<byte> text, int stop, KeywordTable table)
    {
        int position = Lexer.SkipBlank(text, 0);
        while (position < stop)
        {
            position = text[position] == '#' ? ScanUsualRecord(text, position, table) : ScanStatement(text, position);
            position = Lexer.SkipBlank(text, position);
        }

        return position;
    }

    /// <summary>Scans <c>#12=NAME(</c> or <c>#12= NAME(</c> with a name that has been met, and hands on any other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ScanUsualRecord(ReadOnlySpan<byte> text, int hash, KeywordTable table)
    {
        int equals = hash + 1;
        long id = NumberReader.ReadDigits(text, ref equals, 0);
        if (Lexer.At(text, equals) != '=' || !NumberReader.IsSafeDigitCount(equals - hash - 1))
        {
            return ScanRecord(text, hash, table);
        }

        int keywordStart = Lexer.At(text, equals + 1) == ' ' ? equals + 2 : equals + 1;
        int keywordEnd = EightBytes.NextPunctuation(text, keywordStart);
        KeywordTable.Entry? keyword = table.FindKnown(text[keywordStart..keywordEnd]);
        if (keyword is not { IsUpperCase: true } || Lexer.At(text, keywordEnd) != '(')
        {
            return ScanRecord(text, hash, table);
        }

        int end = StatementEnd.Find(text, keywordEnd, out Ending ending);
        if (ending != Ending.Semicolon)
        {
            return ScanRecord(text, hash, table);
        }

        rows.Add(new ScannedRow(id, start + hash, keyword.Number));
        return end;
    }

    private int ScanRecord(ReadOnlySpan<byte> text, int hash, KeywordTable table)
    {
        int position = hash + 1;
        long id = NumberReader.ReadDigits(text, ref position, 0);
        if (Lexer.At(text, position) != '=' || !NumberReader.IsSafeDigitCount(position - hash - 1))
        {
            position = hash + 1;
            id = Lexer.ReadId(text, ref position);
            position = Lexer.SkipBlank(text, position);
            if (id == Lexer.NotFound || Lexer.At(text, position) != '=')
            {
                return SkipJunk(text, hash);
            }
        }

        int afterName = position + 1;
        int keywordStart = Lexer.SkipBlank(text, afterName);
        int keywordEnd = keywordStart;
        while (Lexer.IsWordPart(Lexer.At(text, keywordEnd)))
        {
            keywordEnd++;
        }

        bool isUsual = keywordEnd > keywordStart && Lexer.At(text, keywordEnd) == '(';
        int end = StatementEnd.Find(text, isUsual ? keywordEnd : afterName, out Ending ending);
        KeywordTable.Entry? entry = isUsual ? table.Find(text[keywordStart..keywordEnd]) : null;
        int keyword = entry?.Number ?? NumberOf(UnusualKeyword(text[..end], keywordStart));
        if (entry is not { IsUpperCase: true })
        {
            UnusualKeywords.Add(keyword);
        }

        rows.Add(new ScannedRow(id, start + hash, keyword));
        if (ending != Ending.Semicolon)
        {
            NoteEnding(hash, $"#{id}", ending);
        }

        return end;
    }

    /// <summary>
    /// A keyword with a gap in or after it, or the parts of a complex instance, each followed by <c>+</c>.
    /// </summary>
    private static string UnusualKeyword(ReadOnlySpan<byte> record, int position)
    {
        if (Lexer.At(record, position) != '(')
        {
            return Lexer.ReadWord(record, ref position);
        }

        var parts = new StringBuilder();
        int depth = 0;
        while (position < record.Length)
        {
            if (depth == 1 && Lexer.IsWordStart(record[position]))
            {
                parts.Append(Lexer.ReadWord(record, ref position)).Append('+');
            }
            else
            {
                depth += Lexer.NestingChange(record[position]);
                position = Lexer.AfterByteOrString(record, position);
            }

            position = Lexer.SkipBlank(record, position);
        }

        return parts.ToString();
    }

    private int ScanStatement(ReadOnlySpan<byte> text, int first)
    {
        int afterKeyword = first;
        string keyword = Lexer.IsWordStart(text[first]) ? Lexer.ReadWord(text, ref afterKeyword) : "";
        int next = Lexer.SkipBlank(text, afterKeyword);
        Ending ending = Ending.Semicolon;
        int end;
        if (keyword.Length > 0 && Lexer.At(text, next) == '(')
        {
            end = HeaderEntryEnd.Find(text, keyword, next, out ending);
        }
        else if (Statement.IsUnreadSection(keyword))
        {
            int length = text[afterKeyword..].IndexOf("ENDSEC"u8);
            end = length < 0 ? text.Length : afterKeyword + length;
        }
        else if (!Statement.IsMarker(keyword))
        {
            return SkipJunk(text, first);
        }
        else if (Lexer.At(text, next) == ';')
        {
            end = next + 1;
        }
        else
        {
            end = afterKeyword;
            ending = Ending.NoSemicolon;
        }

        if (ending != Ending.Semicolon)
        {
            NoteEnding(first, keyword, ending);
        }

        Statements.Add(new Statement(keyword, start + first, start + afterKeyword, start + end));
        return end;
    }

    /// <summary>Notes text that is no statement, and passes it up to the next record, marker or header entry.</summary>
    private int SkipJunk(ReadOnlySpan<byte> text, int first)
    {
        string message = text[first..].StartsWith("/*"u8)
            ? "A comment never ends. Reading picks up at the next record."
            : $"Expected a record, such as #1=NAME(...);, but found \"{Lexer.Excerpt(text, first)}\".";
        Notes.Add(SyntaxNote.Error(start + first, SyntaxRules.Record, message) with { IsSkippedText = true });
        for (int position = first + 1; position < text.Length; position++)
        {
            if (Statement.AnyStartsAt(text, position))
            {
                return position;
            }
        }

        return text.Length;
    }

    private void NoteEnding(int position, string statement, Ending ending)
    {
        string message = ending switch
        {
            Ending.NoSemicolon => $"{statement} does not end with a semicolon.",
            Ending.OpenString => $"A string in {statement} is never closed.",
            _ => $"The file ends in the middle of {statement}.",
        };
        var note = SyntaxNote.Error(start + position, SyntaxRules.Record, message);
        Notes.Add(note with { IsOpenString = ending == Ending.OpenString });
    }

    private int NumberOf(string keyword)
    {
        if (!_numbers.TryGetValue(keyword, out int number))
        {
            number = _keywords.Count;
            _numbers[keyword] = number;
            _keywords.Add(keyword);
        }

        return number;
    }
}
