using IfcCodegen.Scanning;
using IfcCodegen.Values;

namespace IfcCodegen.Reading;

/// <summary>Holds a header's entries against the <see cref="HeaderSchema"/>.</summary>
internal sealed class HeaderChecker(List<SyntaxNote> notes)
{
    private readonly HashSet<string> _seen = [];
    private int _highestRank;

    public void Check(List<HeaderEntry> entries, long headerEnd)
    {
        foreach (HeaderEntry entry in entries)
        {
            int rank = HeaderSchema.Rank(entry.Keyword);
            if (rank < HeaderSchema.Mandatory.Length)
            {
                CheckPlace(entry, rank);
                CheckValues(entry, HeaderSchema.Mandatory[rank].Fields);
            }
            else if (!Statement.IsOptionalEntry(entry.Keyword))
            {
                Error(entry, $"{entry.Keyword} is not a header entry of Part 21. One of your own starts with !.");
            }
            else if (!entry.IsDamaged && InvalidValues.FindFirst(entry.Values) is { } invalid)
            {
                Error(entry, $"{entry.Keyword} has {ValueText.Described(invalid)} among its values.");
            }
        }

        foreach (MandatoryEntry missing in HeaderSchema.Mandatory.Where(entry => !_seen.Contains(entry.Keyword)))
        {
            var note = SyntaxNote.Error(headerEnd, SyntaxRules.HeaderEntry, $"The header lacks {missing.Keyword}.");
            notes.Add(note with { Kind = FindingKind.Header, MissingEntry = missing.Keyword });
        }
    }

    private void CheckPlace(HeaderEntry entry, int rank)
    {
        bool isFirst = _seen.Add(entry.Keyword);
        if (!isFirst)
        {
            Error(entry, $"The header has a second {entry.Keyword}. The first one counts.");
        }
        else if (rank < _highestRank)
        {
            string later = HeaderSchema.Mandatory[_highestRank].Keyword;
            Note(entry, Severity.Warning, SyntaxRules.HeaderOrder, $"{entry.Keyword} belongs before {later}.");
        }

        _highestRank = Math.Max(_highestRank, rank);
    }

    private void CheckValues(HeaderEntry entry, HeaderField[] fields)
    {
        if (entry.IsDamaged)
        {
            return;
        }

        if (entry.Values.Length != fields.Length)
        {
            Error(entry, $"{entry.Keyword} has {entry.Values.Length} values, and should have {fields.Length}.");
            return;
        }

        foreach ((HeaderField field, StepValue value) in fields.Zip(entry.Values))
        {
            if (!field.Accepts(value))
            {
                string wanted = field.IsList ? "a list of at least one string, such as ('')" : "a string, such as ''";
                Error(entry, $"{field} is {ValueText.Of(value)}, and should be {wanted}.");
            }
        }
    }

    private void Error(HeaderEntry entry, string message) =>
        Note(entry, Severity.Error, SyntaxRules.HeaderEntry, message);

    private void Note(HeaderEntry entry, Severity severity, string rule, string message) =>
        notes.Add(new SyntaxNote(entry.Source!.Start, severity, rule, message, FindingKind.Header));
}
