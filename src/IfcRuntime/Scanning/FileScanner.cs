using IfcCodegen.Primitives;

namespace IfcCodegen.Scanning;

/// <summary>
/// Scans a file on all cores into a <see cref="RecordIndex"/>. Each chunk starts at a guess of where a record does,
/// and joins the index as soon as those before it have, while its rows are still in the cache.
/// </summary>
internal sealed class FileScanner
{
    public const int ChunkSize = 1 << 20;

    private readonly SourceText _source;
    private readonly long[] _starts;
    private readonly ChunkScanner?[] _finished;
    private readonly Stack<List<ScannedRow>> _spareRows = [];
    private readonly Dictionary<string, int> _numbers = new(StringComparer.Ordinal);
    private readonly RecordIndex _index = new();
    private int _merged;
    private long _reached;

    private FileScanner(SourceText source, long start, int chunkSize)
    {
        _source = source;
        _starts = GuessStarts(source, start, chunkSize);
        _finished = new ChunkScanner?[_starts.Length - 1];
        _reached = start;
    }

    public static RecordIndex Scan(SourceText source, long start, Workers workers, int chunkSize = ChunkSize)
    {
        var scanner = new FileScanner(source, start, chunkSize);
        workers.Run(scanner._finished.Length, scanner.ScanChunk);
        return scanner._index;
    }

    private static long[] GuessStarts(SourceText source, long start, int chunkSize)
    {
        var starts = new List<long> { start };
        for (long near = start + chunkSize; near < source.Length; near += chunkSize)
        {
            ReadOnlySpan<byte> text = source.Between(near, Math.Min(source.Length, near + chunkSize));
            int position = 0;
            while (position < text.Length && !Lexer.LooksLikeRecord(text, position))
            {
                position = text[(position + 1)..].IndexOf((byte)'#') is >= 0 and var distance
                    ? position + 1 + distance
                    : text.Length;
            }

            // Inside a long record there is no start to guess, but a chunk must stay short enough for a span.
            const int LongestChunk = 1 << 30;
            if (position < text.Length || near - starts[^1] > LongestChunk)
            {
                starts.Add(near + (position < text.Length ? position : 0));
            }
        }

        starts.Add(source.Length);
        return [.. starts];
    }

    private void ScanChunk(int chunk)
    {
        List<ScannedRow>? rows;
        lock (_spareRows)
        {
            _spareRows.TryPop(out rows);
        }

        ChunkScanner scanned = ScanFrom(_starts[chunk], chunk, rows ?? []);
        lock (_finished)
        {
            _finished[chunk] = scanned;
            for (; _merged < _finished.Length && _finished[_merged] is { } next; _finished[_merged++] = null)
            {
                // A guess that fell inside a string or a comment shows here: the chunk before it ended elsewhere.
                Merge(next.Start == _reached ? next : ScanFrom(_reached, _merged, next.Rows));
            }
        }
    }

    private ChunkScanner ScanFrom(long start, int chunk, List<ScannedRow> rows)
    {
        rows.Clear();
        var scanner = new ChunkScanner(_source, rows, start, Math.Max(start, _starts[chunk + 1]));
        scanner.Run();
        return scanner;
    }

    private void Merge(ChunkScanner scanner)
    {
        int[] renumbered = new int[scanner.Keywords.Count];
        for (int local = 0; local < renumbered.Length; local++)
        {
            if (_numbers.TryAdd(scanner.Keywords[local], _numbers.Count))
            {
                _index.Keywords.Add(scanner.Keywords[local]);
            }

            renumbered[local] = _numbers[scanner.Keywords[local]];
        }

        _reached = scanner.End;
        _index.AddScanned(scanner.Rows, renumbered, (double)_reached / _source.Length);
        _index.Statements.AddRange(scanner.Statements);
        _index.Notes.AddRange(scanner.Notes);
        lock (_spareRows)
        {
            _spareRows.Push(scanner.Rows);
        }
    }
}
