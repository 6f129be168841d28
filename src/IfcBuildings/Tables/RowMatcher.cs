using IfcCodegen.Core;

namespace IfcCodegen.Buildings;

/// <summary>Finds the element of each row of a sheet.</summary>
internal static class RowMatcher
{
    /// <param name="core">The core view.</param>
    /// <param name="sheet">The sheet.</param>
    /// <param name="column">The place of its GlobalIds.</param>
    /// <param name="problems">Gets one for each row that is left out.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static List<MatchedRow> Match(
        StepModel core,
        Sheet sheet,
        int column,
        List<TableProblem> problems,
        CancellationToken cancellation
    )
    {
        List<MatchedRow> matched = [];
        foreach (IGrouping<string, SheetRow> rows in sheet.Rows.GroupBy(row => CellText.Unprotect(row[column].Trim())))
        {
            cancellation.ThrowIfCancellationRequested();
            List<IfcObjectDefinition> elements = [.. core.FindAllByGlobalId(rows.Key).OfType<IfcObjectDefinition>()];
            SheetRow first = rows.First();
            if (elements.Count == 0)
            {
                string cause =
                    rows.Key.Length == 0
                        ? "The row has no GlobalId."
                        : $"No object or type has the GlobalId '{rows.Key}'.";
                problems.AddRange(
                    rows.Select(row => new TableProblem(row.Number, nameof(FixedColumn.GlobalId), cause))
                );
            }
            else if (elements.Count == 1)
            {
                matched.Add(new MatchedRow(first, new ElementRow(elements[0])));
                string cause = FormattableString.Invariant(
                    $"Row {first.Number} has this GlobalId too, with other values."
                );
                IEnumerable<SheetRow> differing = rows.Where(row => !row.Cells.SequenceEqual(first.Cells));
                problems.AddRange(
                    differing.Select(row => new TableProblem(row.Number, nameof(FixedColumn.GlobalId), cause))
                );
            }
            else
            {
                // A faulty model repeats a GlobalId. Its own table lists those elements in order, and must read back.
                matched.AddRange(
                    rows.Select(
                        (row, i) =>
                            new MatchedRow(row, new ElementRow(elements[Math.Min(i, elements.Count - 1)]))
                            {
                                IsAmbiguous = true,
                            }
                    )
                );
            }
        }

        return matched;
    }
}
