using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using IfcCodegen.Primitives;

namespace IfcCodegen.Scanning;

/// <summary>Turns offsets into lines and columns. A line ends with LF, CRLF or CR alone.</summary>
internal sealed class LineIndex(SourceText source)
{
    private const int BlockBytes = 1 << 11;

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

    /// <summary>A CRLF counts at its LF, also where the end parts the two.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private int BreaksBetween(long start, long end)
    {
        int length = (int)(end - start);
        ReadOnlySpan<byte> text = source.Between(start, Math.Min(end + 1, source.Length));
        Vector128<byte> lineFeeds = Vector128.Create((byte)'\n');
        Vector128<byte> returns = Vector128.Create((byte)'\r');
        int breaks = 0;
        int at = 0;
        for (; at + Vector128<byte>.Count < text.Length; at += Vector128<byte>.Count)
        {
            Vector128<byte> bytes = Vector128.Create(text[at..]);
            Vector128<byte> isBeforeLineFeed = Vector128.Equals(Vector128.Create(text[(at + 1)..]), lineFeeds);
            Vector128<byte> isLoneReturn = Vector128.Equals(bytes, returns) & ~isBeforeLineFeed;
            Vector128<byte> isBreak = Vector128.Equals(bytes, lineFeeds) | isLoneReturn;
            breaks += BitOperations.PopCount(isBreak.ExtractMostSignificantBits());
        }

        for (; at < length; at++)
        {
            bool isBeforeLineFeed = at + 1 < text.Length && text[at + 1] == '\n';
            if (text[at] == '\n' || (text[at] == '\r' && !isBeforeLineFeed))
            {
                breaks++;
            }
        }

        return breaks;
    }
}
