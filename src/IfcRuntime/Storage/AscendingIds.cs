using System.Numerics;
using System.Runtime.CompilerServices;
using IfcCodegen.Primitives;
using IfcCodegen.Scanning;

namespace IfcCodegen.Storage;

/// <summary>
/// The rows of ids that ascend through the file, as most writers' do. The row of such an id is the number of ids below
/// it, so a bit set with rank counts finds it. That is a sixteenth of a table's size, and stays in the cache.
/// </summary>
internal readonly struct AscendingIds
{
    private const int IdsPerWord = 32;
    private const int MinWords = 32;
    private const int MaxWordsPerRow = 2;

    /// <summary>Each has a bit for each of its ids in the lower half, and the row of the first in the upper.</summary>
    private readonly ulong[] _words;

    private AscendingIds(ulong[] words) => _words = words;

    public bool IsEmpty => _words.Length == 0;

    /// <summary>Empty unless all the ids ascend, and lie close enough together.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static AscendingIds Of(NumberColumn ids, int rowCount)
    {
        long last = rowCount == 0 ? 0 : ids[rowCount - 1];
        long wordCount = (last / IdsPerWord) + 1;
        if (rowCount == 0 || wordCount > Math.Min(Array.MaxLength, MinWords + ((long)rowCount * MaxWordsPerRow)))
        {
            return new AscendingIds([]);
        }

        ulong[] words = new ulong[wordCount];
        long previous = -1;
        for (int row = 0; row < rowCount; row++)
        {
            long id = ids[row];
            if (id <= previous || id > last)
            {
                return new AscendingIds([]);
            }

            ref ulong word = ref words[(ulong)id / IdsPerWord];
            ulong known = word == 0 ? (ulong)row << IdsPerWord : word;
            word = known | BitOf(id);
            previous = id;
        }

        return new AscendingIds(words);
    }

    /// <summary>The row, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int RowOf(long id)
    {
        ulong[] words = _words;
        ulong index = (ulong)id / IdsPerWord;
        ulong word = index < (ulong)words.Length ? words[index] : 0;
        uint bit = BitOf(id);
        return (word & bit) == 0 ? -1 : (int)(word >> IdsPerWord) + BitOperations.PopCount(word & (bit - 1));
    }

    // C# takes the count of a 32-bit shift modulo 32, which picks the bit within the word.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint BitOf(long id) => 1U << (int)id;
}
