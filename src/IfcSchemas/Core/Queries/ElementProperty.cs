using IfcCodegen.Core.Reading;

namespace IfcCodegen.Core;

/// <summary>A property or a quantity of an element.</summary>
public sealed class ElementProperty
{
    private readonly FoundProperty _found;

    internal ElementProperty(FoundProperty found) => _found = found;

    /// <summary>The name of its set, such as <c>Pset_WallCommon</c>. Empty for a set without one.</summary>
    public string SetName => _found.SetName;

    /// <summary>Its name. Inside a complex property or quantity it reads <c>Outer.Inner</c>.</summary>
    public string Name => _found.Name;

    /// <summary>
    /// The value, in <see cref="Unit"/>. It is an aggregate for an enumerated, list or table value, and an instance for
    /// a reference. A bounded value gives its lower and upper bound, and then its set point if it has one.
    /// </summary>
    public StepValue Value => PropertyReader.ValueOf(_found);

    /// <summary>The unit that it names for itself. Null means the project's.</summary>
    /// <exception cref="StepAttributeException">The reference to the unit is broken.</exception>
    public IfcUnit? Unit => PropertyReader.UnitOf(Definition);

    /// <summary>Whether it comes from the element's type, and so is shared with its other occurrences.</summary>
    public bool IsFromType => _found.IsFromType;

    /// <summary>The property set, quantity set or predefined set that holds it.</summary>
    public IfcPropertySetDefinition Set => (IfcPropertySetDefinition)_found.Set;

    /// <summary>
    /// The <see cref="IfcProperty"/> or <see cref="IfcPhysicalQuantity"/> itself, or the predefined set whose attribute
    /// it is. Other elements may share the record: <c>SetProperty</c> of IfcCodegen.Buildings changes one element only.
    /// </summary>
    public StepEntity Definition => _found.Definition;

    /// <summary>As in <c>Pset_WallCommon.IsExternal = .T.</c>.</summary>
    public override string ToString() => $"{SetName}.{Name} = {Value}";
}
