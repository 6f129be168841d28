namespace IfcCodegen.Primitives;

/// <summary>
/// Packs a value into 64 bits. The top 16 are a <see cref="Tag"/>; a real is shifted past the tags, for which the
/// bit patterns of infinity and NaN make room.
/// </summary>
internal static class Slot
{
    public const int PayloadBits = 48;
    public const long PayloadMask = (1L << PayloadBits) - 1;

    /// <summary>The length in a string's slot that means: long, or in need of decoding.</summary>
    public const int IrregularString = 0xFF;

    private const ulong RealOffset = (ulong)Tag.Real << PayloadBits;

    public static ulong Make(Tag tag, long payload) => ((ulong)tag << PayloadBits) | (ulong)(payload & PayloadMask);

    /// <summary>Any tag from <see cref="Tag.Real"/> up is a real.</summary>
    public static Tag TagOf(ulong slot) => (Tag)(slot >> PayloadBits);

    public static long Payload(ulong slot) => (long)slot & PayloadMask;

    public static long SignedPayload(ulong slot) => (long)(slot << 16) >> 16;

    public static bool FitsPayload(long integer) => (integer << 16) >> 16 == integer;

    public static ulong FromReal(double finite) => BitConverter.DoubleToUInt64Bits(finite) + RealOffset;

    public static double ToReal(ulong slot) => BitConverter.UInt64BitsToDouble(slot - RealOffset);

    public static ulong FromString(long offset, int plainLength) =>
        Make(Tag.SourceString, (offset << 8) | (uint)plainLength);

    public static long StringOffset(ulong slot) => Payload(slot) >> 8;

    public static int PlainLength(ulong slot) => (byte)slot;
}
