using IfcCodegen.Reading;
using IfcCodegen.Scanning;
using IfcCodegen.Storage;

namespace IfcCodegen.Writing;

/// <summary>Writes the source's bytes with only the edits patched in.</summary>
internal sealed class PatchingWriter
{
    private readonly Document _document;
    private readonly RecordStore _store;
    private readonly SourceText _source;
    private readonly RecordWriter _records = new();
    private readonly byte[] _lineEnd;

    public PatchingWriter(Document document)
    {
        (_document, _store, _source) = (document, document.Store, document.Store.Source);
        ReadOnlySpan<byte> text = _source.From(0);
        int lineBreak = text.IndexOfAny((byte)'\r', (byte)'\n');
        _lineEnd = (
            lineBreak < 0 ? "\n"u8
            : text[lineBreak..].StartsWith("\r\n"u8) ? "\r\n"u8
            : text.Slice(lineBreak, 1)
        ).ToArray();
    }

    public static bool IsUntouched(Document document) =>
        document.Store.OwnedRecords.Count == 0
        && !document.Store.Rows.Removed.Any()
        && !document.Header.Entries.Exists(entry => entry.IsEdited);

    public void Write(Stream target, CancellationToken cancellation)
    {
        long copied = 0;
        foreach (Patch patch in Patches().OrderBy(patch => patch.Start).ThenBy(patch => patch.End))
        {
            _source.CopyTo(target, copied, patch.Start, cancellation);
            foreach (byte[] piece in patch.Text)
            {
                cancellation.ThrowIfCancellationRequested();
                target.Write(piece);
            }

            copied = Math.Max(copied, patch.End);
        }

        _source.CopyTo(target, copied, _source.Length, cancellation);
    }

    private IEnumerable<Patch> Patches()
    {
        FileOutline outline = _document.Outline;
        foreach (
            HeaderEntry entry in _document
                .Header.Entries.Where(entry => entry.IsEdited)
                .OrderBy(entry => HeaderReader.Rank(entry.Keyword))
        )
        {
            long place = outline
                .HeaderEntries.Find(other => HeaderReader.Rank(other.Keyword) > HeaderReader.Rank(entry.Keyword))
                ?.Start
                ?? outline.HeaderEnd;
            yield return entry.Source is { } old
                ? new Patch(old.Start, old.End, [_records.FormatHeaderEntry(entry.Keyword, entry.Values)])
                : new Patch(place, place, [_records.FormatHeaderEntry(entry.Keyword, entry.Values), _lineEnd]);
        }

        foreach (
            int row in _store
                .OwnedRecords.Select(record => record.Row)
                .Where(row => row < _store.SourceRows && !_store.Rows.IsRemoved(row))
        )
        {
            yield return new Patch(
                _store.Index.Offsets[row],
                _store.EndOf(row),
                [_records.Format(Instance.At(_store.NativeView, row))]
            );
        }

        foreach (int row in _store.Rows.Removed.Where(row => row < _store.SourceRows))
        {
            yield return Removal(row);
        }

        yield return new Patch(outline.DataEnd, outline.DataEnd, Additions(outline));
    }

    /// <summary>A record that has a line to itself takes the line with it.</summary>
    private Patch Removal(int row)
    {
        (long start, long end) = (_store.Index.Offsets[row], _store.EndOf(row));
        return new Patch(
            start,
            StartsLine(start) && _source.From(end).StartsWith(_lineEnd) ? end + _lineEnd.Length : end,
            []
        );
    }

    private IEnumerable<byte[]> Additions(FileOutline outline)
    {
        int[] rows =
        [
            .. Enumerable
                .Range(_store.SourceRows, _store.Index.Count - _store.SourceRows)
                .Where(row => !_store.Rows.IsRemoved(row)),
        ];
        if (rows.Length == 0)
        {
            return [];
        }

        IEnumerable<byte[]> lines = rows.Select(row => _records.Format(Instance.At(_store.NativeView, row)));
        lines = outline.NeedsDataSection ? lines.Prepend("DATA;"u8.ToArray()).Append("ENDSEC;"u8.ToArray()) : lines;
        return lines.SelectMany(line => new[] { line, _lineEnd }).Prepend(StartsLine(outline.DataEnd) ? [] : _lineEnd);
    }

    private bool StartsLine(long offset) => offset == 0 || Lexer.IsLineBreak(_source.Slice(offset - 1, 1)[0]);

    private sealed record Patch(long Start, long End, IEnumerable<byte[]> Text);
}
