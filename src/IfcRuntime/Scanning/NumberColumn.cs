using System.Runtime.CompilerServices;
using IfcCodegen.Primitives;

namespace IfcCodegen.Scanning;

/// <summary>
/// A number for each row, none of them negative. The ids and the offsets of neighbouring rows lie close together, so a
/// row keeps only 16 bits: its distance from the first number of its block (frame-of-reference encoding). A block where
/// that does not suffice keeps whole numbers.
/// </summary>
internal sealed class NumberColumn
{
    private const int BlockShift = 6;
    private const int BlockRows = 1 << BlockShift;
    private const int RowInBlock = BlockRows - 1;

    private readonly List<long[]> _wideBlocks = [];
    private ushort[] _distances = [];

    /// <summary>For each block its first number, or else the complement of its index among the wide blocks.</summary>
    private long[] _frames = [];

    public long this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            long frame = _frames[row >> BlockShift];
            return frame >= 0 ? frame + _distances[row] : _wideBlocks[(int)~frame][row & RowInBlock];
        }
    }

    /// <summary>Sets the number of the row that follows those which are in use.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetNext(int row, long number)
    {
        ref long frame = ref _frames[row >> BlockShift];
        if ((row & RowInBlock) == 0)
        {
            frame = number;
        }

        if (frame >= 0 && (ulong)(number - frame) <= ushort.MaxValue)
        {
            _distances[row] = (ushort)(number - frame);
        }
        else
        {
            SetWide(row, number);
        }
    }

    /// <summary>Makes room for more rows, and keeps the numbers of the first ones.</summary>
    public void Grow(int capacity, int keptRows)
    {
        ushort[] distances = GC.AllocateUninitializedArray<ushort>(capacity);
        Array.Copy(_distances, distances, keptRows);
        _distances = distances;
        Array.Resize(ref _frames, (capacity >> BlockShift) + 1);
    }

    /// <summary>Among the first rows, whose numbers ascend, counts those that lie below a number.</summary>
    public int CountBelow(long number, int rowCount)
    {
        int low = 0;
        int high = rowCount;
        while (low < high)
        {
            int middle = low + ((high - low) / 2);
            if (this[middle] < number)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    [MethodImpl(MethodImplOptions.NoInlining | Jit.OptimizeAtOnce)]
    private void SetWide(int row, long number)
    {
        ref long frame = ref _frames[row >> BlockShift];
        if (frame >= 0)
        {
            long[] numbers = new long[BlockRows];
            for (int earlier = row & ~RowInBlock; earlier < row; earlier++)
            {
                numbers[earlier & RowInBlock] = this[earlier];
            }

            frame = ~_wideBlocks.Count;
            _wideBlocks.Add(numbers);
        }

        _wideBlocks[(int)~frame][row & RowInBlock] = number;
    }
}
