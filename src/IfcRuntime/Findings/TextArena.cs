namespace IfcCodegen;

/// <summary>
/// Keeps many short texts end to end in large arrays, which the collector neither traces nor moves. Copying the strings
/// of 100,000 findings from generation to generation would take longer than finding them.
/// </summary>
internal sealed class TextArena
{
    /// <summary>Fewer findings than this keep their strings, and need no arena.</summary>
    public const int MinFindings = 1024;

    /// <summary>Enough for the large object heap, which starts at 85,000 bytes.</summary>
    private const int ChunkLength = 1 << 16;

    private Memory<char> _free;

    /// <summary>A copy of one text followed by another.</summary>
    public ReadOnlyMemory<char> Keep(ReadOnlySpan<char> first, ReadOnlySpan<char> second = default)
    {
        int length = first.Length + second.Length;
        if (length > _free.Length)
        {
            _free = GC.AllocateUninitializedArray<char>(Math.Max(length, ChunkLength));
        }

        Memory<char> kept = _free[..length];
        _free = _free[length..];
        first.CopyTo(kept.Span);
        second.CopyTo(kept.Span[first.Length..]);
        return kept;
    }
}
