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
        _document = document;
        _store = document.Store;
        _source = document.Store.Source;
        _lineEnd = FirstLineEnd(_source.From(0)).ToArray();
    }

    public static bool IsUntouched(Document document) =>
        document.Store.OwnedRecords.Count == 0
        && !document.Store.Rows.Removed.Any()
        && !document.Header.Entries.Exists(entry => entry.IsEdited);

    public IEnumerable<TextPiece> Pieces()
    {
        IEnumerable<Patch> patches = [.. HeaderEdits(), .. RecordEdits(), .. Removals(), .. Seals(), Additions()];
        long copied = 0;
        foreach (Patch patch in patches.OrderBy(patch => patch.Start).ThenBy(patch => patch.End))
        {
            foreach (TextPiece unchanged in TextPiece.Split(_source, copied, patch.Start))
            {
                yield return unchanged;
            }

            foreach (byte[] text in patch.Text)
            {
                yield return new TextPiece(text);
            }

            copied = Math.Max(copied, patch.End);
        }

        foreach (TextPiece unchanged in TextPiece.Split(_source, copied, _source.Length))
        {
            yield return unchanged;
        }
    }

    private static ReadOnlySpan<byte> FirstLineEnd(ReadOnlySpan<byte> text)
    {
        int lineBreak = text.IndexOfAny((byte)'\r', (byte)'\n');
        if (lineBreak < 0)
        {
            return "\n"u8;
        }

        return text[lineBreak..].StartsWith("\r\n"u8) ? "\r\n"u8 : text.Slice(lineBreak, 1);
    }

    private IEnumerable<Patch> HeaderEdits()
    {
        IEnumerable<HeaderEntry> edited = _document.Header.Entries.Where(entry => entry.IsEdited);
        foreach (HeaderEntry entry in edited.OrderBy(entry => HeaderSchema.Rank(entry.Keyword)))
        {
            byte[] text = _records.FormatHeaderEntry(entry.Keyword, entry.Values);
            if (entry.Source is { } old)
            {
                yield return new Patch(old.Start, old.End, [text]);
            }
            else
            {
                long place = PlaceOfNewEntry(entry.Keyword);
                yield return new Patch(place, place, [text, _lineEnd]);
            }
        }
    }

    private long PlaceOfNewEntry(string keyword)
    {
        int rank = HeaderSchema.Rank(keyword);
        Statement? later = _document.Outline.HeaderEntries.Find(other => HeaderSchema.Rank(other.Keyword) > rank);
        return later?.Start ?? _document.Outline.HeaderEnd;
    }

    private IEnumerable<Patch> RecordEdits()
    {
        foreach (OwnedRecord record in _store.OwnedRecords)
        {
            int row = record.Row;
            if (row < _store.SourceRows && !_store.Rows.IsRemoved(row))
            {
                yield return new Patch(_store.Index.Offsets[row], _store.EndOf(row), FormatLater(row));
            }
        }
    }

    /// <summary>A record that has a line to itself takes the line with it.</summary>
    private IEnumerable<Patch> Removals()
    {
        foreach (int row in _store.Rows.Removed.Where(row => row < _store.SourceRows))
        {
            long start = _store.Index.Offsets[row];
            long end = _store.EndOf(row);
            bool hasOwnLine = StartsLine(start) && _source.From(end).StartsWith(_lineEnd);
            yield return new Patch(start, hasOwnLine ? end + _lineEnd.Length : end, []);
        }
    }

    /// <summary>
    /// Where a string that is never closed ends depends on the apostrophes that follow it, which an edit may have
    /// changed. So it is closed, unless the file ends in it.
    /// </summary>
    private IEnumerable<Patch> Seals()
    {
        foreach (SyntaxNote note in _document.Notes.Where(note => note.IsOpenString))
        {
            int row = _store.RowStartingAt(note.Offset);
            if (row >= 0 && !_store.Rows.IsRemoved(row) && _store.OwnedAt(row) is null)
            {
                long end = _store.EndOf(row);
                yield return new Patch(end, end, [_lineEnd, DamageSeal.ForOpenString.ToArray()]);
            }
        }
    }

    private Patch Additions()
    {
        long place = _document.Outline.DataEnd;
        IEnumerable<int> newRows = Enumerable.Range(_store.SourceRows, _store.Index.Count - _store.SourceRows);
        int[] rows = [.. newRows.Where(row => !_store.Rows.IsRemoved(row))];
        return new Patch(place, place, rows.Length == 0 ? [] : AddedText(rows, place));
    }

    /// <summary>Each record is formatted only as it is written, so that a large new model is not held twice.</summary>
    private IEnumerable<byte[]> AddedText(int[] rows, long place)
    {
        if (!StartsLine(place))
        {
            yield return _lineEnd;
        }

        IEnumerable<byte[]> lines = rows.Select(Format);
        if (_document.Outline.NeedsDataSection)
        {
            lines = lines.Prepend("DATA;"u8.ToArray()).Append("ENDSEC;"u8.ToArray());
        }

        foreach (byte[] line in lines)
        {
            yield return line;
            yield return _lineEnd;
        }
    }

    /// <summary>
    /// The patches are all sorted before any is written, and their texts must not all be held meanwhile.
    /// </summary>
    private IEnumerable<byte[]> FormatLater(int row)
    {
        yield return Format(row);
    }

    private byte[] Format(int row) => _records.Format(Instance.At(_store.NativeView, row));

    private bool StartsLine(long offset) => offset == 0 || Lexer.IsLineBreak(_source.Slice(offset - 1, 1)[0]);

    /// <summary>The pieces of text that take the place of the source from one offset up to another.</summary>
    private sealed record Patch(long Start, long End, IEnumerable<byte[]> Text);
}
