using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using IfcCodegen.Primitives;

namespace IfcCodegen.Scanning;

/// <summary>
/// Looks at eight bytes of text at once in a <c>ulong</c>, the first in its lowest byte (SWAR). A loop over single
/// bytes would mispredict its end in nearly every token. A test marks the bytes that it finds by their top bits. Only
/// its first mark is exact, because a carry may spill into later bytes.
/// </summary>
internal static class EightBytes
{
    public const int Count = sizeof(ulong);

    private const int BitsPerByte = 8;

    /// <summary>Times a byte, this gives that byte eight times.</summary>
    private const ulong Each = 0x0101010101010101;
    private const ulong TopBits = Each * 0x80;

    /// <summary>The bytes from a position, with zeros for those past the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong At(ReadOnlySpan<byte> text, int position) =>
        position <= text.Length - Count
            ? BinaryPrimitives.ReadUInt64LittleEndian(text.Slice(position, Count))
            : AtEnd(text, position);

    /// <summary>The number of bytes before the first that has any bit set, which is eight if none has.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CountBefore(ulong marks) => (int)((uint)BitOperations.TrailingZeroCount(marks) / BitsPerByte);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong MarkNonDigits(ulong bytes)
    {
        ulong values = bytes ^ (Each * '0');
        return ((values + (Each * (0x80 - 10))) | values) & TopBits;
    }

    /// <summary>Marks blanks and the punctuation that may follow a keyword, all of which come before the digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong MarkPunctuation(ulong bytes) => MarkBelow(bytes, '0');

    /// <summary>Marks what does not stand for itself in a string: all but printable ASCII, <c>'</c> and <c>\</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong MarkSpecialInString(ulong bytes)
    {
        ulong aboveTilde = ((bytes + Each) | bytes) & TopBits;
        ulong apostrophes = MarkBelow(bytes ^ (Each * '\''), 1);
        ulong backslashes = MarkBelow(bytes ^ (Each * '\\'), 1);
        return MarkBelow(bytes, ' ') | aboveTilde | apostrophes | backslashes;
    }

    /// <summary>The number that the first bytes spell, which are from none to eight digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long ValueOfDigits(ulong bytes, int digitCount)
    {
        // The shift drops the other bytes and brings in leading zeros. It takes two steps, as one of 64 does nothing.
        int halfShift = (Count - digitCount) * (BitsPerByte / 2);
        ulong digits = ((bytes << halfShift) << halfShift) & (Each * 0x0F);

        // Each product joins neighbours: digits into pairs, pairs into fours, and those into the whole.
        ulong pairs = ((digits * ((10 << 8) + 1)) >> 8) & 0x00FF00FF00FF00FF;
        ulong fours = ((pairs * ((100 << 16) + 1)) >> 16) & 0x0000FFFF0000FFFF;
        return (long)((fours * ((10_000UL << 32) + 1)) >> 32);
    }

    /// <summary>The position of the first blank or punctuation, or the end of the text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int NextPunctuation(ReadOnlySpan<byte> text, int position)
    {
        int count;
        do
        {
            count = CountBefore(MarkPunctuation(At(text, position)));
            position += count;
        } while (count == Count);
        return position;
    }

    /// <summary>The position of the first byte that does not stand for itself in a string, or the end of the text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int NextSpecialInString(ReadOnlySpan<byte> text, int position)
    {
        int count;
        do
        {
            count = CountBefore(MarkSpecialInString(At(text, position)));
            position += count;
        } while (count == Count);
        return position;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong MarkBelow(ulong bytes, ulong limit) => (bytes - (Each * limit)) & ~bytes & TopBits;

    [MethodImpl(MethodImplOptions.NoInlining | Jit.OptimizeAtOnce)]
    private static ulong AtEnd(ReadOnlySpan<byte> text, int position)
    {
        int left = text.Length - position;
        if (left > 0 && text.Length >= Count)
        {
            ulong last = BinaryPrimitives.ReadUInt64LittleEndian(text[^Count..]);
            return last >> ((Count - left) * BitsPerByte);
        }

        ulong bytes = 0;
        for (int i = text.Length - 1; i >= position; i--)
        {
            bytes = (bytes << BitsPerByte) | text[i];
        }

        return bytes;
    }
}
