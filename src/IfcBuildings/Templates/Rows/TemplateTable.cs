namespace IfcCodegen.Buildings.TemplateRows;

/// <summary>
/// One of buildingSMART's CSV files of templates. Opening it only finds the rows, and each is parsed when it is asked
/// for. The files are pinned by their hashes, so it is known that a row is one line and no cell holds a double quote.
/// </summary>
internal sealed class TemplateTable
{
    /// <summary>IFC2X3 gives the one predefined type of a whole row after this, in a column of its own.</summary>
    private const string PredefinedTypeMarker = ".PredefinedType=";

    private readonly string _text;
    private readonly List<string> _columns;
    private readonly Dictionary<string, Range> _rows = [];
    private readonly List<string> _names = [];

    public TemplateTable(string text)
    {
        _text = text;
        int end = EndOfLine(0);
        _columns = CellsOf(text[..end]);
        for (int start = end + 1; start < text.Length; start = end + 1)
        {
            end = EndOfLine(start);
            int comma = text.IndexOf(',', start, end - start);
            if (comma >= 0)
            {
                string name = text[start..comma];
                _rows.Add(name, start..end);
                _names.Add(name);
            }
        }
    }

    public IReadOnlyList<string> Names => _names;

    public SetRow? Find(string name)
    {
        if (!_rows.TryGetValue(name, out Range row))
        {
            return null;
        }

        List<string> cells = CellsOf(_text[row]);
        string Cell(string column) => cells.ElementAtOrDefault(_columns.IndexOf(column)) ?? "";

        string templateType = Cell("template_type");
        return new SetRow(
            name,
            templateType.Length == 0 ? null : templateType,
            TargetsOf(PythonLiteral.Parse(Cell("applicable_entities")), Cell("applicable_type_value")),
            [.. PythonLiteral.Parse(Cell("property_definitions")).Elements.Select(PropertyOf)]
        );
    }

    private static List<string> CellsOf(string line)
    {
        List<string> cells = [];
        int start = 0;
        bool isInQuotes = false;
        for (int index = 0; index <= line.Length; index++)
        {
            bool endsCell = index == line.Length || (line[index] == ',' && !isInQuotes);
            if (endsCell)
            {
                cells.Add(line[start..index].Trim('"', '\r'));
                start = index + 1;
            }
            else if (line[index] == '"')
            {
                isInQuotes = !isInQuotes;
            }
        }

        return cells;
    }

    private static List<TargetRow> TargetsOf(PythonLiteral entities, string typeValue)
    {
        List<TargetRow> targets = [.. TextsOf(entities).Select(TargetRow.Parse)];
        int marker = typeValue.IndexOf(PredefinedTypeMarker, StringComparison.Ordinal);
        if (marker < 0)
        {
            return targets;
        }

        string predefinedType = typeValue[(marker + PredefinedTypeMarker.Length)..].Trim();
        return targets.ConvertAll(target => target with { PredefinedType = predefinedType });
    }

    private static PropertyRow PropertyOf(PythonLiteral definition)
    {
        string name = definition["property_name"].Text ?? "";
        string? entity = definition["property_type"].Text;
        PythonLiteral dataType = definition["data_type"];
        string? instance = dataType["instance"].Text;
        switch (entity)
        {
            case PropertyRow.Enumerated:
                return new PropertyRow(name, entity, PropertyRow.ItemType)
                {
                    EnumerationName = instance,
                    Items = [.. TextsOf(dataType["values"]).Distinct()],
                };
            case PropertyRow.Table:
                string?[] columns = [.. dataType.Elements.Select(column => column["instance"].Text)];
                return new PropertyRow(name, entity, columns.ElementAtOrDefault(1))
                {
                    DefiningTypeName = columns.ElementAtOrDefault(0),
                };
            case PropertyRow.Complex:
                return new PropertyRow(name, entity, null)
                {
                    Parts = [.. dataType.Elements.Select(part => PropertyOf(part["complex_values"]))],
                };
            case null when instance == "IfcTimeSeries":
                // IFC2X3 leaves the entity out for a time series, which only a reference can hold.
                return new PropertyRow(name, PropertyRow.Reference, instance);
            default:
                return new PropertyRow(name, entity, PropertyRow.MeasureOfQuantity(entity) ?? instance);
        }
    }

    private static IEnumerable<string> TextsOf(PythonLiteral list) =>
        list.Elements.Select(element => element.Text).OfType<string>().Where(text => text.Length > 0);

    private int EndOfLine(int start)
    {
        int end = _text.IndexOf('\n', start);
        return end < 0 ? _text.Length : end;
    }
}
