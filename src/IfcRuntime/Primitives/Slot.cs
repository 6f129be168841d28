namespace IfcCodegen.Primitives;

/// <summary>
/// Packs a value into 64 bits by NaN-boxing. The top 16 bits are a <see cref="Tag"/>, and the rest its payload. A real
/// is stored with an offset that lifts it above all tags. That cannot overflow, because the highest bit patterns are
/// those of infinity and NaN, which a file cannot hold.
/// </summary>
internal static class Slot
{
    public const int PayloadBits = 48;
    public const long PayloadMask = (1L << PayloadBits) - 1;

    /// <summary>The length in a string's slot that means: long, or in need of decoding.</summary>
    public const int IrregularString = 0xFF;

    private const int TagBits = 64 - PayloadBits;
    private const int StringLengthBits = 8;
    private const ulong RealOffset = (ulong)Tag.Real << PayloadBits;

    public static ulong Make(Tag tag, long payload) => ((ulong)tag << PayloadBits) | (ulong)(payload & PayloadMask);

    /// <summary>Any tag from <see cref="Tag.Real"/> up is a real.</summary>
    public static Tag TagOf(ulong slot) => (Tag)(slot >> PayloadBits);

    public static long Payload(ulong slot) => (long)slot & PayloadMask;

    public static long SignedPayload(ulong slot) => (long)(slot << TagBits) >> TagBits;

    public static bool FitsPayload(long integer) => (integer << TagBits) >> TagBits == integer;

    public static ulong FromReal(double finite) => BitConverter.DoubleToUInt64Bits(finite) + RealOffset;

    public static double ToReal(ulong slot) => BitConverter.UInt64BitsToDouble(slot - RealOffset);

    public static ulong FromString(long offset, int plainLength) =>
        Make(Tag.SourceString, (offset << StringLengthBits) | (uint)plainLength);

    public static long StringOffset(ulong slot) => Payload(slot) >> StringLengthBits;

    public static int PlainLength(ulong slot) => (byte)slot;
}
