using IfcCodegen.Metadata;
using IfcCodegen.Reading;
using IfcCodegen.Scanning;
using IfcCodegen.Storage;

namespace IfcCodegen.Validation;

/// <summary>The findings that need no record decoded.</summary>
internal static class FileFindings
{
    public static List<Finding> Of(Document document)
    {
        RecordStore store = document.Store;
        ModelView model = store.NativeView;
        var findings = new List<Finding>();
        foreach (SyntaxNote note in document.Notes.OrderBy(note => note.Offset))
        {
            int row = Array.BinarySearch(store.Index.Offsets, 0, store.SourceRows, note.Offset);
            if (row >= 0 && note.Rule == SyntaxRules.Record)
            {
                // A record that was removed or rewritten is no longer damaged.
                if (!store.Rows.IsRemoved(row) && store.OwnedAt(row) is null)
                {
                    findings.Add(
                        Finding.About(Instance.At(model, row), note.Severity, note.Kind, note.Rule, note.Message)
                    );
                }
            }
            else if (!IsOfEditedEntry(note, document.Header))
            {
                findings.Add(
                    new Finding(note.Severity, note.Kind, note.Rule, note.Message)
                    {
                        Line = store.Source.Lines.LineAt(note.Offset),
                    }
                );
            }
        }

        return findings;
    }

    public static IEnumerable<Finding> OfInstanceNames(ModelView model)
    {
        RecordStore store = model.Store;
        Finding Error(int row, string message) =>
            Finding.About(
                Instance.At(model, row),
                Severity.Error,
                FindingKind.Syntax,
                SyntaxRules.InstanceName,
                message
            );

        if (store.Ids.RowOf(0) is >= 0 and var zero && !store.Rows.IsRemoved(zero))
        {
            yield return Error(zero, "#0 is not an instance name. They start at #1.");
        }

        foreach (int row in store.Ids.DuplicateRows.Where(row => !store.Rows.IsRemoved(row)))
        {
            int first = store.Ids.RowOf(store.Index.Ids[row]);
            if (!store.Rows.IsRemoved(first))
            {
                yield return Error(
                    row,
                    FormattableString.Invariant(
                        $"{Instance.At(model, row)} has the name of the instance on line {store.LineOf(first)}, which references lead to."
                    )
                );
            }
        }
    }

    /// <summary>A partial schema cannot call a file valid, however well the file does.</summary>
    public static Finding OfPartialSchema(ModelView model)
    {
        int unknown = model
            .Store.CountByEntity()
            .Where(entry => model.Schema.FindType(entry.Key) is not EntityType)
            .Sum(entry => entry.Value);
        return new Finding(
            Severity.Warning,
            FindingKind.Unevaluated,
            SyntaxRules.PartialSchema,
            FormattableString.Invariant(
                $"The file was checked against {model.Schema} alone, which has only a part of the entities and rules of {model.Store.Release}. {unknown} instances are of other types."
            )
        );
    }

    private static bool IsOfEditedEntry(SyntaxNote note, StepHeader header) =>
        header.Entries.Exists(entry =>
            entry.IsEdited
            && (
                entry.Source is { } source
                    ? note.Offset >= source.Start && note.Offset < source.End && note.Rule != SyntaxRules.HeaderOrder
                    : note.Message == HeaderReader.Lacks(entry.Keyword)
            )
        );
}
