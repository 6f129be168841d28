using IfcCodegen.Core;
using IfcCodegen.Metadata;

namespace IfcCodegen.Buildings;

/// <summary>
/// The widths and WHERE rules of the types that a property may have. Setters leave both to validation.
/// </summary>
internal static class ValueLimits
{
    private const double MaxPH = 14;

    /// <exception cref="ArgumentException">The value would make the model invalid.</exception>
    public static void Check(StepValue value, NamedType type)
    {
        string? demand = value.Kind switch
        {
            StepValueKind.String => DemandOnText(value.AsString(), type),
            StepValueKind.Integer or StepValueKind.Real => DemandOnNumber(value.AsReal(), type),
            _ => null,
        };
        if (demand is not null)
        {
            throw new ArgumentException($"An {type} {demand}, which {value} does not meet.");
        }
    }

    /// <summary>
    /// Checks a name or code as the IfcLabel or IfcIdentifier that it becomes. The two have one width.
    /// </summary>
    public static void CheckLabel(string text, StepSchema release) => Check(text, release.FindType(nameof(IfcLabel))!);

    private static string? DemandOnText(string text, ExpressType type)
    {
        while (type is DefinedType defined)
        {
            type = defined.UnderlyingType;
        }

        long? width = (type as SimpleType)?.Width;
        bool isTooLong = text.Length > width && text.EnumerateRunes().Count() > width;
        return isTooLong ? FormattableString.Invariant($"has {width} characters at most") : null;
    }

    private static string? DemandOnNumber(double number, NamedType type)
    {
        // A release may have dropped a rule: only IFC2X3 limits a heating value.
        if (type.Rules.Count == 0)
        {
            return null;
        }

        return type.Name switch
        {
            nameof(IfcNonNegativeLengthMeasure) => number >= 0 ? null : "is zero or more",
            nameof(IfcNormalisedRatioMeasure) => number is >= 0 and <= 1 ? null : "lies from 0 to 1",
            nameof(IfcPHMeasure) => number is >= 0 and <= MaxPH ? null : "lies from 0 to 14",

            // The IfcPositive types and IfcHeatingValueMeasure.
            _ => number > 0 ? null : "is above zero",
        };
    }
}
