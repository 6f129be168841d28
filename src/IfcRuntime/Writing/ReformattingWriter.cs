using IfcCodegen.Reading;
using IfcCodegen.Scanning;
using IfcCodegen.Storage;

namespace IfcCodegen.Writing;

/// <summary>Writes a whole model anew as strict Part 21, a record a line. What it cannot write strictly it copies, with a warning.</summary>
internal sealed class ReformattingWriter(Document document, Stream target)
{
    private readonly RecordStore _store = document.Store;
    private readonly RecordWriter _records = new();
    private readonly List<Finding> _warnings = [];

    public List<Finding> Write(CancellationToken cancellation)
    {
        target.Write("ISO-10303-21;\nHEADER;\n"u8);
        foreach (HeaderEntry entry in document.Header.Entries.OrderBy(entry => HeaderReader.Rank(entry.Keyword)))
        {
            WriteEntry(entry);
        }

        target.Write("ENDSEC;\n"u8);
        WriteUnreadSections();
        WriteData(cancellation);
        target.Write("END-ISO-10303-21;\n"u8);
        foreach (SyntaxNote note in document.Notes.Where(note => note.IsSkippedText))
        {
            Warn(
                note.Offset,
                note.Rule,
                $"Text that is no record was left out: {Lexer.Excerpt(_store.Source.From(note.Offset), 0)}"
            );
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
        Warn(
            entry.Source.Start,
            SyntaxRules.HeaderEntry,
            $"{entry.Keyword} cannot be written as strict Part 21, and was copied."
        );
    }

    private void WriteUnreadSections()
    {
        foreach (
            Statement section in _store.Index.Statements.Where(statement =>
                Statement.IsUnreadSection(statement.Keyword)
            )
        )
        {
            bool isKept = section.Keyword != "SIGNATURE";
            if (isKept)
            {
                target.Write(_store.Source.Between(section.Start, section.End));
                WriteLine("ENDSEC;"u8);
            }

            Warn(
                section.Start,
                SyntaxRules.Section,
                $"The {section.Keyword} section was {(isKept ? "copied" : "left out, because it no longer matches")}."
            );
        }
    }

    /// <summary>Several DATA sections stay apart, because each may have a name and a schema of its own.</summary>
    private void WriteData(CancellationToken cancellation)
    {
        var sections = new Queue<Statement>(
            _store.Index.Statements.Where(statement => statement.Keyword == Statement.Data)
        );
        void OpenSection() =>
            WriteLine(
                sections.TryDequeue(out Statement? section)
                && _store.Source.Between(section.Start, section.End) is var text
                && text.Contains((byte)'(')
                    ? text
                    : "DATA;"u8
            );

        OpenSection();
        for (int row = 0; row < _store.Index.Count; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            while (
                row < _store.SourceRows
                && sections.TryPeek(out Statement? next)
                && next.Start < _store.Index.Offsets[row]
            )
            {
                WriteLine("ENDSEC;"u8);
                OpenSection();
            }

            if (!_store.Rows.IsRemoved(row))
            {
                WriteRecord(Instance.At(_store.NativeView, row));
            }
        }

        WriteLine("ENDSEC;"u8);
    }

    private void WriteRecord(in Instance instance)
    {
        int row = instance.Row;
        bool isWhole = !_store.IsDamaged(row) && instance.Type is not { IsComplex: true, IsKnown: false };
        byte[] text = isWhole ? _records.Format(instance) : [];
        bool isStrict = isWhole && _records.IsStrict;
        WriteLine(isStrict || _store.OwnedAt(row) is not null ? text : _store.SourceOf(row));
        if (!isStrict)
        {
            _warnings.Add(
                Finding.About(
                    instance,
                    Severity.Warning,
                    FindingKind.Syntax,
                    SyntaxRules.Record,
                    $"{instance} cannot be written as strict Part 21, and was copied."
                )
            );
        }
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
