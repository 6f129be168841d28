using System.Diagnostics.CodeAnalysis;

namespace IfcCodegen;

/// <summary>What a <see cref="StepValue"/> holds.</summary>
[SuppressMessage("Naming", "CA1720", Justification = "These are the names of the EXPRESS types.")]
public enum StepValueKind
{
    /// <summary>No value: <c>$</c> in a file, <c>?</c> in a schema.</summary>
    Unset,

    /// <summary>The <c>*</c> that stands in a record for an attribute that a subtype derives.</summary>
    Derived,

    /// <summary>A whole number.</summary>
    Integer,

    /// <summary>A finite real number.</summary>
    Real,

    /// <summary>A BOOLEAN or a LOGICAL.</summary>
    Logical,

    /// <summary>A text.</summary>
    String,

    /// <summary>A sequence of bits.</summary>
    Binary,

    /// <summary>An item of an enumeration.</summary>
    Enumeration,

    /// <summary>An entity instance.</summary>
    Entity,

    /// <summary>A LIST, SET, BAG or ARRAY.</summary>
    Aggregate,

    /// <summary>
    /// Text that is no value, or a reference to an instance that the file lacks. <see cref="StepValue.ToString"/> shows
    /// it.
    /// </summary>
    Invalid,
}
