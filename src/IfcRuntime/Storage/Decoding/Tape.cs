using System.Runtime.CompilerServices;

namespace IfcCodegen.Storage;

/// <summary>
/// The decoded values of a file as 64-bit slots in large arrays, which cost the collector nothing. It only grows.
/// A run of slots is addressed by 20 bits of chunk, 16 of offset and 12 of count.
/// </summary>
internal sealed class Tape
{
    public const int ChunkSlots = 1 << 16;

    /// <summary>The count that means: the run is its whole chunk.</summary>
    public const int WholeChunk = 0xFFF;

    private const int ChunkLimit = 1 << 20;

    private readonly object _gate = new();
    private ulong[][] _chunks = new ulong[16][];
    private int _chunkCount;

    public static long Address(int chunk, int offset, int count) =>
        ((long)chunk << 28) | ((long)offset << 12) | (uint)count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Count(ulong run) =>
        ((int)run & WholeChunk) is not WholeChunk and var count ? count : ChunkOf(run).Length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong At(ulong run, int index) => ChunkOf(run)[(ushort)(run >> 12) + index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<ulong> Slots(ulong run) => ChunkOf(run).AsSpan((ushort)(run >> 12), Count(run));

    public int Add(ulong[] chunk)
    {
        lock (_gate)
        {
            if (_chunkCount == _chunks.Length)
            {
                ulong[][] larger =
                    _chunkCount < ChunkLimit
                        ? new ulong[_chunkCount * 2][]
                        : throw new StepFormatException("The file holds more values than a model can.");
                _chunks.CopyTo(larger, 0);
                Volatile.Write(ref _chunks, larger);
            }

            _chunks[_chunkCount] = chunk;
            return _chunkCount++;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong[] ChunkOf(ulong run) => _chunks[(int)(run >> 28) & (ChunkLimit - 1)];
}
