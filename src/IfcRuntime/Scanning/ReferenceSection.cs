namespace IfcCodegen.Scanning;

/// <summary>
/// The names that a REFERENCE section gives to instances and values of other files, as in
/// <c>#10=&lt;other.ifc#maker&gt;;</c>. Those files are never opened.
/// </summary>
internal sealed class ReferenceSection
{
    /// <summary>The numbers after <c>#</c>.</summary>
    public HashSet<long> InstanceIds { get; } = [];

    /// <summary>The numbers after <c>@</c>.</summary>
    public HashSet<long> ValueIds { get; } = [];

    public void Read(ReadOnlySpan<byte> section)
    {
        int position = Lexer.SkipBlank(section, 0);
        while (position < section.Length)
        {
            byte first = section[position];
            position++;
            if (first == '<')
            {
                int addressLength = section[position..].IndexOf((byte)'>');
                position = addressLength < 0 ? section.Length : position + addressLength;
            }
            else if (first is (byte)'#' or (byte)'@')
            {
                long id = Lexer.ReadId(section, ref position);
                if (id != Lexer.NotFound)
                {
                    HashSet<long> ids = first == '#' ? InstanceIds : ValueIds;
                    ids.Add(id);
                }
            }

            position = Lexer.SkipBlank(section, position);
        }
    }
}
