namespace IfcCodegen.Scanning;

/// <summary>Turns offsets into line numbers. A line ends with LF, CRLF or CR alone.</summary>
internal sealed class LineIndex(SourceText source)
{
    private const int BlockBytes = 1 << 13;

    // The line breaks before each block. The list reaches only as far as has been asked for, so a finding in the
    // header does not cost a pass over the file.
    private readonly List<long> _breaksBefore = [0];

    public long LineAt(long offset)
    {
        int block = (int)(offset / BlockBytes);
        long before;
        lock (_breaksBefore)
        {
            for (long next = _breaksBefore.Count; next <= block; next++)
            {
                _breaksBefore.Add(_breaksBefore[^1] + BreaksBetween((next - 1) * BlockBytes, next * BlockBytes));
            }

            before = _breaksBefore[block];
        }

        return 1 + before + BreaksBetween((long)block * BlockBytes, offset);
    }

    private int BreaksBetween(long start, long end)
    {
        ReadOnlySpan<byte> text = source.Between(start, end);
        int returns = text.Count((byte)'\r');

        // A CRLF that straddles the end counts with the block of its LF.
        int pairs = returns == 0 ? 0 : source.Between(start, Math.Min(end + 1, source.Length)).Count("\r\n"u8);
        return text.Count((byte)'\n') + returns - pairs;
    }
}
