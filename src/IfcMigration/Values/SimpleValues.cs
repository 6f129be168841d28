using IfcCodegen.Metadata;

namespace IfcCodegen.Migration;

/// <summary>Fits numbers, texts, logicals, binaries and items to a type. What does not fit comes back unset.</summary>
internal static class SimpleValues
{
    /// <summary>Whole numbers up to this one are exact as reals.</summary>
    private const double MaxExactInteger = 9007199254740992;

    public static StepValue Fit(StepValue value, ExpressType type) =>
        (value.Kind, type.Kind) switch
        {
            (StepValueKind.Integer, ExpressTypeKind.Integer or ExpressTypeKind.Number) => (StepValue)value.AsInteger(),
            (StepValueKind.Integer, ExpressTypeKind.Real) => (StepValue)value.AsReal(),
            (StepValueKind.Real, ExpressTypeKind.Real or ExpressTypeKind.Number) => (StepValue)value.AsReal(),
            (StepValueKind.Real, ExpressTypeKind.Integer) => Whole(value.AsReal()),
            (StepValueKind.String or StepValueKind.Enumeration, ExpressTypeKind.String) => (StepValue)value.AsString(),
            (StepValueKind.Logical, ExpressTypeKind.Logical) => (StepValue)value.AsLogical(),
            (StepValueKind.Logical, ExpressTypeKind.Boolean) when !value.AsLogical().IsUnknown => (StepValue)
                value.AsLogical(),
            (StepValueKind.Binary, ExpressTypeKind.Binary) => (StepValue)value.AsBinary(),
            (StepValueKind.Enumeration or StepValueKind.String, ExpressTypeKind.Enumeration)
                when type.HasItem(value.AsString()) => StepValue.FromItem(value.AsString()),
            _ => default,
        };

    /// <summary>
    /// The width of a type that is too narrow for a text, or null. A text that is too long for its own type as well is
    /// left alone, since cutting it would lose what a copy of the file keeps.
    /// </summary>
    public static int? ExceededWidth(StepValue value, ExpressType type)
    {
        if (value.Kind != StepValueKind.String || WidthOf(type) is not { } width || WidthOf(value.Type) == width)
        {
            return null;
        }

        return value.AsString().EnumerateRunes().Count() > width ? (int)width : null;
    }

    /// <summary>The names of the types that a value may take in a SELECT, best first.</summary>
    public static IEnumerable<string> TypeNamesFor(StepValue value)
    {
        for (ExpressType? type = value.Type; type is NamedType named; type = (type as DefinedType)?.UnderlyingType)
        {
            yield return named.Name;
        }

        string[] general = value.Kind switch
        {
            StepValueKind.String or StepValueKind.Enumeration => ["IfcLabel", "IfcText"],
            StepValueKind.Integer => ["IfcInteger"],
            StepValueKind.Real => ["IfcReal"],
            StepValueKind.Logical => ["IfcBoolean", "IfcLogical"],
            _ => [],
        };
        foreach (string name in general)
        {
            yield return name;
        }
    }

    private static long? WidthOf(ExpressType? type) => (type?.Underlying() as SimpleType)?.Width;

    private static StepValue Whole(double number) =>
        double.IsInteger(number) && Math.Abs(number) <= MaxExactInteger ? (StepValue)(long)number : default;
}
