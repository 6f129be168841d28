using System.Collections;
using IfcCodegen.Core;
using IfcCodegen.Core.Reading;
using IfcCodegen.Metadata;

namespace IfcCodegen.Buildings;

/// <summary>
/// Fits the value that a caller gives to a property's shape. Each method throws an <see cref="ArgumentException"/> for
/// one that the release does not allow there.
/// </summary>
internal sealed class ContentBuilder(StepModel core, StepSchema release)
{
    private UnitSystem? _units;

    /// <summary>The shape of a property that nothing is known about but its value.</summary>
    public static PropertyShape ShapeFor(object? value) =>
        value switch
        {
            PropertyBounds => new PropertyShape(PropertyKind.Bounded, null),
            StepEntity => new PropertyShape(PropertyKind.Reference, null),
            IEnumerable and not string => new PropertyShape(PropertyKind.List, null),
            _ => new PropertyShape(PropertyKind.SingleValue, null),
        };

    public PropertyContent Build(PropertyShape shape, object? value)
    {
        if (shape.Kind is PropertyKind.Table or PropertyKind.Predefined)
        {
            throw new ArgumentException(
                $"A {shape.Kind.ToString().ToLowerInvariant()} property is edited through its record."
            );
        }

        if (shape.Kind == PropertyKind.Reference)
        {
            return ReferenceTo(shape, value);
        }

        object?[] items = ItemsOf(shape.Kind, value);
        PropertyShape typed = shape.Kind == PropertyKind.Quantity ? AsQuantity(shape, value) : WithTypeOf(shape, items);
        var content = new PropertyContent(typed, Array.ConvertAll(items, item => ValueOf(typed, item)));
        CheckWhole(content);
        return content;
    }

    private static object?[] ItemsOf(PropertyKind kind, object? value) =>
        (kind, value) switch
        {
            (PropertyKind.Bounded, PropertyBounds bounds) => [bounds.Lower, bounds.Upper, bounds.SetPoint],
            (PropertyKind.Bounded, _) => throw new ArgumentException(
                $"A bounded property takes {nameof(PropertyBounds)}."
            ),
            (PropertyKind.List or PropertyKind.Enumerated, null) => [],
            (PropertyKind.List or PropertyKind.Enumerated, IEnumerable list and not string) =>
            [
                .. list.Cast<object?>(),
            ],
            _ => [value],
        };

    private static PropertyShape AsQuantity(PropertyShape shape, object? value)
    {
        string? ownType = ScalarConversion.OwnTypeOf(value);
        QuantityForm form = QuantityForm.OfMeasure(shape.TypeName ?? ownType)
            ?? throw new ArgumentException("Nothing tells what the new quantity measures. Add it with SetQuantity.");
        if (ownType is not null && QuantityForm.OfMeasure(ownType) != form)
        {
            throw new ArgumentException($"The quantity is an {form.Measure}, and cannot take an {ownType}.");
        }

        return shape with
        {
            TypeName = form.Measure,
        };
    }

    /// <summary>
    /// A value that brings its type along changes the property's, which then loses a unit of another kind.
    /// </summary>
    private static PropertyShape WithTypeOf(PropertyShape shape, object?[] items)
    {
        string[] ownTypes = [.. items.Select(ScalarConversion.OwnTypeOf).OfType<string>().Distinct()];
        if (ownTypes.Length > 1)
        {
            throw new ArgumentException(
                $"The values must be of one type, and are of {string.Join(" and ", ownTypes)}."
            );
        }

        if (ownTypes.Length == 0 || shape.Enumeration is not null)
        {
            return shape.TypeName is null ? shape with { TypeName = DefaultTypeOf(items) } : shape;
        }

        bool keepsUnit =
            shape.TypeName is null || UnitKinds.OfMeasure(shape.TypeName) == UnitKinds.OfMeasure(ownTypes[0]);
        return shape with { TypeName = ownTypes[0], Unit = keepsUnit ? shape.Unit : null };
    }

    /// <summary>Whole numbers among real ones are real too.</summary>
    private static string? DefaultTypeOf(object?[] items)
    {
        List<string> types = [.. items.OfType<object>().Select(ScalarConversion.DefaultTypeOf)];
        return types.Contains(nameof(IfcReal)) ? nameof(IfcReal) : types.FirstOrDefault();
    }

