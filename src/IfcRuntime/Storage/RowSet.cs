using System.Runtime.CompilerServices;
using IfcCodegen.Scanning;

namespace IfcCodegen.Storage;

/// <summary>Which rows of the index are instances of the model now, and which of them have each type.</summary>
internal sealed class RowSet(RecordIndex index)
{
    private readonly HashSet<int> _removed = [];
    private readonly int _sourceRows = index.Count;
    private readonly object _gate = new();
    private RowsByType? _byType;

    public int Count => index.Count - _removed.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsRemoved(int row) => _removed.Count > 0 && _removed.Contains(row);

    /// <summary>The rows of the source that have been removed.</summary>
    public IEnumerable<int> Removed => _removed.Where(row => row < _sourceRows);

    public void Remove(int row) => _removed.Add(row);

    public void Restore(int row) => _removed.Remove(row);

    public int Add(long id, string keyword)
    {
        int type = index.Keywords.IndexOf(keyword);
        if (type < 0)
        {
            type = index.Keywords.Count;
            index.Keywords.Add(keyword);
        }

        int row = index.Append(id, type);
        _byType?.Add(row, type);
        return row;
    }

    public int[] All() => [.. Enumerable.Range(0, index.Count).Where(row => !IsRemoved(row))];

    /// <summary>The number of instances of each type.</summary>
    public int[] Census()
    {
        int[] counts = RowsByType.CountEachType(index);
        foreach (int row in _removed)
        {
            counts[index.Types[row]]--;
        }

        return counts;
    }

    /// <summary>The rows of the chosen types, in order.</summary>
    public int[] OfTypes(Func<int, bool> isChosen)
    {
        RowsByType byType = Volatile.Read(ref _byType) ?? GroupByType();
        int[] rows = byType.Of(isChosen);
        return _removed.Count == 0 ? rows : Array.FindAll(rows, row => !_removed.Contains(row));
    }

    private RowsByType GroupByType()
    {
        lock (_gate)
        {
            if (_byType is null)
            {
                Volatile.Write(ref _byType, new RowsByType(index));
            }

            return _byType;
        }
    }
}
