namespace IfcCodegen.Geometry;

/// <summary>The ways in which a shape can depart from the letter of its file.</summary>
public enum ShapeNoteKind
{
    /// <summary>
    /// The file was read as its author probably meant it. <see cref="MeshOptions.Strict"/> turns guesses off.
    /// </summary>
    Guess,

    /// <summary>A fault with only one sensible cure was mended, such as a face that was turned inwards.</summary>
    Repair,

    /// <summary>
    /// A product has representations and is not shown, through no fault: it has no body, or is a part of its host.
    /// </summary>
    Omission,
}

/// <summary>A guess or a repair that went into a shape, or the reason why a sound product shows nothing.</summary>
/// <param name="Instance">The instance concerned, which knows its id and line.</param>
/// <param name="Kind">Which of those it is.</param>
/// <param name="Message">What was found and what was made of it, as a sentence.</param>
public sealed record ShapeNote(StepEntity Instance, ShapeNoteKind Kind, string Message)
{
    /// <summary>As in <c>#12 IfcClosedShell: A flat gap is filled.</c></summary>
    public override string ToString() => $"{Instance}: {Message}";
}
