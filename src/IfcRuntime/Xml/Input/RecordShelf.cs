using System.Text;
using IfcCodegen.Metadata;
using IfcCodegen.Scanning;

namespace IfcCodegen.Xml;

/// <summary>
/// Keeps finished records as bytes until the end of the file. As objects and strings, they would cost the collector
/// more time than the XML takes to parse.
/// </summary>
internal sealed class RecordShelf(InstanceNames names)
{
    /// <summary>Stands for the commas between a record's values, which no value can hold.</summary>
    private const char Separator = '\u0002';

    private readonly SourceText _bytes = SourceText.WithCapacity(0);
    private readonly List<Entry> _entries = [];
    private readonly StringBuilder _text = new();

    public void Put(XmlRecord record)
    {
        long start = _bytes.Length;
        record.AppendTo(_text.Clear(), Separator);
        foreach (ReadOnlyMemory<char> chunk in _text.GetChunks())
        {
            Part21Output.AppendAscii(_bytes, chunk.Span);
        }

        _entries.Add(new Entry(record.Type, InstanceNames.KeyOf(record.Name), record.Line, start, _text.Length));
    }

    /// <summary>In the order of their numbers. Of two with one number, the first in the file is first.</summary>
    public IEnumerable<Entry> InOrder()
    {
        _entries.Sort(
            (left, right) =>
                (names.NumberOf(left.Key), left.Line, left.Start).CompareTo(
                    (names.NumberOf(right.Key), right.Line, right.Start)
                )
        );
        return _entries;
    }

    public string TextOf(in Entry entry) => Read(entry).Replace(Separator, ',');

    public XmlRecord Take(in Entry entry)
    {
        string text = Read(entry);
        var record = new XmlRecord(entry.Type, text[..text.IndexOf('=', StringComparison.Ordinal)], entry.Line);
        string[] values = text[(text.IndexOf('(', StringComparison.Ordinal) + 1)..^");".Length].Split(Separator);
        for (int position = 0; position < record.Values.Length; position++)
        {
            record.Values[position] = values[position] == "$" ? null : values[position];
        }

        return record;
    }

    private string Read(in Entry entry) => Encoding.ASCII.GetString(_bytes.Slice(entry.Start, entry.Length));

    internal readonly record struct Entry(EntityType Type, long Key, long Line, long Start, int Length);
}
