namespace IfcCodegen.Buildings;

/// <summary>How a property holds its value, and so what <see cref="PropertyValue.Value"/> is.</summary>
public enum PropertyKind
{
    /// <summary>One plain value, or null.</summary>
    SingleValue,

    /// <summary>A list of the chosen items, usually of one.</summary>
    Enumerated,

    /// <summary>A list of plain values.</summary>
    List,

    /// <summary>A <see cref="PropertyBounds"/>.</summary>
    Bounded,

    /// <summary>A list of <see cref="PropertyTableRow"/>.</summary>
    Table,

    /// <summary>A <see cref="StepEntity"/>, or null.</summary>
    Reference,

    /// <summary>The <see cref="double"/> of a quantity.</summary>
    Quantity,

    /// <summary>
    /// An attribute of a predefined set, such as a door's lining: a plain value, a list or an instance.
    /// </summary>
    Predefined,
}
