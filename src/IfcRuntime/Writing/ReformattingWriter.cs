using IfcCodegen.Reading;
using IfcCodegen.Scanning;
using IfcCodegen.Storage;

namespace IfcCodegen.Writing;

/// <summary>
/// Writes a whole model anew as strict Part 21, a record a line. What it cannot write strictly it copies, with a
/// warning.
/// </summary>
internal sealed class ReformattingWriter(Document document, Stream target)
{
    private const string WasCopied = "cannot be written as strict Part 21, and was copied";

    private readonly RecordStore _store = document.Store;
    private readonly RecordWriter _records = new();
    private readonly List<Finding> _warnings = [];

    public List<Finding> Write(CancellationToken cancellation)
    {
        target.Write("ISO-10303-21;\nHEADER;\n"u8);
        foreach (HeaderEntry entry in document.Header.Entries.OrderBy(entry => HeaderSchema.Rank(entry.Keyword)))
        {
            WriteEntry(entry);
        }

        target.Write("ENDSEC;\n"u8);
        WriteUnreadSections();
        WriteData(cancellation);
        target.Write("END-ISO-10303-21;\n"u8);
        foreach (SyntaxNote note in document.Notes.Where(note => note.IsSkippedText))
        {
            string excerpt = Lexer.Excerpt(_store.Source.From(note.Offset), 0);
            Warn(note.Offset, note.Rule, $"Text that is no record was left out: {excerpt}");
        }

        return _warnings;
    }

    private void WriteEntry(HeaderEntry entry)
    {
        byte[] text = _records.FormatHeaderEntry(entry.Keyword, entry.Values);
        if (entry.IsEdited || (_records.IsStrict && !entry.IsDamaged))
        {
            WriteLine(text);
            return;
        }

        WriteLine(_store.Source.Between(entry.Source!.Start, entry.Source.End));
        Warn(entry.Source.Start, SyntaxRules.HeaderEntry, $"{entry.Keyword} {WasCopied}.");
    }

    private void WriteUnreadSections()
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
                target.Write(_store.Source.Between(section.Start, section.End));
                WriteLine("ENDSEC;"u8);
                Warn(section.Start, SyntaxRules.Section, $"The {section.Keyword} section was copied.");
            }
        }
    }

    /// <summary>Several DATA sections stay apart, because each may have a name and a schema of its own.</summary>
    private void WriteData(CancellationToken cancellation)
    {
        List<Statement> sections = _store.Index.Statements.FindAll(statement => statement.Keyword == Statement.Data);
        OpenSection(sections.FirstOrDefault());
        int nextSection = 1;
        for (int row = 0; row < _store.Index.Count; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            while (nextSection < sections.Count && StartsBefore(sections[nextSection], row))
            {
                WriteLine("ENDSEC;"u8);
                OpenSection(sections[nextSection]);
                nextSection++;
            }

            if (!_store.Rows.IsRemoved(row))
            {
                WriteRecord(Instance.At(_store.NativeView, row));
            }
        }

        WriteLine("ENDSEC;"u8);
    }

    private bool StartsBefore(Statement section, int row) =>
        row < _store.SourceRows && section.Start < _store.Index.Offsets[row];

    private void OpenSection(Statement? section)
    {
        ReadOnlySpan<byte> text = section is null ? [] : _store.Source.Between(section.Start, section.End);
        bool hasName = text.Contains((byte)'(');
        WriteLine(hasName ? text : "DATA;"u8);
    }

    private void WriteRecord(in Instance instance)
    {
        int row = instance.Row;

        // Without the schema, the values of a complex instance cannot be shared out among its parts.
        bool canFormat = !_store.IsDamaged(row) && instance.Type is not { IsComplex: true, IsKnown: false };
        byte[] text = canFormat ? _records.Format(instance) : [];
        if (canFormat && _records.IsStrict)
        {
            WriteLine(text);
            return;
        }

        bool isEdited = _store.OwnedAt(row) is not null;
        WriteLine(isEdited ? text : _store.SourceOf(row));
        string message = $"{instance} {WasCopied}.";
        _warnings.Add(Finding.About(instance, Severity.Warning, FindingKind.Syntax, SyntaxRules.Record, message));
    }

    private void WriteLine(ReadOnlySpan<byte> text)
    {
        target.Write(text);
        target.WriteByte((byte)'\n');
    }

    private void Warn(long offset, string rule, string message) =>
        _warnings.Add(
            new Finding(Severity.Warning, FindingKind.Syntax, rule, message)
            {
                Line = _store.Source.Lines.LineAt(offset),
            }
        );
}
