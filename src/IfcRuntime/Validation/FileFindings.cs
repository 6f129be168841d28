using System.Globalization;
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
        ModelView view = store.NativeView;
        var findings = new List<Finding>();
        IEnumerable<SyntaxNote> notes = document.Notes.Where(note =>
            !document.Header.Entries.Exists(entry => WasMendedByEditing(entry, note))
        );

        // Part 21's demands on the header's values do not hold in XML, where the header is optional.
        if (!document.File.IsXml)
        {
            notes = notes.Concat(HeaderContents.Check(document.Header, document.Outline.HeaderEnd));
        }

        foreach (SyntaxNote note in notes.OrderBy(note => note.Offset))
        {
            int row = store.RowStartingAt(note.Offset);
            if (row >= 0 && note.Rule == SyntaxRules.Record)
            {
                // A record that was removed or rewritten is no longer damaged.
                if (!store.Rows.IsRemoved(row) && store.OwnedAt(row) is null)
                {
                    var instance = Instance.At(view, row);
                    findings.Add(Finding.About(instance, note.Severity, note.Kind, note.Rule, note.Message));
                }
            }
            else
            {
                long line = note.Line ?? store.Source.Lines.LineAt(note.Offset);
                findings.Add(new Finding(note.Severity, note.Kind, note.Rule, note.Message) { Line = line });
            }
        }

        FormatExplanations.Fill(findings);
        return findings;
    }

    public static IEnumerable<Finding> OfInstanceNames(ModelView view)
    {
        RecordStore store = view.Store;
        int rowOfZero = store.Ids.RowOf(0);
        if (rowOfZero >= 0 && !store.Rows.IsRemoved(rowOfZero))
        {
            yield return NameError(Instance.At(view, rowOfZero), "#0 is not an instance name. They start at #1.");
        }

        foreach (int row in store.Ids.DuplicateRows)
        {
            int first = store.Ids.RowOf(store.Index.Ids[row]);
            if (store.Rows.IsRemoved(row) || store.Rows.IsRemoved(first))
            {
                continue;
            }

            var instance = Instance.At(view, row);
            string message = FormattableString.Invariant(
                $"{instance} has the name of the instance on line {store.LineOf(first)}, which references lead to."
            );
            yield return NameError(instance, message);
        }
    }

    /// <summary>A partial schema cannot call a file valid, however well the file does.</summary>
    public static Finding OfPartialSchema(ModelView view)
    {
        int unknown = view
            .Store.CountByEntity()
            .Where(entry => view.Schema.FindType(entry.Key) is not EntityType)
            .Sum(entry => entry.Value);
        string message = string.Create(
            CultureInfo.InvariantCulture,
            $"The file was checked against {view.Schema} alone, which has only a part of the entities and rules "
                + $"of {view.Store.Release}. {unknown} instances are of other types."
        );
        return new Finding(Severity.Warning, FindingKind.Unevaluated, SyntaxRules.PartialSchema, message);
    }

    private static Finding NameError(in Instance instance, string message) =>
        Finding.About(instance, Severity.Error, FindingKind.Syntax, SyntaxRules.InstanceName, message);

    /// <summary>An edit rewrites a header entry whole, and leaves it in its place.</summary>
    private static bool WasMendedByEditing(HeaderEntry entry, SyntaxNote note)
    {
        if (!entry.IsEdited)
        {
            return false;
        }

        if (entry.Source is not { } source)
        {
            return note.MissingEntry == entry.Keyword;
        }

        return note.Offset >= source.Start && note.Offset < source.End && note.Rule != SyntaxRules.HeaderOrder;
    }
}
