using System.Runtime.CompilerServices;
using IfcCodegen.Primitives;
using IfcCodegen.Scanning;

namespace IfcCodegen.Storage;

/// <summary>One thread's end of the tape. Values wait on a stack until their list closes, so that each list is one run.</summary>
internal sealed class TapeWriter(Tape tape, SymbolTable symbols)
{
    private ulong[] _pending = new ulong[256];
    private ulong[] _chunk = [];
    private int _chunkNumber;
    private int _used;

    public KeywordTable Keywords { get; } = new(symbols.NumberOf);

    public int Height { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(ulong slot)
    {
        if (Height == _pending.Length)
        {
            Array.Resize(ref _pending, Height * 2);
        }

        _pending[Height++] = slot;
    }

    /// <summary>Moves the values above a height to the tape.</summary>
    public ulong Close(Tag tag, int height)
    {
        ReadOnlySpan<ulong> run = _pending.AsSpan(height, Height - height);
        Height = height;
        if (run.Length >= Tape.WholeChunk)
        {
            return Slot.Make(tag, Tape.Address(tape.Add(run.ToArray()), 0, Tape.WholeChunk));
        }

        // An empty list takes a slot too, because its address is its identity when it is edited.
        int size = Math.Max(run.Length, 1);
        if (_used + size > _chunk.Length)
        {
            _chunk = GC.AllocateUninitializedArray<ulong>(
                Math.Clamp(_chunk.Length * 4, Tape.WholeChunk + 1, Tape.ChunkSlots)
            );
            _chunkNumber = tape.Add(_chunk);
            _used = 0;
        }

        Span<ulong> target = _chunk.AsSpan(_used, run.Length);
        for (int i = 0; i < run.Length; i++)
        {
            target[i] = run[i];
        }

        _used += size;
        return Slot.Make(tag, Tape.Address(_chunkNumber, _used - size, run.Length));
    }

    public ulong Pair(Tag tag, ulong first, ulong second)
    {
        Push(first);
        Push(second);
        return Close(tag, Height - 2);
    }
}
