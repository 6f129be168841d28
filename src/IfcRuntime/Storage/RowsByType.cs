using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using IfcCodegen.Primitives;
using IfcCodegen.Scanning;

namespace IfcCodegen.Storage;

/// <summary>
/// The rows of each type of record, removed ones too. A crowded type, such as the points of a large model, has no list:
/// a pass over all rows finds its own nearly as quickly, and few callers ask for them.
/// </summary>
internal sealed class RowsByType
{
    /// <summary>A crowded type has at least one in this many rows.</summary>
    private const int CrowdedShare = 32;
    private const int MinCrowdedRows = 1 << 14;

    private readonly RecordIndex _index;
    private readonly List<int> _counts;
    private readonly List<List<int>?> _lists = [];

    public RowsByType(RecordIndex index)
    {
        _index = index;
        _counts = [.. CountEachType(index)];
        int crowded = Math.Max(MinCrowdedRows, index.Count / CrowdedShare);
        foreach (int count in _counts)
        {
            _lists.Add(count < crowded ? new List<int>(count) : null);
        }

        FillLists();
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    public static int[] CountEachType(RecordIndex index)
    {
        int[] counts = new int[index.Keywords.Count];
        foreach (int type in index.Types.AsSpan(0, index.Count))
        {
            counts[type]++;
        }

        return counts;
    }

    /// <summary>Takes note of the index's newest row, whose type may be its newest too.</summary>
    public void Add(int row, int type)
    {
        if (type == _lists.Count)
        {
            _lists.Add([]);
            _counts.Add(0);
        }

        _lists[type]?.Add(row);
        _counts[type]++;
    }

    /// <summary>The rows of the chosen types, in order.</summary>
    public int[] Of(Func<int, bool> isChosen)
    {
        bool[] chosen = new bool[_lists.Count];
        var lists = new List<List<int>>();
        bool hasCrowded = false;
        int total = 0;
        for (int type = 0; type < chosen.Length; type++)
        {
            chosen[type] = _counts[type] > 0 && isChosen(type);
            if (!chosen[type])
            {
                continue;
            }

            total += _counts[type];
            if (_lists[type] is { } list)
            {
                lists.Add(list);
            }
            else
            {
                hasCrowded = true;
            }
        }

        if (hasCrowded)
        {
            return Gathered(chosen, total);
        }

        // Marks cost as much as the model is large, which a few rows do not repay.
        const int MaxSortedRows = 1024;
        return lists.Count == 1 || total <= MaxSortedRows ? Sorted(lists, total) : MergedByMarks(lists, total);
    }

    private static int[] Sorted(List<List<int>> lists, int total)
    {
        int[] rows = new int[total];
        int filled = 0;
        foreach (List<int> list in lists)
        {
            list.CopyTo(rows, filled);
            filled += list.Count;
        }

        if (lists.Count > 1)
        {
            Array.Sort(rows);
        }

        return rows;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private void FillLists()
    {
        ReadOnlySpan<int> types = _index.Types.AsSpan(0, _index.Count);
        for (int row = 0; row < types.Length; row++)
        {
            _lists[types[row]]?.Add(row);
        }
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private int[] Gathered(bool[] isChosen, int total)
    {
        int[] types = _index.Types;
        int[] rows = new int[total];
        int filled = 0;
        for (int row = 0; filled < total; row++)
        {
            // Writing each row and keeping only the chosen needs no branch.
            rows[filled] = row;
            filled += isChosen[types[row]] ? 1 : 0;
        }

        return rows;
    }

    /// <summary>A bit for each row of the model puts many rows in order faster than sorting does.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private int[] MergedByMarks(List<List<int>> lists, int total)
    {
        ulong[] marks = ArrayPool<ulong>.Shared.Rent((_index.Count >> BitSet.WordShift) + 1);
        Array.Clear(marks, 0, marks.Length);
        foreach (List<int> list in lists)
        {
            foreach (int row in list)
            {
                BitSet.Add(marks, row);
            }
        }

        int[] rows = new int[total];
        int filled = 0;
        for (int word = 0; filled < total; word++)
        {
            // Each turn clears the lowest bit that is set.
            for (ulong bits = marks[word]; bits != 0; bits &= bits - 1)
            {
                rows[filled] = (word << BitSet.WordShift) + BitOperations.TrailingZeroCount(bits);
                filled++;
            }
        }

        ArrayPool<ulong>.Shared.Return(marks);
        return rows;
    }
}
