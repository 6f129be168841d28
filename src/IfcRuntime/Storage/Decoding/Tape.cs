using System.Runtime.CompilerServices;

namespace IfcCodegen.Storage;

/// <summary>
/// The decoded values of a file as 64-bit slots in large arrays, which cost the collector nothing. It only grows.
/// A run of slots is addressed by 20 bits of chunk, 16 of offset and 12 of count.
/// </summary>
internal sealed class Tape
{
    public const int MaxChunkSlots = 1 << OffsetBits;

    /// <summary>The count that means: the run is its whole chunk.</summary>
    public const int WholeChunk = (1 << CountBits) - 1;

    private const int CountBits = 12;
    private const int OffsetBits = 16;
    private const int ChunkShift = CountBits + OffsetBits;
    private const int MaxChunks = 1 << 20;

    private readonly object _gate = new();
    private ulong[][] _chunks = new ulong[16][];
    private int _chunkCount;

    public static long Address(int chunk, int offset, int count) =>
        ((long)chunk << ChunkShift) | ((long)offset << CountBits) | (uint)count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Count(ulong run)
    {
        int count = (int)run & WholeChunk;
        return count != WholeChunk ? count : ChunkOf(run).Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong At(ulong run, int index) => ChunkOf(run)[OffsetOf(run) + index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<ulong> Slots(ulong run) => ChunkOf(run).AsSpan(OffsetOf(run), Count(run));

    /// <summary>Gives the number of the new chunk.</summary>
    public int Add(ulong[] chunk)
    {
        lock (_gate)
        {
            if (_chunkCount == MaxChunks)
            {
                throw new StepFormatException("The file holds more values than a model can.");
            }

            if (_chunkCount == _chunks.Length)
            {
                ulong[][] larger = new ulong[_chunkCount * 2][];
                _chunks.CopyTo(larger, 0);
                Volatile.Write(ref _chunks, larger);
            }

            _chunks[_chunkCount] = chunk;
            return _chunkCount++;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int OffsetOf(ulong run) => (ushort)(run >> CountBits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong[] ChunkOf(ulong run) => _chunks[(int)(run >> ChunkShift) & (MaxChunks - 1)];
}
