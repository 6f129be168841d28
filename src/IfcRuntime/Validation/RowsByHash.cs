using System.Runtime.CompilerServices;

namespace IfcCodegen.Validation;

/// <summary>
/// A hash table of some of a list's rows, with linear probing, for a caller who compares the keys. It holds no
/// references, so the collector never looks into it, and takes an eighth of the memory of a dictionary of values.
/// </summary>
internal sealed class RowsByHash
{
    /// <summary>What a search has in place of a row at its end.</summary>
    public const int NoRow = -1;

    private readonly int[] _rows;

    /// <summary>The bits of an entry that hold an index into the rows, plus one. The others are of the hash.</summary>
    private readonly uint _indexBits = 1;

    /// <summary>At least a third stay zero.</summary>
    private readonly uint[] _entries;

    public RowsByHash(int[] rows)
    {
        _rows = rows;
        _entries = new uint[Math.Min(Array.MaxLength, 1 + (rows.Length * 3L / 2))];
        while (_indexBits < rows.Length)
        {
            _indexBits = (_indexBits << 1) | 1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Search Find(int hash)
    {
        // Fibonacci hashing spreads runs of numbers. Its upper half picks the place, and the lower goes in the entry.
        const ulong GoldenRatio = 0x9E3779B97F4A7C15;
        const int HalfBits = 32;
        ulong mixed = unchecked((uint)hash * GoldenRatio);
        int place = (int)(((mixed >> HalfBits) * (ulong)_entries.Length) >> HalfBits);
        return From(place, (uint)mixed & ~_indexBits);
    }

    public Search FindNext(Search search) => From(After(search.Place), search.HashBits);

    /// <summary>Puts the row at an index of the list where a search has ended.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Search search, int index) => _entries[search.Place] = search.HashBits | (uint)(index + 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Search From(int place, uint hashBits)
    {
        while (_entries[place] != 0 && (_entries[place] & ~_indexBits) != hashBits)
        {
            place = After(place);
        }

        int row = _entries[place] == 0 ? NoRow : _rows[(_entries[place] & _indexBits) - 1];
        return new Search(hashBits, place, row);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int After(int place) => place + 1 == _entries.Length ? 0 : place + 1;

    /// <summary>Where a search stands: at a row whose key may have the hash, or at its end.</summary>
    internal readonly record struct Search(uint HashBits, int Place, int Row);
}
