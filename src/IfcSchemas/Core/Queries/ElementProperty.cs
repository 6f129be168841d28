using System.Collections.Generic;
using System.Linq;

namespace IfcCodegen.Core;

/// <summary>A property or a quantity of an element.</summary>
public sealed class ElementProperty
{
    internal ElementProperty(IfcPropertySetDefinition set, string name, StepEntity definition, bool isFromType)
    {
        Set = set;
        Name = name;
        Definition = definition;
        IsFromType = isFromType;
    }

    /// <summary>The name of its set, such as <c>Pset_WallCommon</c>. Empty for a set without one.</summary>
    public string SetName => Set.Name?.Value ?? "";

    /// <summary>Its name. Inside a complex property or quantity it reads <c>Outer.Inner</c>.</summary>
    public string Name { get; }

    /// <summary>
    /// The value, in <see cref="Unit"/>. It is an aggregate for an enumerated, list or table value, for a bounded one
    /// its lower and upper bound, and an instance for a reference.
    /// </summary>
    public StepValue Value =>
        Definition switch
        {
            IfcPropertySingleValue single => ValueOf(single.NominalValue),
            IfcPropertyEnumeratedValue enumerated => ListOf(enumerated.EnumerationValues),
            IfcPropertyListValue list => ListOf(list.ListValues),
            IfcPropertyTableValue table => ListOf(table.DefinedValues),
            IfcPropertyBoundedValue bounded => StepValue.FromElements([
                ValueOf(bounded.LowerBoundValue),
                ValueOf(bounded.UpperBoundValue),
            ]),
            IfcPropertyReferenceValue reference => reference.GetValue(nameof(reference.PropertyReference)),
            IfcQuantityLength length => length.LengthValue.ToStepValue(),
            IfcQuantityArea area => area.AreaValue.ToStepValue(),
            IfcQuantityVolume volume => volume.VolumeValue.ToStepValue(),
            IfcQuantityWeight weight => weight.WeightValue.ToStepValue(),
            IfcQuantityTime time => time.TimeValue.ToStepValue(),
            IfcQuantityCount count => count.CountValue.ToStepValue(),
            IfcQuantityNumber number => number.NumberValue.ToStepValue(),
            _ => default,
        };

    /// <summary>The unit that it names for itself. Null means the project's.</summary>
    public IfcUnit? Unit =>
        Definition switch
        {
            IfcPropertySingleValue single => single.Unit,
            IfcPropertyEnumeratedValue enumerated => enumerated.EnumerationReference?.Unit,
            IfcPropertyListValue list => list.Unit,
            IfcPropertyTableValue table => table.DefinedUnit,
            IfcPropertyBoundedValue bounded => bounded.Unit,
            IfcPhysicalSimpleQuantity quantity => quantity.Unit,
            _ => null,
        };

    /// <summary>Whether it comes from the element's type, and so is shared with its other occurrences.</summary>
    public bool IsFromType { get; }

    /// <summary>The <see cref="IfcPropertySet"/> or <see cref="IfcElementQuantity"/> that holds it.</summary>
    public IfcPropertySetDefinition Set { get; }

    /// <summary>The <see cref="IfcProperty"/> or <see cref="IfcPhysicalQuantity"/> itself, for editing.</summary>
    public StepEntity Definition { get; }

    /// <summary>As in <c>Pset_WallCommon.IsExternal = .T.</c>.</summary>
    public override string ToString() => $"{SetName}.{Name} = {Value}";

    private static StepValue ValueOf(IfcValue? value) => value?.ToStepValue() ?? default(StepValue);

    private static StepValue ListOf(IList<IfcValue>? values) =>
        values is null ? default : StepValue.FromElements(values.Select(ValueOf));
}
