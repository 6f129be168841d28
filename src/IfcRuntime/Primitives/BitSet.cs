using System.Runtime.CompilerServices;

namespace IfcCodegen.Primitives;

/// <summary>A set of small numbers, kept as one bit each in an array of words.</summary>
internal static class BitSet
{
    /// <summary>A number shifted right by this is the index of its word.</summary>
    public const int WordShift = 6;

    private const int BitsPerWord = 1 << WordShift;

    /// <summary>An empty set with room for the numbers below a count.</summary>
    public static ulong[] Create(int count) => new ulong[((long)count + BitsPerWord - 1) / BitsPerWord];

    // C# takes the count of a 64-bit shift modulo 64, which picks the bit within the word.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Contains(ulong[] words, int number) => (words[number >> WordShift] & (1UL << number)) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(ulong[] words, int number) => words[number >> WordShift] |= 1UL << number;
}
