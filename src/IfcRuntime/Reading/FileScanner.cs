namespace IfcCodegen.Reading;

/// <summary>Scans a file on all cores into a <see cref="RecordIndex"/>.</summary>
internal static class FileScanner
{
    public const int ChunkSize = 1 << 20;

    public static RecordIndex Scan(SourceText source, long start, Workers workers, int chunkSize = ChunkSize)
    {
        long[] starts = GuessStarts(source, start, chunkSize);
        int chunkCount = starts.Length - 1;

        // Each record has an equals sign, so their count bounds the rows; the last record's may lie in the next chunk.
        long[] firstRows = new long[chunkCount + 1];
        workers.Silent.Run(chunkCount, chunk => firstRows[chunk + 1] = source.Between(starts[chunk], starts[chunk + 1]).Count((byte)'=') + 1);
        for (int chunk = 0; chunk < chunkCount; chunk++)
        {
            firstRows[chunk + 1] += firstRows[chunk];
        }

        if (firstRows[^1] > Array.MaxLength)
        {
            throw new StepFormatException($"The file has more than {Array.MaxLength} records.");
        }

        var index = new RecordIndex((int)firstRows[^1]);
        ChunkScanner Scanned(int chunk, long from)
        {
            var scanner = new ChunkScanner(source, index, from, Math.Max(from, starts[chunk + 1]), (int)firstRows[chunk]);
            scanner.Run();
            return scanner;
        }

        var scanners = new ChunkScanner[chunkCount];
        workers.Run(chunkCount, chunk => scanners[chunk] = Scanned(chunk, starts[chunk]));

        var numbers = new Dictionary<string, int>(StringComparer.Ordinal);
        long reached = start;
        for (int chunk = 0; chunk < chunkCount; chunk++)
        {
            workers.Cancellation.ThrowIfCancellationRequested();

            // A guess that fell inside a string or a comment shows here: the chunk before it ended elsewhere.
            ChunkScanner scanner = scanners[chunk].Start == reached ? scanners[chunk] : Scanned(chunk, reached);
            Merge(scanner, index, numbers);
            reached = scanner.End;
        }

        return index;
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
                position = text[(position + 1)..].IndexOf((byte)'#') is >= 0 and var distance ? position + 1 + distance : text.Length;
            }

            // Without a record in sight any position will do, and keeps each chunk short enough for a span.
            starts.Add(near + (position < text.Length ? position : 0));
        }

        starts.Add(source.Length);
        return [.. starts];
    }

    private static void Merge(ChunkScanner scanner, RecordIndex index, Dictionary<string, int> numbers)
    {
        int[] renumbered = new int[scanner.Keywords.Count];
        for (int local = 0; local < renumbered.Length; local++)
        {
            if (numbers.TryAdd(scanner.Keywords[local], numbers.Count))
            {
                index.Keywords.Add(scanner.Keywords[local]);
            }

            renumbered[local] = numbers[scanner.Keywords[local]];
        }

        Array.Copy(index.Ids, scanner.FirstRow, index.Ids, index.Count, scanner.RowCount);
        Array.Copy(index.Offsets, scanner.FirstRow, index.Offsets, index.Count, scanner.RowCount);
        Span<int> merged = index.Types.AsSpan(index.Count, scanner.RowCount);
        ReadOnlySpan<int> scanned = index.Types.AsSpan(scanner.FirstRow, scanner.RowCount);
        for (int row = 0; row < scanned.Length; row++)
        {
            merged[row] = renumbered[scanned[row]];
        }

        index.Count += scanner.RowCount;
        index.Statements.AddRange(scanner.Statements);
        index.Notes.AddRange(scanner.Notes);
    }
}
