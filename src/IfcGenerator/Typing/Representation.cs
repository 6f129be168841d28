namespace IfcGenerator.Typing;

/// <summary>The C# type that a value has in lowered code. Each converts to <c>StepValue</c> implicitly.</summary>
internal enum Representation
{
    /// <summary><c>StepValue</c>, which holds anything, with its declared type.</summary>
    Value,

    /// <summary><c>Number</c>: an integer, a real or <c>?</c>.</summary>
    Number,

    /// <summary><c>Logical</c>.</summary>
    Logical,

    /// <summary><c>long</c>, for what is always an integer: a literal, a count, the variable of a loop.</summary>
    Integer,

    /// <summary><c>double</c>, for a literal.</summary>
    Real,
}
