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

    public int Count => _entries.Count;

    public long Length => _bytes.Length;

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
        // Plain numbers sort several times as fast as entries with a comparer, which is left to the rare ties.
        long[] numbers = [.. _entries.Select(entry => names.NumberOf(entry.Key))];
        int[] order = [.. Enumerable.Range(0, _entries.Count)];
        Array.Sort(numbers, order);

        Comparison<int> byPlace = (left, right) => PlaceOf(left).CompareTo(PlaceOf(right));
        int start = 0;
        for (int end = 1; end <= numbers.Length; end++)
        {
            if (end == numbers.Length || numbers[end] != numbers[start])
            {
                order.AsSpan(start..end).Sort(byPlace);
                start = end;
            }
        }

        return order.Select(index => _entries[index]);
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

    private (long Line, long Start) PlaceOf(int index) => (_entries[index].Line, _entries[index].Start);

    private string Read(in Entry entry) => Encoding.ASCII.GetString(_bytes.Slice(entry.Start, entry.Length));

    internal readonly record struct Entry(EntityType Type, long Key, long Line, long Start, int Length);
}
