namespace IfcCodegen.Buildings;

/// <summary>A column of a sheet that stands for a property.</summary>
/// <param name="Index">Its place, from 0.</param>
/// <param name="SetName">The set's name.</param>
/// <param name="Name">The property's name.</param>
internal sealed record PropertyColumn(int Index, string SetName, string Name)
{
    public string Heading { get; } = $"{SetName}.{Name}";
}

/// <summary>What the columns of a sheet stand for.</summary>
internal sealed class TableLayout
{
    private readonly Sheet _sheet;

    /// <exception cref="TableException">A fixed column occurs twice.</exception>
    public TableLayout(Sheet sheet)
    {
        _sheet = sheet;
        for (int index = 0; index < sheet.Headings.Cells.Length; index++)
        {
            string letters = WithoutWordBreaks(HeadingAt(index));
            foreach (
                FixedColumn column in Columns.Fixed.Where(column =>
                    letters.Equals($"{column}", StringComparison.OrdinalIgnoreCase)
                )
            )
            {
                RefuseIfTaken(Fixed.ContainsKey(column), index);
                Fixed[column] = index;
            }
        }
    }

    public Dictionary<FixedColumn, int> Fixed { get; } = [];

    public List<PropertyColumn> Properties { get; } = [];

    /// <summary>The headings of the columns that mean nothing here, such as someone's remarks.</summary>
    public List<string> Ignored { get; } = [];

    /// <summary>Matches each heading to a property that the elements have, or else takes it for a new one.</summary>
    /// <exception cref="TableException">A property's column occurs twice, or a cell lies under no heading.</exception>
    public void FindProperties(IEnumerable<ElementRow> elements, PropertyShapeFinder shapes)
    {
        IEnumerable<PropertyValue> all = elements.SelectMany(row => row.Properties);
        ILookup<string, PropertyValue> known = all.DistinctBy(property => (property.SetName, property.Name))
            .ToLookup(property => WithoutWordBreaks(Columns.HeadingOf(property)), StringComparer.OrdinalIgnoreCase);
        HashSet<string> taken = [];
        for (int index = 0; index < _sheet.Headings.Cells.Length; index++)
        {
            string heading = HeadingAt(index);
            if (Fixed.ContainsValue(index) || string.IsNullOrWhiteSpace(heading))
            {
                continue;
            }

            PropertyColumn? column = Existing(index, heading, known[WithoutWordBreaks(heading)])
                ?? New(index, heading.Trim(), shapes);
            if (column is null)
            {
                Ignored.Add(heading.Trim());
                continue;
            }

            RefuseIfTaken(taken.Contains(column.Heading), index);
            taken.Add(column.Heading);
            Properties.Add(column);
        }

        RefuseCellsWithoutHeading();
    }

    /// <summary>Some exporters have names that differ only by letter case or a space, so an exact match wins.</summary>
    private static PropertyColumn? Existing(int index, string heading, IEnumerable<PropertyValue> alike)
    {
        PropertyValue? match = alike.FirstOrDefault(property => Columns.HeadingOf(property) == heading)
            ?? alike.FirstOrDefault(property => Columns.HeadingOf(property).Trim() == heading.Trim())
            ?? alike.FirstOrDefault();
        return match is null ? null : new PropertyColumn(index, match.SetName, match.Name);
    }

    /// <summary>
    /// Either name may hold points. The set's name ends at the last one that makes it a set of the model.
    /// </summary>
    private static PropertyColumn? New(int index, string heading, PropertyShapeFinder shapes)
    {
        int[] points = [.. Enumerable.Range(0, heading.Length).Where(place => heading[place] == '.')];
        if (points.Length == 0 || points[0] == heading.Length - 1)
        {
            return null;
        }

        int split = points.LastOrDefault(point => shapes.HasSetNamed(heading[..point]), points[0]);
        return new PropertyColumn(index, heading[..split], heading[(split + 1)..]);
    }

    private static string WithoutWordBreaks(string heading) =>
        string.Concat(heading.Where(character => character is not ('_' or '-') && !char.IsWhiteSpace(character)));

    private string HeadingAt(int index) => CellText.Unprotect(_sheet.Headings[index]);

    private void RefuseIfTaken(bool isTaken, int index)
    {
        if (isTaken)
        {
            throw new TableException([
                new TableProblem(
                    _sheet.Headings.Number,
                    Sheet.LettersOf(index),
                    $"The heading '{HeadingAt(index)}' occurs twice."
                ),
            ]);
        }
    }

    /// <summary>
    /// An unquoted separator inside a cell, as in 1,5, shifts the cells after it. This is where that shows.
    /// </summary>
    private void RefuseCellsWithoutHeading()
    {
        int end = Array.FindLastIndex(_sheet.Headings.Cells, heading => !string.IsNullOrWhiteSpace(heading)) + 1;
        List<TableProblem> problems = [];
        foreach (SheetRow row in _sheet.Rows)
        {
            int last = Array.FindLastIndex(row.Cells, cell => !string.IsNullOrWhiteSpace(cell));
            if (last >= end)
            {
                string cause = $"'{row[last]}' has no heading. Does a cell before it hold an unquoted separator?";
                problems.Add(new TableProblem(row.Number, Sheet.LettersOf(last), cause));
            }
        }

        if (problems.Count > 0)
        {
            throw new TableException(problems);
        }

        IEnumerable<int> unnamed = Enumerable
            .Range(0, end)
            .Where(index => string.IsNullOrWhiteSpace(_sheet.Headings[index]));
        Ignored.AddRange(
            unnamed
                .Where(index => _sheet.Rows.Exists(row => !string.IsNullOrWhiteSpace(row[index])))
                .Select(Sheet.LettersOf)
        );
    }
}
