using IfcCodegen.Core;
using IfcCodegen.Core.Reading;

namespace IfcCodegen.Buildings;

/// <summary>
/// One reading of a sheet into a model. It goes on after a bad cell to find them all, and then undoes its edit.
/// </summary>
internal sealed class TableImport(StepModel model, SheetText text, TableReadOptions options)
{
    private readonly List<TableProblem> _problems = [];
    private readonly HashSet<StepEntity> _changed = [];
    private readonly List<string> _notes = [];
    private int _valuesSet;
    private int _valuesRemoved;

    public TableChanges Run()
    {
        var sheet = Sheet.Parse(text.Text);
        var layout = new TableLayout(sheet);
        StepModel core = model.View(CoreSchema.Instance);
        List<MatchedRow> rows = RowMatcher.Match(
            core,
            sheet,
            layout.Fixed[FixedColumn.GlobalId],
            _problems,
            options.CancellationToken
        );
        if (rows.Count > 0)
        {
            Write(sheet, layout, rows);
        }

        ThrowIfAnyProblem();
        if (text.CodePage is not null && options.FallbackEncoding is null)
        {
            _notes.Add($"The table is not in Unicode, and was read as {text.CodePage.WebName}.");
        }

        _notes.AddRange(
            layout.Ignored.Select(heading =>
                $"The column '{heading}' was left aside: a property's heading is Set.Name."
            )
        );
        return new TableChanges(_valuesSet, _valuesRemoved, _changed.Count, _notes);
    }

    private void Write(Sheet sheet, TableLayout layout, List<MatchedRow> rows)
    {
        using var edit = new ModelEdit(rows[0].Owner);
        var plan = new PropertyPlan(edit, takesOthersUnit: true);
        layout.FindProperties(rows.Select(row => row.Element), plan.Shapes);
        var parser = new CellParser(
            options.DecimalMark,
            PropertyColumnImport.DecimalMarkOf(sheet, rows, layout.Properties),
            text.CodePage
        );
        foreach (PropertyColumn column in layout.Properties)
        {
            var import = new PropertyColumnImport(column, rows, plan, edit.Release, parser);
            ForEachCell(rows, column.Index, column.Heading, import.Plan);
            if (import.Note is not null)
            {
                _notes.Add(import.Note);
            }
        }

        // Wholes and hosts change their storey before the parts and openings that follow them.
        List<MatchedRow> wholesFirst = [.. rows.OrderBy(row => Hierarchy.Above(row.Owner).Count())];
        var fixedColumns = new FixedColumnImport(edit, parser);
        foreach ((FixedColumn column, int index) in layout.Fixed)
        {
            ForEachCell(wholesFirst, index, $"{column}", (row, cell) => fixedColumns.Write(column, row, cell));
        }

        ThrowIfAnyProblem();
        try
        {
            plan.Apply();
            edit.Commit();
        }
        catch (Exception refusal) when (IsRefusal(refusal))
        {
            throw new TableException(refusal.Message, refusal);
        }
    }

    /// <summary>
    /// A value that does not fit, a record that is broken, or one that cannot be rewritten without loss.
    /// </summary>
    private static bool IsRefusal(Exception exception) =>
        exception
            is ArgumentException
                or StepAttributeException
                or (InvalidOperationException and not ObjectDisposedException);

    /// <param name="rows">The rows.</param>
    /// <param name="index">The column's place.</param>
    /// <param name="heading">Its heading.</param>
    /// <param name="write">Writes or plans a cell, and tells whether it differs from the model.</param>
    private void ForEachCell(List<MatchedRow> rows, int index, string heading, Func<MatchedRow, string, bool> write)
    {
        foreach (MatchedRow row in rows)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            string cell = row.Cell(index);
            if (cell.Length == 0 && options.IgnoreEmptyCells)
            {
                continue;
            }

            try
            {
                bool differs = write(row, cell);
                if (differs)
                {
                    Count(row, cell);
                }
            }
            catch (Exception refusal) when (IsRefusal(refusal))
            {
                _problems.Add(new TableProblem(row.Row.Number, heading, refusal.Message));
            }
        }
    }

    private void Count(MatchedRow row, string cell)
    {
        if (row.IsAmbiguous)
        {
            throw new ArgumentException(
                "Several elements have the row's GlobalId, so it cannot be changed by a table."
            );
        }

        _changed.Add(row.Owner);
        if (cell.Length == 0)
        {
            _valuesRemoved++;
        }
        else
        {
            _valuesSet++;
        }
    }

    private void ThrowIfAnyProblem()
    {
        if (_problems.Count > 0)
        {
            throw new TableException([.. _problems.OrderBy(problem => problem.Row)]);
        }
    }
}
