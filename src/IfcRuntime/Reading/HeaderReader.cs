using IfcCodegen.Scanning;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen.Reading;

/// <summary>Parses the header's entries.</summary>
internal static class HeaderReader
{
    private const int MaxNesting = 8;

    /// <summary>The header has no instances and no typed values, so any schema serves to parse it.</summary>
    public static StepHeader Read(SourceText source, FileOutline outline, StepSchema anySchema, List<SyntaxNote> notes)
    {
        RecordStore store = StoreFor(source, anySchema);
        TapeWriter writer = store.NewWriter();
        var entries = new List<HeaderEntry>();
        foreach (Statement statement in outline.HeaderEntries)
        {
            HeaderEntry entry = Parse(statement, store, writer, notes);
            entries.Add(entry);
            source.IsThirdEdition |= DeclaresThirdEdition(entry);
        }

        new HeaderChecker(notes).Check(entries, outline.HeaderEnd);
        return new StepHeader(entries);
    }

    /// <summary>The first word in a FILE_SCHEMA that has no string left, as in <c>FILE_SCHEMA(('IFC4));</c>.</summary>
    public static string[] NameInDamagedSchemaEntry(SourceText source, FileOutline outline)
    {
        if (outline.HeaderEntries.Find(entry => entry.Keyword == HeaderEntry.Schema) is not { } statement)
        {
            return [];
        }

        ReadOnlySpan<byte> text = source.Between(statement.Arguments, statement.End);
        int position = Lexer.SkipBlank(text, 0);
        while (position < text.Length && !Lexer.IsLetter(text[position]))
        {
            position = Lexer.SkipBlank(text, position + 1);
        }

        // The name in an entry that the file's end cuts off may be only the start of another.
        string name = Lexer.ReadWord(text, ref position);
        return name.Length > 0 && position < text.Length ? [name] : [];
    }

    private static RecordStore StoreFor(SourceText source, StepSchema anySchema) =>
        new(source, new RecordIndex(), anySchema, release: "", MaxNesting);

    private static HeaderEntry Parse(Statement statement, RecordStore store, TapeWriter writer, List<SyntaxNote> notes)
    {
        // The parser keeps one note of each kind in a list, so each entry needs a list of its own.
        var ownNotes = new List<SyntaxNote>();
        ReadOnlySpan<byte> arguments = store.Source.Between(statement.Arguments, statement.End);
        var parser = new RecordParser(store, writer, arguments, statement.Arguments, ownNotes);
        StepValue[] values = [.. store.ValueOf(parser.ParseArguments(), null).AsList()];
        bool isMalformed = parser.IsDamaged || InvalidValues.FindFirst(values) is not null;
        if (isMalformed && ParseWithApostrophesDoubled(statement.Keyword, arguments, store) is { } mended)
        {
            string message = $"A string in {statement.Keyword} has a single apostrophe. It is read as text; write ''.";
            var note = SyntaxNote.Error(statement.Start, SyntaxRules.HeaderEntry, message);
            notes.Add(note with { Kind = FindingKind.Header });
            return new HeaderEntry(statement.Keyword, mended) { Source = statement };
        }

        // The scanner has seen a semicolon at the end and the parser has not, so neither has noted anything.
        bool isUnnoted = arguments.EndsWith(";"u8) && !ownNotes.Exists(note => note.Severity == Severity.Error);
        if (parser.IsDamaged && isUnnoted)
        {
            string message = $"A string in {statement.Keyword} is never closed.";
            notes.Add(SyntaxNote.Error(statement.Start, SyntaxRules.Record, message));
        }

        notes.AddRange(ownNotes);
        return new HeaderEntry(statement.Keyword, values) { Source = statement, IsDamaged = parser.IsDamaged };
    }

    /// <summary>Null unless that gives just the values that the entry must have.</summary>
    private static StepValue[]? ParseWithApostrophesDoubled(
        string keyword,
        ReadOnlySpan<byte> arguments,
        RecordStore original
    )
    {
        if (HeaderSchema.Find(keyword) is not { } mandatory)
        {
            return null;
        }

        var text = SourceText.Of(StrayApostrophes.Doubled(arguments));
        text.FallbackEncoding = original.Source.FallbackEncoding;
        RecordStore store = StoreFor(text, original.Schema);
        var parser = new RecordParser(store, store.NewWriter(), text.From(0), origin: 0, notes: null);
        StepValue[] values = [.. store.ValueOf(parser.ParseArguments(), null).AsList()];
        return !parser.IsDamaged && mandatory.Accepts(values) ? values : null;
    }

    /// <summary>The implementation levels of the third edition are 4;1, 4;2 and 4;3.</summary>
    private static bool DeclaresThirdEdition(HeaderEntry entry) =>
        entry is { Keyword: HeaderEntry.Description, Values: [_, { IsString: true } level] }
        && level.Text.StartsWith("4;", StringComparison.Ordinal);
}
