using System.Numerics;
using System.Runtime.CompilerServices;
using IfcCodegen.Primitives;

namespace IfcCodegen.Storage;

/// <summary>
/// Numbers the rows of a set from zero, in their order, so that an array for them needs no room for the others. It is
/// a bit set with rank counts in two levels: the upper says which words of the lower have any bit, and only those are
/// kept.
/// </summary>
internal sealed class RowRanks
{
    public const int Absent = -1;

    private const int BitInWord = (1 << BitSet.WordShift) - 1;

    private readonly ulong[] _hasWord;
    private readonly int[] _wordsBefore;
    private readonly ulong[] _hasRow;
    private readonly int[] _rowsBefore;

    /// <param name="pieces">The set in pieces, in any order and with any repeats.</param>
    /// <param name="rowCount">The number of rows in the model.</param>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public RowRanks(List<int[]> pieces, int rowCount)
    {
        _hasWord = BitSet.Create((rowCount >> BitSet.WordShift) + 1);
        foreach (int[] rows in pieces)
        {
            foreach (int row in rows)
            {
                BitSet.Add(_hasWord, row >> BitSet.WordShift);
            }
        }

        _wordsBefore = CountBefore(_hasWord);
        _hasRow = new ulong[_wordsBefore[^1]];
        foreach (int[] rows in pieces)
        {
            foreach (int row in rows)
            {
                _hasRow[Rank(_hasWord, _wordsBefore, row >> BitSet.WordShift)] |= 1UL << row;
            }
        }

        _rowsBefore = CountBefore(_hasRow);
    }

    public int Count => _rowsBefore[^1];

    /// <summary>The number of a row, or <see cref="Absent"/>.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public int RankOf(int row)
    {
        int word = Rank(_hasWord, _wordsBefore, row >> BitSet.WordShift);
        return word == Absent ? Absent : Rank(_hasRow, _rowsBefore, (word << BitSet.WordShift) | (row & BitInWord));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Rank(ulong[] words, int[] bitsBefore, int number)
    {
        int index = number >> BitSet.WordShift;
        ulong word = (uint)index < (uint)words.Length ? words[index] : 0;
        ulong bit = 1UL << number;
        return (word & bit) == 0 ? Absent : bitsBefore[index] + BitOperations.PopCount(word & (bit - 1));
    }

    /// <summary>For each word, the bits that are set before it, and at the end all of them.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private static int[] CountBefore(ulong[] words)
    {
        int[] counts = new int[words.Length + 1];
        for (int index = 0; index < words.Length; index++)
        {
            counts[index + 1] = counts[index] + BitOperations.PopCount(words[index]);
        }

        return counts;
    }
}
