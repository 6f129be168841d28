using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace IfcCodegen.Portable;

/// <summary>Sixteen bytes in two words, the first byte lowest. No other type of element is supported.</summary>
[Embedded]
internal readonly record struct Vector128<T>(ulong Lower, ulong Upper)
    where T : struct
{
    public const int Count = 2 * sizeof(ulong);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<T> operator |(Vector128<T> left, Vector128<T> right) =>
        new(left.Lower | right.Lower, left.Upper | right.Upper);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<T> operator &(Vector128<T> left, Vector128<T> right) =>
        new(left.Lower & right.Lower, left.Upper & right.Upper);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<T> operator ~(Vector128<T> vector) => new(~vector.Lower, ~vector.Upper);
}

/// <summary>Works on the eight bytes of a word at once: SIMD within a register (SWAR).</summary>
[Embedded]
internal static class Vector128
{
    private const int BitsPerByte = 8;
    private const ulong LowestBits = 0x0101_0101_0101_0101;
    private const ulong HighestBits = 0x8080_8080_8080_8080;

    /// <summary>A factor that moves the highest bit of each byte into the highest byte, in their order.</summary>
    private const ulong GatheringFactor = 0x0002_0408_1020_4081;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<byte> Create(byte value) => new(value * LowestBits, value * LowestBits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<byte> Create(ReadOnlySpan<byte> values) =>
        new(
            BinaryPrimitives.ReadUInt64LittleEndian(values),
            BinaryPrimitives.ReadUInt64LittleEndian(values.Slice(sizeof(ulong)))
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<byte> Equals(Vector128<byte> left, Vector128<byte> right) =>
        new(MarkZeroBytes(left.Lower ^ right.Lower), MarkZeroBytes(left.Upper ^ right.Upper));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint ExtractMostSignificantBits(this Vector128<byte> vector) =>
        GatherHighestBits(vector.Lower) | (GatherHighestBits(vector.Upper) << sizeof(ulong));

    /// <summary>Sets all bits of each byte that is zero, and clears the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong MarkZeroBytes(ulong word)
    {
        // The sum carries into the highest bit of a byte if any lower bit is set, and never into the next byte.
        ulong isNonZero = ((word & ~HighestBits) + ~HighestBits) | word;
        return ((~isNonZero & HighestBits) >> (BitsPerByte - 1)) * byte.MaxValue;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint GatherHighestBits(ulong word) =>
        (uint)(((word & HighestBits) * GatheringFactor) >> ((sizeof(ulong) - 1) * BitsPerByte));
}
