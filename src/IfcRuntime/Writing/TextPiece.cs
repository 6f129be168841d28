using IfcCodegen.Scanning;

namespace IfcCodegen.Writing;

/// <summary>
/// A part of the text that is being saved: new bytes, or a short range of the source. Writers hand out pieces one at a
/// time, so that saving can wait for a slow stream between them and never holds the whole text.
/// </summary>
internal readonly struct TextPiece
{
    private const int MaxRangeBytes = 1 << 18;

    private readonly ReadOnlyMemory<byte> _bytes;
    private readonly SourceText? _source;
    private readonly long _start;
    private readonly long _end;

    public TextPiece(ReadOnlyMemory<byte> bytes) => _bytes = bytes;

    private TextPiece(SourceText source, long start, long end)
    {
        _source = source;
        _start = start;
        _end = end;
    }

    public ReadOnlySpan<byte> Bytes => _source is null ? _bytes.Span : _source.Between(_start, _end);

    public static IEnumerable<TextPiece> Split(SourceText source, long start, long end)
    {
        for (long offset = start; offset < end; offset += MaxRangeBytes)
        {
            yield return new TextPiece(source, offset, Math.Min(end, offset + MaxRangeBytes));
        }
    }

    public static IEnumerable<TextPiece> Split(byte[] bytes)
    {
        for (long offset = 0; offset < bytes.Length; offset += MaxRangeBytes)
        {
            int length = (int)Math.Min(MaxRangeBytes, bytes.Length - offset);
            yield return new TextPiece(bytes.AsMemory((int)offset, length));
        }
    }
}
