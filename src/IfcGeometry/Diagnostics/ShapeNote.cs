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
}

/// <summary>A guess or a repair that went into a shape. Unlike a problem, it leaves nothing missing.</summary>
/// <param name="Instance">The instance concerned, which knows its id and line.</param>
/// <param name="Kind">Whether it is a guess or a repair.</param>
/// <param name="Message">What was found and what was made of it, as a sentence.</param>
public sealed record ShapeNote(StepEntity Instance, ShapeNoteKind Kind, string Message)
{
    /// <summary>As in <c>#12 IfcClosedShell: A flat gap is filled.</c></summary>
    public override string ToString() => $"{Instance}: {Message}";
}
