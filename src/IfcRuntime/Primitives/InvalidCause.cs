namespace IfcCodegen.Primitives;

/// <summary>Why a value is <see cref="StepValueKind.Invalid"/>.</summary>
internal enum InvalidCause
{
    Malformed,
    MissingInstance,
    NestedTooDeeply,

    /// <summary>It names an instance or a value of another file, or a constant, as the third edition allows.</summary>
    External,
}
