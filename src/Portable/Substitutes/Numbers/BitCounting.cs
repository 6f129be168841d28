using System.Numerics;
using Microsoft.CodeAnalysis;

namespace IfcCodegen.Portable;

/// <summary>Counts of bits, each by way of the population count, which needs no branch and no table.</summary>
[Embedded]
internal static class BitCounting
{
    private const int WordBits = 64;
    private const ulong EverySecondBit = 0x5555_5555_5555_5555;
    private const ulong EverySecondPair = 0x3333_3333_3333_3333;
    private const ulong EverySecondNibble = 0x0F0F_0F0F_0F0F_0F0F;
    private const ulong OneInEachByte = 0x0101_0101_0101_0101;

    extension(BitOperations)
    {
        public static int PopCount(ulong value)
        {
            ulong inPairs = value - ((value >> 1) & EverySecondBit);
            ulong inNibbles = (inPairs & EverySecondPair) + ((inPairs >> 2) & EverySecondPair);
            ulong inBytes = (inNibbles + (inNibbles >> 4)) & EverySecondNibble;
            return (int)((inBytes * OneInEachByte) >> (WordBits - 8));
        }

        public static int TrailingZeroCount(ulong value) => PopCount(~value & (value - 1));

        public static int TrailingZeroCount(uint value) => PopCount(~value & (value - 1));

        public static int TrailingZeroCount(int value) => TrailingZeroCount((uint)value);

        public static int Log2(ulong value)
        {
            ulong filledBelow = value | 1;
            for (int distance = 1; distance < WordBits; distance *= 2)
            {
                filledBelow |= filledBelow >> distance;
            }

            return PopCount(filledBelow) - 1;
        }
    }
}
