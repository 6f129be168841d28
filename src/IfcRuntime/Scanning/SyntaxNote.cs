namespace IfcCodegen.Scanning;

/// <summary>A fault or a departure from Part 21, at an offset in the source.</summary>
internal sealed record SyntaxNote(
    long Offset,
    Severity Severity,
    string Rule,
    string Message,
    FindingKind Kind = FindingKind.Syntax
)
{
    /// <summary>Whether the text at the offset belongs to no record and no header entry.</summary>
    public bool IsSkippedText { get; init; }

    /// <summary>The keyword of the header entry that the note is about, where it is about the lack of one.</summary>
    public string? MissingEntry { get; init; }

    /// <summary>Whether the record at the offset has a string that runs on into the next statement.</summary>
    public bool IsOpenString { get; init; }

    /// <summary>For a note on a file's XML, its line there. It has no offset then.</summary>
    public long? Line { get; init; }

    public static SyntaxNote Error(long offset, string rule, string message) =>
        new(offset, Severity.Error, rule, message);

    public static SyntaxNote Warning(long offset, string rule, string message) =>
        new(offset, Severity.Warning, rule, message);
}
