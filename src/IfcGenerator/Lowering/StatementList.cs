using IfcGenerator.Writing;

namespace IfcGenerator.Lowering;

/// <summary>Lines of C# whose place is not decided yet, such as those for the right operand of an OR.</summary>
internal sealed class StatementList
{
    private readonly List<Entry> _entries = [];

    private enum Role
    {
        Line,
        Opening,
        Closing,
    }

    public bool IsEmpty => _entries.Count == 0;

    public void Line(string text) => _entries.Add(new Entry(Role.Line, text));

    public void Open(string? header) => _entries.Add(new Entry(Role.Opening, header));

    public void Close() => _entries.Add(new Entry(Role.Closing, null));

    public void Add(StatementList other) => _entries.AddRange(other._entries);

    /// <summary>Leaves a blank line after each block, unless its statement goes on.</summary>
    public void WriteTo(CodeWriter code)
    {
        bool isAfterBlock = false;
        foreach (Entry entry in _entries)
        {
            if (isAfterBlock && !entry.ContinuesStatement)
            {
                code.Gap();
            }

            isAfterBlock = entry.Role == Role.Closing;
            switch (entry.Role)
            {
                case Role.Opening:
                    code.Open(entry.Text);
                    break;
                case Role.Closing:
                    code.Close();
                    break;
                default:
                    code.Line(entry.Text!);
                    break;
            }
        }
    }

    private readonly record struct Entry(Role Role, string? Text)
    {
        public bool ContinuesStatement =>
            Role == Role.Closing
            || Text is "else" or "finally"
            || Text?.StartsWith("else if", StringComparison.Ordinal) == true;
    }
}
