using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace IfcCodegen.Scanning;

/// <summary>Managed memory in one piece, which may be larger than 2 GB and is not cleared.</summary>
internal readonly struct ByteBlock(long capacity)
{
    // An array has at most 2^31 elements, so each element is a run of bytes.
    private readonly Run[] _runs = GC.AllocateUninitializedArray<Run>(
        checked((int)((capacity + Run.Size - 1) / Run.Size))
    );

    public long Capacity => _runs.LongLength * Run.Size;

    /// <summary>The caller checks that the bytes lie within the block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> Slice(long offset, int length)
    {
        ref byte first = ref Unsafe.As<Run, byte>(ref MemoryMarshal.GetArrayDataReference(_runs));
        return MemoryMarshal.CreateSpan(ref Unsafe.Add(ref first, (nint)offset), length);
    }

    /// <summary>A copy with room for the bytes that are needed, and for those that are wanted if it can.</summary>
    public ByteBlock Enlarged(long needed, long wanted)
    {
        var larger = new ByteBlock(Math.Max(needed, wanted));
        _runs.CopyTo(larger._runs, 0);
        return larger;
    }

    [InlineArray(Size)]
    private struct Run
    {
        public const int Size = 256;

        private byte _first;
    }
}
