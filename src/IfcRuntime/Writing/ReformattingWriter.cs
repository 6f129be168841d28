using System.Text;
using IfcCodegen.Reading;
using IfcCodegen.Scanning;
using IfcCodegen.Storage;

namespace IfcCodegen.Writing;

/// <summary>
/// Writes a whole model anew as strict Part 21, a record a line. What it cannot write strictly it copies, with a
/// warning.
/// </summary>
internal sealed class ReformattingWriter(Document document, List<Finding> warnings)
{
    private const string WasCopied = "cannot be written as strict Part 21, and was copied";

    private static readonly TextPiece LineEnd = new("\n"u8.ToArray());

    private readonly RecordStore _store = document.Store;
    private readonly RecordWriter _records = new();

    public IEnumerable<TextPiece> Pieces()
    {
        foreach (byte[] line in HeaderLines().Concat(UnreadSections()).Concat(DataLines()).Concat(LastLines()))
        {
            yield return new TextPiece(line);
            yield return LineEnd;
        }

        foreach (SyntaxNote note in document.Notes.Where(note => note.IsSkippedText))
        {
            string excerpt = Lexer.Excerpt(_store.Source.From(note.Offset), 0);
            Warn(note.Offset, note.Rule, $"Text that is no record was left out: {excerpt}");
        }

        // The escapes that take the place of the bytes make the guess final.
        if (document.CodePageGuess is { } guess)
        {
            Warn(guess.Offset, guess.Rule, guess.Message);
        }
    }

    private static byte[] Marker(string keyword) => Encoding.ASCII.GetBytes($"{keyword};");

    /// <summary>A file that was cut short gets no end, which would make it look whole.</summary>
    private IEnumerable<byte[]> LastLines() =>
        document.Outline.IsCutShort ? [] : [Marker(Statement.SectionEnd), Marker(Statement.FileEnd)];

    private IEnumerable<byte[]> HeaderLines()
    {
        yield return Marker(Statement.FileStart);
        yield return Marker(Statement.Header);
        foreach (HeaderEntry entry in document.Header.Entries.OrderBy(entry => HeaderSchema.Rank(entry.Keyword)))
        {
            yield return EntryText(entry);
        }

        yield return Marker(Statement.SectionEnd);
    }

    private byte[] EntryText(HeaderEntry entry)
    {
        byte[] text = _records.FormatHeaderEntry(entry.Keyword, entry.Values);
        if (entry.IsEdited || (_records.IsStrict && !entry.IsDamaged))
        {
            return text;
        }

        Warn(entry.Source!.Start, SyntaxRules.HeaderEntry, $"{entry.Keyword} {WasCopied}.");
        return DamageSeal.Sealed(SourceOf(entry.Source));
    }

    private IEnumerable<byte[]> UnreadSections()
    {
        foreach (Statement section in _store.Index.Statements)
        {
            if (section.Keyword == Statement.Signature)
            {
                const string Message = "The SIGNATURE section was left out, because it no longer matches.";
                Warn(section.Start, SyntaxRules.Section, Message);
            }
            else if (Statement.IsUnreadSection(section.Keyword))
            {
                Warn(section.Start, SyntaxRules.Section, $"The {section.Keyword} section was copied.");
                yield return [.. SourceOf(section).ToArray(), .. Marker(Statement.SectionEnd)];
            }
        }
    }

    /// <summary>Several DATA sections stay apart, because each may have a name and a schema of its own.</summary>
    private IEnumerable<byte[]> DataLines()
    {
        List<Statement> sections = _store.Index.Statements.FindAll(statement => statement.Keyword == Statement.Data);
        yield return SectionStart(sections.FirstOrDefault());
        int nextSection = 1;
        for (int row = 0; row < _store.Index.Count; row++)
        {
            while (nextSection < sections.Count && StartsBefore(sections[nextSection], row))
            {
                yield return Marker(Statement.SectionEnd);
                yield return SectionStart(sections[nextSection]);
                nextSection++;
            }

            if (!_store.Rows.IsRemoved(row))
            {
                yield return RecordText(Instance.At(_store.NativeView, row));
            }
        }
    }

    private bool StartsBefore(Statement section, int row) =>
        row < _store.SourceRows && section.Start < _store.Index.Offsets[row];

    private byte[] SectionStart(Statement? section)
    {
        ReadOnlySpan<byte> text = section is null ? [] : SourceOf(section);
        bool hasName = text.Contains((byte)'(');
        return hasName ? DamageSeal.Sealed(text) : Marker(Statement.Data);
    }

    private byte[] RecordText(in Instance instance)
    {
        int row = instance.Row;
        bool isWhole = _store.IsWhole(row);
        byte[] text = isWhole ? _records.Format(instance) : [];
        if (isWhole && _records.IsStrict)
        {
            return text;
        }

        string message = $"{instance} {WasCopied}.";
        warnings.Add(Finding.About(instance, Severity.Warning, FindingKind.Syntax, SyntaxRules.Record, message));
        bool isEdited = _store.OwnedAt(row) is not null;
        return isEdited ? text : DamageSeal.Sealed(_store.SourceOf(row));
    }

    private ReadOnlySpan<byte> SourceOf(Statement statement) => _store.Source.Between(statement.Start, statement.End);

    private void Warn(long offset, string rule, string message)
    {
        long line = _store.Source.Lines.LineAt(offset);
        warnings.Add(new Finding(Severity.Warning, FindingKind.Syntax, rule, message) { Line = line });
    }
}
