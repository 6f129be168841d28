namespace ExpressParser;

/// <summary>The text of one .exp file.</summary>
internal sealed record SourceFile(string Path, string Text)
{
    /// <summary>The line and column of an offset, both counted from one.</summary>
    public (int Line, int Column) PositionOf(int offset)
    {
        ReadOnlySpan<char> before = Text.AsSpan(0, Math.Min(offset, Text.Length));
        int lineBreaks = before.Count('\n') + before.Count('\r') - before.Count("\r\n");
        int column = before.Length - before.LastIndexOfAny('\r', '\n');
        return (1 + lineBreaks, column);
    }
}
