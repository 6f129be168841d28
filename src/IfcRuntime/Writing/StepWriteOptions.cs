namespace IfcCodegen;

/// <summary>How a model is saved.</summary>
public sealed record StepWriteOptions
{
    /// <summary>
    /// Whether to rewrite every record, one a line, as strict Part 21 in ASCII, without comments.
    /// By default all that was not edited is saved byte for byte.
    /// </summary>
    public bool Reformat { get; init; }

    /// <summary>
    /// The form to write. Null decides by a path's extension, such as <c>.ifc</c> or <c>.ifcxml</c>. Where that does
    /// not tell, as for a stream or an archive, it is the form that the model came in.
    /// </summary>
    public StepFileFormat? Format { get; init; }

    /// <summary>
    /// Whether to write a zip archive. Null decides by a path's extension, such as <c>.ifczip</c>, and is false for a
    /// stream.
    /// </summary>
    public bool? Compress { get; init; }

    /// <summary>
    /// Ends the work with an <see cref="OperationCanceledException"/>. A file that was there stays as it was.
    /// </summary>
    public CancellationToken CancellationToken { get; init; }
}
