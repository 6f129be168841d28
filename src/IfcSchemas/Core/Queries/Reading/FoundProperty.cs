namespace IfcCodegen.Core.Reading;

/// <summary>Where a property or quantity was found. The instances are of the core view.</summary>
/// <param name="Set">An <see cref="IfcPropertySetDefinition"/>, or the properties of a material or profile.</param>
/// <param name="SetName">Its name. A predefined set without one goes by its entity.</param>
/// <param name="Name">The property's name, after those of the complex properties around it.</param>
/// <param name="Definition">The property or quantity, or the set if the property is its attribute.</param>
/// <param name="IsFromType">Whether the owner's type has it.</param>
/// <param name="Within">The complex property or quantity that holds it, or null if the set does.</param>
internal readonly record struct FoundProperty(
    StepEntity Set,
    string SetName,
    string Name,
    StepEntity Definition,
    bool IsFromType,
    ComplexHolder? Within = null
)
{
    public bool IsQuantity => Set is IfcElementQuantity;

    /// <summary>Whether it is an attribute of a predefined set.</summary>
    public bool IsAttribute => ReferenceEquals(Set, Definition);
}

/// <summary>A complex property or quantity, its full name, and the one around it.</summary>
internal sealed class ComplexHolder(StepEntity complex, string name, ComplexHolder? outer)
{
    public StepEntity Complex => complex;

    public string Name => name;

    public ComplexHolder? Outer => outer;
}
