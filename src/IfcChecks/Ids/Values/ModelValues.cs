using IfcCodegen.Buildings;
using IfcCodegen.Core.Reading;
using IfcCodegen.Metadata;

namespace IfcCodegen.Checks.Ids.Values;

/// <summary>Reads the values of a model for comparison.</summary>
internal static class ModelValues
{
    /// <summary>An explicit attribute, or unset if the entity has none of that name.</summary>
    /// <exception cref="UndecidedException">The value is broken.</exception>
    public static StepValue Attribute(StepEntity instance, string name)
    {
        if (instance.EntityType.FindAttribute(name) is not { Kind: AttributeKind.Explicit } attribute)
        {
            return default;
        }

        StepValue value = instance.GetValue(name);
        if (!IsOfKind(value, attribute.Type.Kind))
        {
            throw new UndecidedException($"{name} of {instance} is {value}, which is no {attribute.Type}.");
        }

        // A subtype may derive what its supertype stores, and IDS does not check derived attributes.
        return value.Kind == StepValueKind.Derived ? default : value;
    }

    /// <summary>The text or enumeration item of an attribute, or null.</summary>
    /// <inheritdoc cref="Attribute" path="/exception"/>
    public static string? Text(StepEntity instance, string name)
    {
        StepValue value = Attribute(instance, name);
        return value.Kind is StepValueKind.String or StepValueKind.Enumeration ? value.AsString() : null;
    }

    /// <summary>Whether a value is given and says nothing, which IDS does not count as a value.</summary>
    public static bool IsEmpty(StepValue value) =>
        value.Kind switch
        {
            StepValueKind.String => value.AsString().Length == 0,
            StepValueKind.Aggregate => value.Count == 0,
            StepValueKind.Logical => value.AsLogical().IsUnknown,
            _ => false,
        };

    /// <summary>The kind of scalar that the values of a type are. Null for a SELECT, which has several.</summary>
    public static ScalarKind? KindOf(ExpressType type) =>
        type.Kind switch
        {
            ExpressTypeKind.String or ExpressTypeKind.Enumeration => ScalarKind.Text,
            ExpressTypeKind.Boolean or ExpressTypeKind.Logical => ScalarKind.Boolean,
            ExpressTypeKind.Integer => ScalarKind.Integer,
            ExpressTypeKind.Real or ExpressTypeKind.Number => ScalarKind.Real,
            ExpressTypeKind.Select => null,
            _ => ScalarKind.Opaque,
        };

    /// <summary>The project's unit for a value's type, or null if it has none.</summary>
    public static MeasureUnit? UnitOf(StepValue value, UnitSystem units) =>
        value.Type is NamedType measure ? units.ForMeasure(measure.Name) : null;

    /// <param name="value">A value that is set and not empty.</param>
    /// <param name="unit">The unit that a number is in, if it has one.</param>
    /// <exception cref="UndecidedException">The unit cannot be converted.</exception>
    public static Scalar ToScalar(StepValue value, MeasureUnit? unit) =>
        value.Kind switch
        {
            StepValueKind.String or StepValueKind.Enumeration => Scalar.OfText(value.AsString()),
            StepValueKind.Logical => Scalar.OfBoolean(value.AsLogical().IsTrue),
            StepValueKind.Integer or StepValueKind.Real => NumberOf(value, unit),
            StepValueKind.Entity => new Scalar(ScalarKind.Opaque, value.AsEntity().ToString()),
            StepValueKind.Aggregate => new Scalar(ScalarKind.Opaque, "a list"),
            _ => new Scalar(ScalarKind.Opaque, "a binary"),
        };

    /// <summary>For a message: <c>'EI60'</c>, or <c>0.9 (900 millimetre)</c> for a measure that is converted.</summary>
    public static string Describe(StepValue value, MeasureUnit? unit)
    {
        if (value.IsUnset)
        {
            return "not set";
        }

        if (IsEmpty(value))
        {
            return value.Kind == StepValueKind.Logical ? "unknown" : "empty";
        }

        Scalar written = ToScalar(value, unit: null);
        if (!written.IsNumber || !NeedsConversion(unit))
        {
            return written.ToString();
        }

        return unit!.Factor is null ? $"{written} {unit}" : $"{ToScalar(value, unit)} ({written} {unit})";
    }

    private static bool NeedsConversion(MeasureUnit? unit) =>
        unit is not (null or { Kind: AssignedUnits.MonetaryKind } or { Factor: 1, Offset: 0 });

    private static Scalar NumberOf(StepValue number, MeasureUnit? unit)
    {
        if (!NeedsConversion(unit))
        {
            bool mayHaveFraction = number.Type?.Kind is ExpressTypeKind.Real or ExpressTypeKind.Number;
            bool isInteger = number.Kind == StepValueKind.Integer && !mayHaveFraction;
            return isInteger ? Scalar.OfInteger(number.AsInteger()) : Scalar.OfReal(number.AsReal());
        }

        if (unit!.Factor is null)
        {
            throw new UndecidedException($"The unit {Quoting.Quote(unit.Name)} cannot be converted to an SI unit.");
        }

        // Bounds have no tolerance, and 700 mm times 0.001 is a little more than 0.7. Fifteen digits drop that error.
        string rounded = RealText.Of(unit.ToSI(number.AsReal()), "G15");
        return Scalar.OfReal(RealText.Parse(rounded));
    }

    private static bool IsOfKind(StepValue value, ExpressTypeKind declared) =>
        value.Kind switch
        {
            StepValueKind.Invalid => false,
            StepValueKind.Unset or StepValueKind.Derived => true,
            _ when declared == ExpressTypeKind.Select => true,
            StepValueKind.String => declared == ExpressTypeKind.String,
            StepValueKind.Enumeration => declared == ExpressTypeKind.Enumeration,
            StepValueKind.Logical => declared is ExpressTypeKind.Boolean or ExpressTypeKind.Logical,
            StepValueKind.Integer => declared
                is ExpressTypeKind.Integer
                    or ExpressTypeKind.Real
                    or ExpressTypeKind.Number,
            StepValueKind.Real => declared is ExpressTypeKind.Real or ExpressTypeKind.Number,
            StepValueKind.Entity => declared == ExpressTypeKind.Entity,
            StepValueKind.Binary => declared == ExpressTypeKind.Binary,
            _ => declared
                is ExpressTypeKind.List
                    or ExpressTypeKind.Set
                    or ExpressTypeKind.Bag
                    or ExpressTypeKind.Array,
        };
}
