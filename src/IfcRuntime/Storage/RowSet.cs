using System.Numerics;
using System.Runtime.CompilerServices;
using IfcCodegen.Primitives;
using IfcCodegen.Scanning;

namespace IfcCodegen.Storage;

/// <summary>Which rows of the index are instances of the model now, and which of them have each type.</summary>
internal sealed class RowSet(RecordIndex index)
{
    private readonly HashSet<int> _removed = [];
    private readonly int _sourceRows = index.Count;
    private readonly object _gate = new();
    private List<List<int>>? _byType;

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
            _byType?.Add([]);
        }

        int row = index.Append(id, type);
        _byType?[type].Add(row);
        return row;
    }

    public int[] All() => [.. Enumerable.Range(0, index.Count).Where(row => !IsRemoved(row))];

    /// <summary>The number of instances of each type.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public int[] Census()
    {
        int[] counts = new int[index.Keywords.Count];
        foreach (int type in index.Types.AsSpan(0, index.Count))
        {
            counts[type]++;
        }

        foreach (int row in _removed)
        {
            counts[index.Types[row]]--;
        }

        return counts;
    }

    /// <summary>The rows of the chosen types, in order.</summary>
    public int[] OfTypes(Func<int, bool> isChosen)
    {
        List<List<int>> byType = Volatile.Read(ref _byType) ?? GroupByType();
        var chosen = new List<List<int>>();
        int total = 0;
        for (int type = 0; type < byType.Count; type++)
        {
            if (byType[type].Count > 0 && isChosen(type))
            {
                chosen.Add(byType[type]);
                total += byType[type].Count;
            }
        }

        int[] rows = chosen is [var only] ? [.. only] : Merged(chosen, total);
        return _removed.Count == 0 ? rows : Array.FindAll(rows, row => !_removed.Contains(row));
    }

    /// <summary>A bit for each row of the model puts many rows in order faster than sorting does.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private int[] Merged(List<List<int>> groups, int total)
    {
        // The bits cost as much as the model is large, which a few rows do not repay.
        const int MaxSortedRows = 64;
        if (total <= MaxSortedRows)
        {
            return Sorted(groups);
        }

        ulong[] isChosen = BitSet.Create(index.Count);
        foreach (List<int> group in groups)
        {
            foreach (int row in group)
            {
                BitSet.Add(isChosen, row);
            }
        }

        int[] rows = new int[total];
        int filled = 0;
        for (int word = 0; filled < total; word++)
        {
            // Each turn clears the lowest bit that is set.
            for (ulong bits = isChosen[word]; bits != 0; bits &= bits - 1)
            {
                rows[filled] = (word << BitSet.WordShift) + BitOperations.TrailingZeroCount(bits);
                filled++;
            }
        }

        return rows;
    }

    private static int[] Sorted(List<List<int>> groups) => [.. groups.SelectMany(group => group).Order()];

    private List<List<int>> GroupByType()
    {
        lock (_gate)
        {
            if (_byType is null)
            {
                List<List<int>> byType = [.. Array.ConvertAll(Census(), count => new List<int>(count))];
                Distribute(index.Types.AsSpan(0, index.Count), byType);
                Volatile.Write(ref _byType, byType);
            }

            return _byType;
        }
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static void Distribute(ReadOnlySpan<int> types, List<List<int>> byType)
    {
        for (int row = 0; row < types.Length; row++)
        {
            byType[types[row]].Add(row);
        }
    }
}
