using System.Runtime.CompilerServices;

namespace IfcCodegen.Scanning;

/// <summary>
/// A number for each row, of up to 63 bits. Nearly all ids and offsets fit 32, so the upper halves take memory only
/// once a number needs them.
/// </summary>
internal sealed class NumberColumn
{
    private const int HalfBits = 32;

    private uint[] _lower = [];
    private uint[]? _upper;

    public long this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _upper is null ? _lower[row] : ((long)_upper[row] << HalfBits) | _lower[row];
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set
        {
            _lower[row] = (uint)value;
            if (_upper is not null || value > uint.MaxValue)
            {
                SetUpperHalf(row, value);
            }
        }
    }

    /// <summary>Makes room for more rows, and keeps the numbers of the first ones.</summary>
    public void Grow(int capacity, int keptRows)
    {
        uint[] lower = GC.AllocateUninitializedArray<uint>(capacity);
        Array.Copy(_lower, lower, keptRows);
        _lower = lower;
        if (_upper is not null)
        {
            Array.Resize(ref _upper, capacity);
        }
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

    private void SetUpperHalf(int row, long number)
    {
        _upper ??= new uint[_lower.Length];
        _upper[row] = (uint)(number >> HalfBits);
    }
}
