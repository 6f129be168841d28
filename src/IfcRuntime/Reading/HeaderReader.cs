using IfcCodegen.Primitives;
using IfcCodegen.Scanning;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen.Reading;

/// <summary>Reads the header's entries and holds them against the header schema of Part 21.</summary>
internal sealed class HeaderReader
{
    // For each mandatory entry its attributes; those that end in [] are lists of at least one string, and the rest strings.
    private static readonly (string Keyword, string[] Attributes)[] Mandatory =
    [
        (HeaderEntry.Description, ["description[]", "implementation_level"]),
        (
            HeaderEntry.Name,
            [
                "name",
                "time_stamp",
                "author[]",
                "organization[]",
                "preprocessor_version",
                "originating_system",
                "authorization",
            ]
        ),
        (HeaderEntry.Schema, ["schema_identifiers[]"]),
    ];

    private static readonly string[] Optional =
    [
        "FILE_POPULATION",
        "SECTION_LANGUAGE",
        "SECTION_CONTEXT",
        "SCHEMA_POPULATION",
    ];

    private readonly List<SyntaxNote> _notes;

    private HeaderReader(List<SyntaxNote> notes) => _notes = notes;

    /// <summary>The header has no instances and no typed values, so any schema serves to parse it.</summary>
    public static StepHeader Read(SourceText source, FileOutline outline, StepSchema anySchema, List<SyntaxNote> notes)
    {
        const int Nesting = 8;
        var store = new RecordStore(source, new RecordIndex(), anySchema, "", Nesting);
        TapeWriter writer = store.NewWriter();
        var entries = new List<HeaderEntry>();
        foreach (Statement statement in outline.HeaderEntries)
        {
            var own = new List<SyntaxNote>();
            var parser = new RecordParser(
                store,
                writer,
                source.Between(statement.Arguments, statement.End),
                statement.Arguments,
                own
            );
            StepValue values = store.ValueOf(parser.ParseArguments(), null);
            var entry = new HeaderEntry(statement.Keyword, [.. values.AsList()])
            {
                Source = statement,
                IsDamaged = parser.IsDamaged,
            };
            entries.Add(entry);
            notes.AddRange(own);
            source.AllowsUtf8 |=
                entry is { Keyword: HeaderEntry.Description, Values: [_, { IsString: true, Text: ['4', ';', ..] }] };
        }

        new HeaderReader(notes).Check(entries, outline.HeaderEnd);
        return new StepHeader(entries);
    }

    public static string Lacks(string keyword) => $"The header lacks {keyword}.";

    public static int Rank(string keyword) =>
        Array.FindIndex(Mandatory, entry => entry.Keyword == keyword) is >= 0 and var rank ? rank : Mandatory.Length;

    private void Check(List<HeaderEntry> entries, long headerEnd)
    {
        var seen = new HashSet<string>();
        int highestRank = 0;
        foreach (HeaderEntry entry in entries)
        {
            long offset = entry.Source!.Start;
            int rank = Rank(entry.Keyword);
            if (rank == Mandatory.Length)
            {
                if (!Optional.Contains(entry.Keyword) && entry.Keyword[0] != '!')
                {
                    Note(
                        offset,
                        Severity.Error,
                        $"{entry.Keyword} is not a header entry of Part 21. One of your own starts with !."
                    );
                }

                continue;
            }

            if (!seen.Add(entry.Keyword))
            {
                Note(offset, Severity.Error, $"The header has a second {entry.Keyword}. The first one counts.");
            }
            else if (rank < highestRank)
            {
                Note(
                    offset,
                    Severity.Warning,
                    $"{entry.Keyword} belongs before {Mandatory[highestRank].Keyword}.",
                    SyntaxRules.HeaderOrder
                );
            }

            highestRank = Math.Max(highestRank, rank);
            if (!entry.IsDamaged)
            {
                CheckValues(entry, Mandatory[rank].Attributes, offset);
            }
        }

        foreach ((string keyword, _) in Mandatory)
        {
            if (!seen.Contains(keyword))
            {
                Note(headerEnd, Severity.Error, Lacks(keyword));
            }
        }
    }

    private void CheckValues(HeaderEntry entry, string[] attributes, long offset)
    {
        if (entry.Values.Length != attributes.Length)
        {
            Note(
                offset,
                Severity.Error,
                $"{entry.Keyword} has {entry.Values.Length} values, and should have {attributes.Length}."
            );
            return;
        }

        for (int i = 0; i < attributes.Length; i++)
        {
            StepValue value = entry.Values[i];
            bool isList = attributes[i].EndsWith(']');
            if (
                isList
                    ? value.Tag != Tag.TapeList || value.Length == 0 || !value.AsList().All(element => element.IsString)
                    : !value.IsString
            )
            {
                string expected = isList ? "a list of at least one string, such as ('')" : "a string, such as ''";
                Note(
                    offset,
                    Severity.Error,
                    $"{entry.Keyword}.{attributes[i].TrimEnd('[', ']')} is {ValueText.Of(value)}, and should be {expected}."
                );
            }
        }
    }

    private void Note(long offset, Severity severity, string message, string rule = SyntaxRules.HeaderEntry) =>
        _notes.Add(new SyntaxNote(offset, severity, rule, message, FindingKind.Header));
}
