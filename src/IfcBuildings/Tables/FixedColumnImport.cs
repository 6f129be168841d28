using IfcCodegen.Core;

namespace IfcCodegen.Buildings;

/// <summary>
/// Compares the cells of the fixed columns with the model, and writes the names and storeys that differ.
/// </summary>
internal sealed class FixedColumnImport(ModelEdit edit, CellParser parser)
{
    private readonly ILookup<string?, IfcBuildingStorey> _storeys = edit
        .Core.All<IfcBuildingStorey>()
        .ToLookup(storey => ElementRow.NameOf(storey)?.Trim());

    /// <returns>Whether the cell differs from the model.</returns>
    /// <exception cref="ArgumentException">The cell cannot be written.</exception>
    public bool Write(FixedColumn column, MatchedRow row, string cell)
    {
        string held = Columns.TextOf(row.Element, column);
        if (parser.IsSavedFormOf(cell, held))
        {
            return false;
        }

        CellText.RefuseIfFormulaError(cell);
        switch (column)
        {
            case FixedColumn.Name:
                // An empty name is written as such, since rules demand that types and proxies have one.
                ValueLimits.CheckLabel(cell, edit.Release);
                row.Owner.Name = cell;
                return true;
            case FixedColumn.Storey:
                Move(row.Owner, cell);
                return true;
            default:
                throw new ArgumentException(
                    $"The model has '{held}', which a table cannot change. Restore it, or drop the column."
                );
        }
    }

    private void Move(IfcObjectDefinition element, string name)
    {
        List<IfcBuildingStorey> named = [.. _storeys[name]];
        if (named.Count != 1)
        {
            throw new ArgumentException(
                named.Count == 0 ? $"The model has no storey '{name}'." : $"Several storeys are named '{name}'."
            );
        }

        // A part or opening has come along already if its whole was moved.
        if (element.GetStorey() != named[0])
        {
            StoreyAssignment.Assign(edit, [element], named[0]);
        }
    }
}
