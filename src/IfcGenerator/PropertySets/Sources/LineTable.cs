namespace IfcGenerator.PropertySets.Sources;

/// <summary>Turns the places that an XML reader gives into offsets in its text.</summary>
internal sealed class LineTable
{
    private readonly List<(int Start, int End)> _lines = [];

    public LineTable(string text)
    {
        int start = 0;
        while (true)
        {
            int length = text.AsSpan(start).IndexOfAny('\r', '\n');
            if (length < 0)
            {
                _lines.Add((start, text.Length));
                return;
            }

            int end = start + length;
            _lines.Add((start, end));
            start = end + (text.AsSpan(end).StartsWith("\r\n") ? 2 : 1);
        }
    }

    /// <summary>XML counts from one, and gives zero where it knows no place.</summary>
    public int OffsetOf(int line, int column)
    {
        (int start, int end) = _lines[Math.Clamp(line - 1, 0, _lines.Count - 1)];
        return Math.Clamp(start + column - 1, start, end);
    }
}
