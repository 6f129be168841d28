using IfcCodegen.Primitives;

namespace IfcCodegen.Scanning;

/// <summary>
/// Scans a file on all cores into a <see cref="RecordIndex"/>. Each chunk starts at a guess of where a record does,
/// and joins the index as soon as those before it have, while its rows are still in the cache.
/// </summary>
internal sealed class FileScanner
{
    public const int ChunkSize = 1 << 20;

    /// <summary>A chunk must stay short enough for a span, even where no record starts in it.</summary>
    private const int MaxChunkSize = 1 << 30;

    private readonly SourceText _source;
    private readonly long[] _starts;
    private readonly ChunkScanner?[] _finished;
    private readonly Stack<List<ScannedRow>> _spareRows = [];
    private readonly Dictionary<string, int> _typeByKeyword = new(StringComparer.Ordinal);
    private readonly RecordIndex _index = new();
    private int _mergedChunks;
    private long _mergedUpTo;

    private FileScanner(SourceText source, long start, int chunkSize)
    {
        _source = source;
        _starts = GuessStarts(source, start, chunkSize);
        _finished = new ChunkScanner?[_starts.Length - 1];
        _mergedUpTo = start;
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
            int record = FirstRecordIn(text);
            if (record != Lexer.NotFound)
            {
                starts.Add(near + record);
            }
            else if (near - starts[^1] > MaxChunkSize)
            {
                starts.Add(near);
            }
        }

        starts.Add(source.Length);
        return [.. starts];
    }

    private static int FirstRecordIn(ReadOnlySpan<byte> text)
    {
        int position = 0;
        while (!Lexer.LooksLikeRecord(text, position))
        {
            int distance = text[(position + 1)..].IndexOf((byte)'#');
            if (distance < 0)
            {
                return Lexer.NotFound;
            }

            position += 1 + distance;
        }

        return position;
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
            MergeFinishedChunks();
        }
    }

    private void MergeFinishedChunks()
    {
        while (_mergedChunks < _finished.Length && _finished[_mergedChunks] is { } next)
        {
            // A guess that fell inside a string or a comment shows here: the chunk before it ended elsewhere.
            bool wasGuessedRight = next.Start == _mergedUpTo;
            Merge(wasGuessedRight ? next : ScanFrom(_mergedUpTo, _mergedChunks, next.Rows));
            _finished[_mergedChunks] = null;
            _mergedChunks++;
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
        int[] types = [.. scanner.Keywords.Select(TypeOf)];
        foreach (int keyword in scanner.UnusualKeywords)
        {
            _index.UsualKeywordLengths[types[keyword]] = RecordIndex.UnusualKeyword;
        }

        _mergedUpTo = scanner.End;
        _index.AddScanned(scanner.Rows, types, (double)_mergedUpTo / _source.Length);
        _index.Statements.AddRange(scanner.Statements);
        _index.Notes.AddRange(scanner.Notes);
        _index.FirstCodePageString ??= scanner.FirstCodePageString;
        lock (_spareRows)
        {
            _spareRows.Push(scanner.Rows);
        }
    }

    /// <summary>The number of a keyword in the whole file. Each chunk has numbered its own.</summary>
    private int TypeOf(string keyword)
    {
        if (!_typeByKeyword.TryGetValue(keyword, out int type))
        {
            type = _index.Keywords.Count;
            _typeByKeyword[keyword] = type;
            _index.Keywords.Add(keyword);
            _index.UsualKeywordLengths.Add(keyword.Length);
        }

        return type;
    }
}
