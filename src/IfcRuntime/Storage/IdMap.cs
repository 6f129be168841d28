using System.Runtime.CompilerServices;
using IfcCodegen.Primitives;
using IfcCodegen.Scanning;

namespace IfcCodegen.Storage;

/// <summary>
/// Finds the row of an id: by its rank where the file's ids ascend, or else in a table for ids that lie close together,
/// and by hashing for the rest.
/// </summary>
internal sealed class IdMap
{
    private const int MinTableEntries = 1024;
    private const int MaxTableEntriesPerRow = 8;

    private readonly AscendingIds _ascending;
    private readonly Dictionary<long, int> _beyondTable = [];
    private int[] _rowsPlusOne = [];

    /// <summary>The index must hold only the rows of the source so far.</summary>
    public IdMap(RecordIndex index)
    {
        _ascending = AscendingIds.Of(index.Ids, index.Count);
        Largest = _ascending.IsEmpty ? FillTable(index.Ids, index.Count) : index.Ids[index.Count - 1];
    }

    public long Largest { get; }

    /// <summary>The rows whose id an earlier row has. References lead to the earliest.</summary>
    public List<int> DuplicateRows { get; } = [];

    /// <summary>The row, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int RowOf(long id)
    {
        int row = _ascending.RowOf(id);
        return row >= 0 ? row : RowOutOfOrder(id);
    }

    /// <summary>For a new instance, whose id lies above those of the source, and for filling the table.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryAdd(long id, int row)
    {
        if (id >= _rowsPlusOne.Length)
        {
            return _beyondTable.TryAdd(KeyOf(id), row);
        }

        ref int entry = ref _rowsPlusOne[id];
        if (entry != 0)
        {
            return false;
        }

        entry = row + 1;
        return true;
    }

    /// <summary>Frees the id of an instance whose adding was undone.</summary>
    public void Remove(long id)
    {
        if (id >= _rowsPlusOne.Length)
        {
            _beyondTable.Remove(KeyOf(id));
        }
        else
        {
            _rowsPlusOne[id] = 0;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining | Jit.OptimizeAtOnce)]
    private int RowOutOfOrder(long id) =>
        (ulong)id < (ulong)_rowsPlusOne.Length ? _rowsPlusOne[id] - 1 : _beyondTable.GetValueOrDefault(KeyOf(id), -1);

    /// <summary>Gives the largest id.</summary>
    private long FillTable(NumberColumn ids, int rowCount)
    {
        long limit = Math.Min(Array.MaxLength, MinTableEntries + ((long)rowCount * MaxTableEntriesPerRow));
        long largestInTable = 0;
        long largest = 0;
        for (int row = 0; row < rowCount; row++)
        {
            long id = ids[row];
            largest = Math.Max(largest, id);
            if (id < limit)
            {
                largestInTable = Math.Max(largestInTable, id);
            }
        }

        _rowsPlusOne = new int[largestInTable + 1];
        for (int row = 0; row < rowCount; row++)
        {
            bool isFirst = TryAdd(ids[row], row);
            if (!isFirst)
            {
                DuplicateRows.Add(row);
            }
        }

        return largest;
    }

    /// <summary>
    /// A long's hash folds its halves together, which maps ids with a pattern onto each other. An odd factor breaks
    /// patterns and keeps keys distinct.
    /// </summary>
    private static long KeyOf(long id) => unchecked(id * 0x1E3779B97F4A7C15);
}
