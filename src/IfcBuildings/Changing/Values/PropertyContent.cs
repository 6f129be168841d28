using IfcCodegen.Core;
using IfcCodegen.Core.Reading;
using IfcCodegen.Metadata;

namespace IfcCodegen.Buildings;

/// <summary>A checked value that is ready to be written to a property or quantity.</summary>
/// <param name="Shape">The property's kind, type and unit.</param>
/// <param name="Values">
/// Values of the release's types: one for a single value, quantity or reference, any number for a list or enumerated
/// value, and the lower bound, upper bound and set point of a bounded one.
/// </param>
internal sealed record PropertyContent(PropertyShape Shape, StepValue[] Values)
{
    public bool Equals(PropertyContent? other) =>
        other is not null && Shape == other.Shape && Values.SequenceEqual(other.Values);

    public override int GetHashCode()
    {
        var hash = new HashCode();
        foreach (StepValue value in Values)
        {
            hash.Add(value);
        }

        return hash.ToHashCode();
    }

    /// <summary>Whether a property holds this already, so that writing would change nothing.</summary>
    public bool IsHeldBy(FoundProperty found)
    {
        StepValue held = PropertyReader.ValueOf(found);
        bool isList = Shape.Kind is PropertyKind.Enumerated or PropertyKind.List or PropertyKind.Bounded;
        IEnumerable<StepValue> heldValues = isList && !held.IsUnset ? held.AsList() : [held];

        // An absent set point, like an absent list, may be left out or be unset.
        StepValue[] before = WithoutTrailingUnset([.. heldValues]);
        StepValue[] after = WithoutTrailingUnset(Values);
        bool isSameType =
            Shape.Kind is PropertyKind.Quantity or PropertyKind.Reference
            || PlainValues.TypeNameOf(held) == Shape.TypeName;
        return before.SequenceEqual(after) && (isSameType || after.Length == 0);
    }

    /// <summary>A new property or quantity with this value, in no model yet.</summary>
    public StepEntity Create(string name)
    {
        string entity = Shape.Kind switch
        {
            PropertyKind.Enumerated => nameof(IfcPropertyEnumeratedValue),
            PropertyKind.List => nameof(IfcPropertyListValue),
            PropertyKind.Bounded => nameof(IfcPropertyBoundedValue),
            PropertyKind.Reference => nameof(IfcPropertyReferenceValue),
            PropertyKind.Quantity => QuantityForm.OfMeasure(Shape.TypeName)!.Entity,
            _ => nameof(IfcPropertySingleValue),
        };
        StepEntity definition = ((EntityType)CoreSchema.Instance.FindType(entity)!).CreateInstance();
        definition.SetValue(nameof(IfcProperty.Name), name);
        if (definition is IfcPropertyEnumeratedValue enumerated)
        {
            enumerated.EnumerationReference = Shape.Enumeration;
        }

        WriteTo(definition);
        return definition;
    }

    public void WriteTo(StepEntity definition)
    {
        StepValue list = Values.Length == 0 ? default : StepValue.FromElements(Values);
        switch (definition)
        {
            case IfcPropertySingleValue:
                Write(definition, nameof(IfcPropertySingleValue.NominalValue), Values[0]);
                break;
            case IfcPropertyListValue:
                Write(definition, nameof(IfcPropertyListValue.ListValues), list);
                break;
            case IfcPropertyBoundedValue:
                Write(definition, nameof(IfcPropertyBoundedValue.LowerBoundValue), Values[0]);
                Write(definition, nameof(IfcPropertyBoundedValue.UpperBoundValue), Values[1]);
                Write(definition, nameof(IfcPropertyBoundedValue.SetPointValue), Values[2]);
                break;
            case IfcPropertyEnumeratedValue:
                Write(definition, nameof(IfcPropertyEnumeratedValue.EnumerationValues), list);
                return;
            case IfcPropertyReferenceValue:
                Write(definition, nameof(IfcPropertyReferenceValue.PropertyReference), Values[0]);
                return;
            default:
                // The formula told how the old value came about.
                Write(definition, QuantityForm.Of(definition)!.Attribute, Values[0]);
                Write(definition, nameof(IfcQuantityLength.Formula), default);
                break;
        }

        Write(definition, nameof(IfcPropertySingleValue.Unit), (StepEntity?)Shape.Unit);
    }

    private static StepValue[] WithoutTrailingUnset(StepValue[] values) =>
        values[..(Array.FindLastIndex(values, value => !value.IsUnset) + 1)];

    /// <summary>An attribute that the release lacks reads as unset, and must not be written.</summary>
    private static void Write(StepEntity definition, string attribute, StepValue value)
    {
        if (!value.IsUnset || !definition.GetValue(attribute).IsUnset)
        {
            definition.SetValue(attribute, value);
        }
    }
}
