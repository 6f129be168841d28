using IfcCodegen.Metadata;

namespace IfcCodegen.Buildings;

/// <summary>Compares the cells of one property's column with the model, and plans those that differ.</summary>
internal sealed class PropertyColumnImport(
    PropertyColumn column,
    List<MatchedRow> rows,
    PropertyPlan plan,
    StepSchema release,
    CellParser parser
)
{
    private ExpressTypeKind? _typeByText;

    /// <summary>Says why a new property became a label, if its column has numbers or truth values too.</summary>
    public string? Note { get; private set; }

    /// <summary>The decimal mark of a sheet whose numbers all use one. Commas between cells suggest a point.</summary>
    public static char? DecimalMarkOf(Sheet sheet, List<MatchedRow> rows, List<PropertyColumn> columns)
    {
        HashSet<char?> marks = sheet.Separator == ',' ? ['.'] : [];
        foreach (MatchedRow row in rows)
        {
            foreach (PropertyColumn column in columns)
            {
                string cell = row.Row[column.Index];
                if (cell.AsSpan().ContainsAny('.', ',') && row.Held(column)?.Value is not string)
                {
                    marks.Add(NumberText.Of(cell.Trim()).ProvenMark);
                }
            }
        }

        marks.Remove(null);
        return marks.Count == 1 ? marks.First() : null;
    }

    /// <returns>Whether the cell differs from the model.</returns>
    /// <exception cref="ArgumentException">The cell is unclear, or would make the model invalid.</exception>
    public bool Plan(MatchedRow row, string cell)
    {
        PropertyValue? held = row.Held(column);
        if (parser.IsSavedFormOf(cell, CellText.Of(held?.Value)))
        {
            return false;
        }

        // The element's own way of splitting the heading counts before the column's.
        string setName = held?.SetName ?? column.SetName;
        string name = held?.Name ?? column.Name;
        if (cell.Length == 0)
        {
            if (held!.IsFromType)
            {
                throw new ArgumentException(
                    $"The value '{CellText.Of(held.Value)}' is the type's, and an element cannot remove it."
                );
            }

            return plan.Remove(row.Owner, setName, name);
        }

        CellText.RefuseIfFormulaError(cell);
        PropertyShape? shape = plan.Shapes.Find(row.Owner, setName, name);
        ExpressTypeKind type = shape?.TypeName is string typeName ? KindOfType(typeName) : TypeByText();
        object? value = parser.Parse(cell, shape?.Kind ?? PropertyKind.SingleValue, type, held?.Value);
        if (held is not null && CellText.Of(value) == CellText.Of(held.Value))
        {
            return false;
        }

        plan.Set(row.Owner, setName, name, value);
        return true;
    }

    /// <summary>A code such as 007 is no number, and neither is text that the sheet marks as text.</summary>
    private static ExpressTypeKind TypeOfText(string cell)
    {
        if (TruthWords.IsWord(cell))
        {
            return ExpressTypeKind.Boolean;
        }

        bool isNumber = NumberText.Of(cell).IsNumber && cell is not ['0', >= '0' and <= '9', ..];
        return isNumber ? ExpressTypeKind.Real : ExpressTypeKind.String;
    }

    private ExpressTypeKind KindOfType(string name) => release.FindType(name)?.Kind ?? ExpressTypeKind.String;

    /// <summary>The whole column decides, so that the marks 12 and 12a both become labels.</summary>
    private ExpressTypeKind TypeByText()
    {
        if (_typeByText is not null)
        {
            return _typeByText.Value;
        }

        IEnumerable<string> cells = rows.Select(row => row.Row[column.Index].Trim()).Where(cell => cell.Length > 0);
        List<string> oneOfEachType = [.. cells.DistinctBy(TypeOfText)];
        if (oneOfEachType is [var first, var second, ..])
        {
            Note = $"The new property {column.Heading} is text, since its column has both '{first}' and '{second}'.";
        }

        _typeByText = oneOfEachType is [var only] ? TypeOfText(only) : ExpressTypeKind.String;
        return _typeByText.Value;
    }
}
