namespace IfcCodegen.Storage;

/// <summary>
/// Finds the rows of a view by the text of one attribute. Edits only add to it, so it lists each row that has had a
/// text, and a search keeps those that still have it.
/// </summary>
internal sealed class TextIndex
{
    private readonly ModelView _view;
    private readonly int _attribute;

    // Most indexed texts are identifiers, so only those that recur pay for a collection.
    private readonly Dictionary<string, int> _firstRows = new(StringComparer.Ordinal);
    private readonly Dictionary<string, HashSet<int>> _furtherRows = new(StringComparer.Ordinal);

    public TextIndex(ModelView view, int attribute)
    {
        _view = view;
        _attribute = attribute;
        foreach (int row in view.Layouts.RowsHolding(attribute))
        {
            if (TextOf(row) is { } text)
            {
                Add(text, row);
            }
        }
    }

    public void Add(string text, int row)
    {
        bool isNew = _firstRows.TryAdd(text, row);
        if (isNew || _firstRows[text] == row)
        {
            return;
        }

        if (!_furtherRows.TryGetValue(text, out HashSet<int>? rows))
        {
            rows = [];
            _furtherRows[text] = rows;
        }

        rows.Add(row);
    }

    /// <summary>The rows that have a text now, in order.</summary>
    public int[] RowsWith(string text)
    {
        if (!_firstRows.TryGetValue(text, out int first))
        {
            return [];
        }

        List<int> rows = [first, .. _furtherRows.GetValueOrDefault(text) ?? []];
        rows.RemoveAll(row => _view.Store.Rows.IsRemoved(row) || TextOf(row) != text);
        rows.Sort();
        return [.. rows];
    }

    private string? TextOf(int row)
    {
        var instance = Instance.At(_view, row);
        StepValue value = instance.ValueAt(instance.Layout.PositionOf(_attribute));
        return value.IsString ? value.Text : null;
    }
}