    private static void CheckItems(PropertyContent content)
    {
        if (Array.Exists(content.Values, value => value.IsUnset))
        {
            throw new ArgumentException("A list cannot hold null.");
        }

        StepValue allowed = PropertyReader.ListOf(content.Shape.Enumeration?.EnumerationValues);
        foreach (StepValue value in content.Values)
        {
            if (!allowed.IsUnset && !allowed.AsList().Contains(value))
            {
                throw new ArgumentException($"{value} is not among the property's items, {allowed}.");
            }

            if (content.Shape.TemplateItems is { } items && !items.Contains(TextOf(value)))
            {
                throw new ArgumentException($"{value} is not among the template's items: {string.Join(", ", items)}.");
            }
        }
    }

    private static string TextOf(StepValue item) =>
        FormattableString.Invariant($"{PlainValues.Of(item, CoreSchema.Instance)}");

    private PropertyContent ReferenceTo(PropertyShape shape, object? value)
    {
        bool mayBeUnset = AttributeOf(
            nameof(IfcPropertyReferenceValue),
            nameof(IfcPropertyReferenceValue.PropertyReference)
        )!.IsOptional;
        bool fits = value is StepEntity || (value is null && mayBeUnset);
        if (!fits)
        {
            throw new ArgumentException("A reference property takes an instance.");
        }

        return new PropertyContent(shape, [(StepEntity?)value]);
    }

    private StepValue ValueOf(PropertyShape shape, object? item)
    {
        if (item is null)
        {
            return default;
        }

        NamedType? type = release.FindType(shape.TypeName!);
        if (type is null || !type.Is(release.FindType(nameof(IfcValue))!))
        {
            throw new ArgumentException($"A property of {release} cannot be an {shape.TypeName}.");
        }

        return ScalarConversion.To(type, item is InSI si ? FromSI(shape, si.Value) : item);
    }

    private double FromSI(PropertyShape shape, double value)
    {
        _units ??= core.GetUnitSystem();
        MeasureUnit? unit = shape.Unit is StepEntity own ? MeasureUnit.Of(own) : _units.ForMeasure(shape.TypeName!);
        if (unit is { Factor: null })
        {
            throw new ArgumentException($"A value in SI cannot be converted to the unit '{unit}'.");
        }

        return unit?.FromSI(value) ?? value;
    }

    /// <summary>The rules of the property's or quantity's own entity.</summary>
    private void CheckWhole(PropertyContent content)
    {
        switch (content.Shape.Kind)
        {
            case PropertyKind.Quantity:
                CheckQuantity(QuantityForm.OfMeasure(content.Shape.TypeName)!, content.Values[0]);
                break;
            case PropertyKind.Bounded:
                CheckBounds(content.Values);
                break;
            case PropertyKind.List or PropertyKind.Enumerated:
                CheckItems(content);
                bool mayBeEmpty = AttributeOf(
                    nameof(IfcPropertyListValue),
                    nameof(IfcPropertyListValue.ListValues)
                )!.IsOptional;
                if (content.Values.Length == 0 && !mayBeEmpty)
                {
                    throw new ArgumentException($"A list needs a value in {release}. Remove the property instead.");
                }

                break;
        }
    }

    private void CheckQuantity(QuantityForm form, StepValue value)
    {
        if (release.FindType(form.Entity) is null)
        {
            throw new ArgumentException($"{release} has no {form.Entity}.");
        }

        if (value.IsUnset)
        {
            throw new ArgumentException("A quantity needs a value. Remove it instead.");
        }

        if (value.AsReal() < 0 && form.Kind != QuantityKind.Number)
        {
            throw new ArgumentException($"A quantity is zero or more, which {value} does not meet.");
        }
    }

    private void CheckBounds(StepValue[] values)
    {
        bool hasSetPoints =
            AttributeOf(nameof(IfcPropertyBoundedValue), nameof(IfcPropertyBoundedValue.SetPointValue)) is not null;
        bool hasNoBound = values[0].IsUnset && values[1].IsUnset;
        if (!hasSetPoints && (hasNoBound || !values[2].IsUnset))
        {
            throw new ArgumentException($"In {release} a bounded property needs a bound, and has no set point.");
        }
    }

    private EntityAttribute? AttributeOf(string entity, string name) =>
        ((EntityType)release.FindType(entity)!).FindAttribute(name);
}
