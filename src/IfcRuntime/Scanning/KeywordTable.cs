using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using IfcCodegen.Primitives;

namespace IfcCodegen.Scanning;

/// <summary>
/// Numbers the keywords of a file by their bytes, so that a repeated one costs no allocation. It is a hash table with
/// linear probing, for one thread.
/// </summary>
internal sealed class KeywordTable(Func<string, int> numberOf)
{
    // Both are powers of two, so that a mask turns a hash into an index.
    private const int InitialCapacity = 512;
    private const int GrowthFactor = 4;

    private Entry?[] _entries = new Entry?[InitialCapacity];
    private int _count;

    /// <summary>The entry for a keyword as it is spelled. Spellings that differ in case have the same number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Entry Find(ReadOnlySpan<byte> spelling) => FindKnown(spelling) ?? Add(spelling);

    /// <summary>Null for a spelling that <see cref="Find"/> has not been asked for.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public Entry? FindKnown(ReadOnlySpan<byte> spelling)
    {
        Entry?[] entries = _entries;
        for (int index = Hash(spelling); entries[index & (entries.Length - 1)] is { } entry; index++)
        {
            if (spelling.SequenceEqual(entry.Spelling))
            {
                return entry;
            }
        }

        return null;
    }

    /// <summary>Fibonacci hashing of eight bytes at a time. The last eight may overlap those before them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Hash(ReadOnlySpan<byte> spelling)
    {
        const ulong GoldenRatio = 0x9E3779B97F4A7C15;
        ulong hash = (ulong)spelling.Length;
        if (spelling.Length < sizeof(ulong))
        {
            foreach (byte value in spelling)
            {
                hash = (hash << 8) | value;
            }
        }
        else
        {
            for (int start = 0; start + sizeof(ulong) < spelling.Length; start += sizeof(ulong))
            {
                hash = (hash ^ MemoryMarshal.Read<ulong>(spelling[start..])) * GoldenRatio;
                hash ^= hash >> 32;
            }

            hash ^= MemoryMarshal.Read<ulong>(spelling[^sizeof(ulong)..]);
        }

        // The top bits of a product are the best mixed, and 28 of them leave room for probing in an int.
        const int KeptBits = 28;
        ulong mixed = (hash ^ (hash >> 32)) * GoldenRatio;
        return (int)(mixed >> (64 - KeptBits));
    }

    private Entry Add(ReadOnlySpan<byte> spelling)
    {
        _count++;
        bool isHalfFull = _count * 2 > _entries.Length;
        if (isHalfFull)
        {
            Grow();
        }

        string text = Encoding.Latin1.GetString(spelling);
        string upper = text.ToUpperInvariant();
        var entry = new Entry(spelling.ToArray(), numberOf(upper), upper == text);
        Place(entry);
        return entry;
    }

    private void Grow()
    {
        Entry?[] known = _entries;
        _entries = new Entry?[known.Length * GrowthFactor];
        foreach (Entry entry in known.OfType<Entry>())
        {
            Place(entry);
        }
    }

    private void Place(Entry entry)
    {
        int mask = _entries.Length - 1;
        int index = Hash(entry.Spelling);
        while (_entries[index & mask] is not null)
        {
            index++;
        }

        _entries[index & mask] = entry;
    }

    internal sealed record Entry(byte[] Spelling, int Number, bool IsUpperCase);
}
