using IfcCodegen.Reading;

namespace IfcCodegen.Storage;

/// <summary>What a model keeps of its file besides the records.</summary>
internal sealed record ModelOrigin(
    SourceFile File,
    FileOutline Outline,
    StepHeader Header,
    IReadOnlyList<SyntaxNote> Notes
);
