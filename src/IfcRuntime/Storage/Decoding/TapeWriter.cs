using System.Runtime.CompilerServices;
using IfcCodegen.Primitives;
using IfcCodegen.Scanning;

namespace IfcCodegen.Storage;

/// <summary>
/// One thread's end of the tape. Values wait on a stack until their list closes, so that each list is one run.
/// </summary>
internal sealed class TapeWriter(RecordStore store)
{
    // Chunks start small, because most writers decode only a few records.
    private const int MinChunkSlots = Tape.WholeChunk + 1;
    private const int ChunkGrowthFactor = 4;

    private readonly Tape _tape = store.Tape;
    private StrictParser? _strictParser;
    private ulong[] _pending = new ulong[256];
    private ulong[] _chunk = [];
    private int _chunkNumber;
    private int _used;

    public KeywordTable Keywords { get; } = new(store.Symbols.NumberOf);

    /// <summary>The parser that writes here.</summary>
    public StrictParser StrictParser => _strictParser ??= new StrictParser(store, this);

    public Mark Here => new(Height, _chunkNumber, _used);

    /// <summary>The number of values that wait on the stack.</summary>
    public int Height { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(ulong slot)
    {
        if (Height == _pending.Length)
        {
            GrowStack();
        }

        _pending[Height] = slot;
        Height++;
    }

    /// <summary>Moves the values above a height to the tape.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Close(Tag tag, int height)
    {
        ReadOnlySpan<ulong> run = _pending.AsSpan(height, Height - height);
        Height = height;
        if (run.Length >= Tape.WholeChunk)
        {
            return Slot.Make(tag, AddAsOwnChunk(run));
        }

        // An empty list takes a slot too, because its address is its identity when it is edited.
        int size = Math.Max(run.Length, 1);
        if (_used + size > _chunk.Length)
        {
            StartChunk();
        }

        // Most runs have a few slots, for which a loop is quicker than a call.
        Span<ulong> target = _chunk.AsSpan(_used, run.Length);
        for (int i = 0; i < run.Length; i++)
        {
            target[i] = run[i];
        }

        long address = Tape.Address(_chunkNumber, _used, run.Length);
        _used += size;
        return Slot.Make(tag, address);
    }

    /// <summary>Stores a value that needs two slots.</summary>
    [MethodImpl(MethodImplOptions.NoInlining | Jit.OptimizeAtOnce)]
    public ulong Pair(Tag tag, ulong first, ulong second)
    {
        Push(first);
        Push(second);
        return Close(tag, Height - 2);
    }

    /// <summary>Takes back the run of one slot that has just been closed.</summary>
    public void DropLastSlot() => _used--;

    /// <summary>Drops what has been written since a mark, of which nothing may have been handed out.</summary>
    public void Rewind(Mark mark)
    {
        Height = mark.Height;
        _used = _chunkNumber == mark.Chunk ? mark.Used : 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void GrowStack() => Array.Resize(ref _pending, Height * 2);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private long AddAsOwnChunk(ReadOnlySpan<ulong> run) => Tape.Address(_tape.Add(run.ToArray()), 0, Tape.WholeChunk);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void StartChunk()
    {
        int slots = Math.Clamp(_chunk.Length * ChunkGrowthFactor, MinChunkSlots, Tape.MaxChunkSlots);
        _chunk = GC.AllocateUninitializedArray<ulong>(slots);
        _chunkNumber = _tape.Add(_chunk);
        _used = 0;
    }

    /// <summary>A state of the writer.</summary>
    internal readonly record struct Mark(int Height, int Chunk, int Used);
}
