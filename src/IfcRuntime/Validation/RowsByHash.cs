using System.Runtime.CompilerServices;

namespace IfcCodegen.Validation;

/// <summary>
/// A hash table of rows with linear probing, for a caller who compares the keys. It holds no references, so the
/// collector never looks into it, and takes a quarter of the memory of a dictionary of values.
/// </summary>
internal sealed class RowsByHash(int maxCount)
{
    private const int HalfBits = 32;

    /// <summary>A hash in the upper half and a row plus one in the lower. At least a third stay zero.</summary>
    private readonly ulong[] _entries = new ulong[Math.Min(Array.MaxLength, 1 + (maxCount * 3L / 2))];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Search Find(int hash)
    {
        // Fibonacci hashing spreads runs of numbers, and the product's upper half scales that to the table.
        const uint GoldenRatio = 0x9E3779B9;
        uint mixed = unchecked((uint)hash * GoldenRatio);
        return From((int)((mixed * (ulong)_entries.Length) >> HalfBits), hash);
    }

    public Search FindNext(Search search) => From(After(search.Index), search.Hash);

    /// <summary>Puts a row where a search has ended without one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Search search, int row) =>
        _entries[search.Index] = ((ulong)(uint)search.Hash << HalfBits) | (uint)(row + 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Search From(int index, int hash)
    {
        while (_entries[index] != 0 && (int)(_entries[index] >> HalfBits) != hash)
        {
            index = After(index);
        }

        return new Search(hash, index, (int)_entries[index] - 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int After(int index) => index + 1 == _entries.Length ? 0 : index + 1;

    /// <summary>Where a search stands: at a row with the hash, or with a row of -1 at its end.</summary>
    internal readonly record struct Search(int Hash, int Index, int Row);
}
