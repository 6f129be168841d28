using System.Runtime.CompilerServices;

namespace IfcCodegen.Scanning;

/// <summary>Managed memory in one piece. Here a span can only point into an array of bytes, which ends at 2 GB.</summary>
internal readonly struct ByteBlock
{
    /// <summary>.NET Framework allows no object of 2 GB, and an array has a header.</summary>
    private const int MaxCapacity = int.MaxValue - 1024;

    private readonly byte[] _bytes;

    public ByteBlock(long capacity)
    {
        if (capacity > MaxCapacity)
        {
            throw new StepFormatException(
                "The file's text is 2 GB or more, which needs .NET 8 or later. This is the build for .NET Standard 2.0."
            );
        }

        _bytes = new byte[capacity];
    }

    public long Capacity => _bytes.Length;

    /// <summary>The caller checks that the bytes lie within the block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> Slice(long offset, int length) => new(_bytes, (int)offset, length);

    /// <summary>A copy with room for the bytes that are needed, and for those that are wanted if it can.</summary>
    public ByteBlock Enlarged(long needed, long wanted)
    {
        var larger = new ByteBlock(Math.Max(needed, Math.Min(wanted, MaxCapacity)));
        _bytes.CopyTo(larger._bytes, 0);
        return larger;
    }
}
