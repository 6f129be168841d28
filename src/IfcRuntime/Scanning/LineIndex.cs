namespace IfcCodegen.Scanning;

/// <summary>Turns offsets into lines and columns. A line ends with LF, CRLF or CR alone.</summary>
internal sealed class LineIndex(SourceText source)
{
    private const int BlockBytes = 1 << 13;

    // The line breaks before each block. The list reaches only as far as has been asked for, so a finding in the
    // header does not cost a pass over the file.
    private readonly List<long> _breaksBefore = [0];

    // Where the line starts that each block begins in, so that a file of one line is not searched again and again.
    private readonly List<long> _lineStarts = [0];

    private List<long>? _statementOffsets;
    private List<long> _originalLines = [];

    /// <summary>
    /// For a text that was made from another: the line there of the statement at each offset, from zero up.
    /// </summary>
    public void UseOriginalLines(List<long> statementOffsets, List<long> lines)
    {
        _statementOffsets = statementOffsets;
        _originalLines = lines;
    }

    public long LineAt(long offset)
    {
        if (_statementOffsets is not null)
        {
            int found = _statementOffsets.BinarySearch(offset);
            return _originalLines[found >= 0 ? found : ~found - 1];
        }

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

    /// <summary>In bytes, from 1.</summary>
    public long ColumnAt(long offset)
    {
        int block = (int)(offset / BlockBytes);
        long lineStart = LastLineStartBetween((long)block * BlockBytes, offset) ?? LineStartOfBlock(block);
        return 1 + offset - lineStart;
    }

    private long LineStartOfBlock(int block)
    {
        lock (_lineStarts)
        {
            for (long next = _lineStarts.Count; next <= block; next++)
            {
                _lineStarts.Add(LastLineStartBetween((next - 1) * BlockBytes, next * BlockBytes) ?? _lineStarts[^1]);
            }

            return _lineStarts[block];
        }
    }

    private long? LastLineStartBetween(long start, long end)
    {
        int lastBreak = source.Between(start, end).LastIndexOfAny((byte)'\n', (byte)'\r');
        return lastBreak < 0 ? null : start + lastBreak + 1;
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
