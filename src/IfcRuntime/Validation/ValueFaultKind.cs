namespace IfcCodegen.Validation;

/// <summary>The ways in which a value can break its declaration, as far as they are explained differently.</summary>
internal enum ValueFaultKind
{
    WrongType,
    Missing,
    MissingInstance,
    UnknownItem,
    WrongCount,
    WrongWidth,
    Repeated,

    /// <summary>The value may be right, but is not written as the format demands.</summary>
    Notation,
}
