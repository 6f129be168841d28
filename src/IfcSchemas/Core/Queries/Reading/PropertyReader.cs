using System.Collections.Generic;
using System.Linq;

namespace IfcCodegen.Core.Reading;

/// <summary>Reads the value and unit of every kind of property and quantity.</summary>
internal static class PropertyReader
{
    /// <summary>
    /// The value as <see cref="ElementProperty.Value"/> describes it. A broken one is reported, and unset.
    /// </summary>
    public static StepValue ValueOf(in FoundProperty property) =>
        property.IsAttribute ? AttributeOf(property.Set, property.Name) : property.Definition.Read(ValueOfDefinition);

    /// <summary>The unit that a property or quantity names for itself.</summary>
    /// <exception cref="StepAttributeException">It is broken, so the project's unit must not be presumed.</exception>
    public static IfcUnit? UnitOf(StepEntity definition) =>
        definition switch
        {
            IfcPropertySingleValue single => single.Unit,
            IfcPropertyEnumeratedValue enumerated => enumerated.EnumerationReference?.Unit,
            IfcPropertyListValue list => list.Unit,
            IfcPropertyTableValue table => table.DefinedUnit,
            IfcPropertyBoundedValue bounded => bounded.Unit,
            IfcPhysicalSimpleQuantity quantity => quantity.Unit,
            _ => null,
        };

    public static StepValue ListOf(IList<IfcValue>? values) =>
        values is null ? default : StepValue.FromElements(values.Select(OrUnset));

    private static StepValue ValueOfDefinition(StepEntity definition) =>
        definition switch
        {
            IfcPropertySingleValue single => OrUnset(single.NominalValue),
            IfcPropertyEnumeratedValue enumerated => ListOf(enumerated.EnumerationValues),
            IfcPropertyListValue list => ListOf(list.ListValues),
            IfcPropertyTableValue table => ListOf(table.DefinedValues),
            IfcPropertyBoundedValue bounded => BoundsOf(bounded),
            IfcPropertyReferenceValue reference => AttributeOf(reference, nameof(reference.PropertyReference)),
            IfcQuantityLength length => length.LengthValue.ToStepValue(),
            IfcQuantityArea area => area.AreaValue.ToStepValue(),
            IfcQuantityVolume volume => volume.VolumeValue.ToStepValue(),
            IfcQuantityWeight weight => weight.WeightValue.ToStepValue(),
            IfcQuantityTime time => time.TimeValue.ToStepValue(),
            IfcQuantityCount count => count.CountValue.ToStepValue(),
            IfcQuantityNumber number => number.NumberValue.ToStepValue(),
            _ => default,
        };

    private static StepValue BoundsOf(IfcPropertyBoundedValue bounded)
    {
        StepValue lower = OrUnset(bounded.LowerBoundValue);
        StepValue upper = OrUnset(bounded.UpperBoundValue);
        StepValue setPoint = OrUnset(bounded.SetPointValue);
        return StepValue.FromElements(setPoint.IsUnset ? [lower, upper] : [lower, upper, setPoint]);
    }

    private static StepValue AttributeOf(StepEntity entity, string name)
    {
        StepValue value = entity.WithAllAttributes().GetValue(name);
        if (IsBroken(value))
        {
            ProblemLog.Report(entity, $"{name} has {value}, which cannot be read");
            return default;
        }

        return value;
    }

    private static bool IsBroken(StepValue value) =>
        value.Kind == StepValueKind.Invalid || (value.Kind == StepValueKind.Aggregate && value.AsList().Any(IsBroken));

    private static StepValue OrUnset(IfcValue? value) => value?.ToStepValue() ?? default(StepValue);
}
