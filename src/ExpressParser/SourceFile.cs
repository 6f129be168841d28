namespace ExpressParser;

/// <summary>The text of one .exp file.</summary>
internal sealed record SourceFile(string Path, string Text)
{
    /// <summary>The line and column of an offset, both counted from one.</summary>
    public (int Line, int Column) PositionOf(int offset)
    {
        ReadOnlySpan<char> before = Text.AsSpan(0, Math.Min(offset, Text.Length));
        return (
            1 + before.Count('\n') + before.Count('\r') - before.Count("\r\n"),
            before.Length - before.LastIndexOfAny('\r', '\n')
        );
    }
}
