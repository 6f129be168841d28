using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace IfcCodegen.Scanning;

/// <summary>Numbers the keywords of a file by their bytes, so that a repeated one costs no allocation. For one thread.</summary>
internal sealed class KeywordTable(Func<string, int> numberOf)
{
    private Entry?[] _entries = new Entry?[512];
    private int _count;

    /// <summary>The entry for a keyword as it is spelled. Spellings that differ in case have the same number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Entry Find(ReadOnlySpan<byte> spelling)
    {
        Entry?[] entries = _entries;
        for (int index = Hash(spelling); entries[index & (entries.Length - 1)] is { } entry; index++)
        {
            if (spelling.SequenceEqual(entry.Spelling))
            {
                return entry;
            }
        }

        return Add(spelling);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Hash(ReadOnlySpan<byte> spelling)
    {
        const ulong Odd = 0x9E3779B97F4A7C15;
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
                hash = (hash ^ MemoryMarshal.Read<ulong>(spelling[start..])) * Odd;
                hash ^= hash >> 32;
            }

            hash ^= MemoryMarshal.Read<ulong>(spelling[^sizeof(ulong)..]);
        }

        return (int)(((hash ^ (hash >> 32)) * Odd) >> 36);
    }

    private Entry Add(ReadOnlySpan<byte> spelling)
    {
        if (++_count * 2 > _entries.Length)
        {
            Entry?[] known = _entries;
            _entries = new Entry?[known.Length * 4];
            foreach (Entry entry in known.OfType<Entry>())
            {
                Place(entry);
            }
        }

        string text = Encoding.Latin1.GetString(spelling);
        string upper = text.ToUpperInvariant();
        return Place(new Entry(spelling.ToArray(), numberOf(upper), upper == text));
    }

    private Entry Place(Entry entry)
    {
        int index = Hash(entry.Spelling);
        while (_entries[index & (_entries.Length - 1)] is not null)
        {
            index++;
        }

        return _entries[index & (_entries.Length - 1)] = entry;
    }

    internal sealed record Entry(byte[] Spelling, int Number, bool IsUpperCase);
}
