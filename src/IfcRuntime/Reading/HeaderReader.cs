using IfcCodegen.Scanning;
using IfcCodegen.Storage;

namespace IfcCodegen.Reading;

/// <summary>Parses the header's entries.</summary>
internal static class HeaderReader
{
    private const int MaxNesting = 8;

    /// <summary>The header has no instances and no typed values, so any schema serves to parse it.</summary>
    public static StepHeader Read(SourceText source, FileOutline outline, StepSchema anySchema, List<SyntaxNote> notes)
    {
        var store = new RecordStore(source, new RecordIndex(), anySchema, release: "", MaxNesting);
        TapeWriter writer = store.NewWriter();
        var entries = new List<HeaderEntry>();
        foreach (Statement statement in outline.HeaderEntries)
        {
            HeaderEntry entry = Parse(statement, store, writer, notes);
            entries.Add(entry);
            source.AllowsUtf8 |= DeclaresThirdEdition(entry);
        }

        new HeaderChecker(notes).Check(entries, outline.HeaderEnd);
        return new StepHeader(entries);
    }

    private static HeaderEntry Parse(Statement statement, RecordStore store, TapeWriter writer, List<SyntaxNote> notes)
    {
        // The parser keeps one note of each kind in a list, so each entry needs a list of its own.
        var ownNotes = new List<SyntaxNote>();
        ReadOnlySpan<byte> arguments = store.Source.Between(statement.Arguments, statement.End);
        var parser = new RecordParser(store, writer, arguments, statement.Arguments, ownNotes);
        StepValue values = store.ValueOf(parser.ParseArguments(), null);
        notes.AddRange(ownNotes);
        return new HeaderEntry(statement.Keyword, [.. values.AsList()])
        {
            Source = statement,
            IsDamaged = parser.IsDamaged,
        };
    }

    /// <summary>The implementation levels of the third edition are 4;1, 4;2 and 4;3.</summary>
    private static bool DeclaresThirdEdition(HeaderEntry entry) =>
        entry is { Keyword: HeaderEntry.Description, Values: [_, { IsString: true } level] }
        && level.Text.StartsWith("4;", StringComparison.Ordinal);
}
