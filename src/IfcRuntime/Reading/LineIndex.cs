namespace IfcCodegen.Reading;

/// <summary>Turns offsets into line numbers. A line ends with LF, CRLF or CR alone.</summary>
internal sealed class LineIndex
{
    private const int Stride = 1 << 13;

    private readonly SourceText _source;
    private readonly long[] _breaksBefore;

    public LineIndex(SourceText source)
    {
        _source = source;
        _breaksBefore = new long[(source.Length / Stride) + 1];
        for (long block = 1; block < _breaksBefore.Length; block++)
        {
            _breaksBefore[block] = _breaksBefore[block - 1] + BreaksBetween((block - 1) * Stride, block * Stride);
        }
    }

    public long LineAt(long offset) => 1 + _breaksBefore[offset / Stride] + BreaksBetween(offset - (offset % Stride), offset);

    private int BreaksBetween(long start, long end)
    {
        ReadOnlySpan<byte> text = _source.Between(start, end);
        int returns = text.Count((byte)'\r');
        int pairs = returns == 0 ? 0 : _source.Between(start, Math.Min(end + 1, _source.Length)).Count("\r\n"u8);
        return text.Count((byte)'\n') + returns - pairs;
    }
}
