using IfcCodegen.Scanning;
using IfcCodegen.Storage;

namespace IfcCodegen.Reading;

/// <summary>An opened file: its records, and all that saving and validating need to know besides them.</summary>
/// <param name="Store">The records.</param>
/// <param name="File">The text, and the container that it came in.</param>
/// <param name="Outline">Where the sections lie.</param>
/// <param name="Header">The HEADER section.</param>
/// <param name="Notes">The faults that opening found.</param>
internal sealed record Document(
    RecordStore Store,
    SourceFile File,
    FileOutline Outline,
    StepHeader Header,
    IReadOnlyList<SyntaxNote> Notes
)
{
    /// <summary>
    /// The release that the file names, where it was read with the schema of another for lack of its own.
    /// </summary>
    public string? OtherRelease { get; init; }

    /// <summary>The warning that the code page of some strings is a guess, if it is.</summary>
    public SyntaxNote? CodePageGuess { get; init; }
}
