namespace IfcCodegen.Primitives;

/// <summary>Why a value is <see cref="StepValueKind.Invalid"/>.</summary>
internal enum InvalidCause
{
    Malformed,
    MissingInstance,
    NestedTooDeeply,
}
