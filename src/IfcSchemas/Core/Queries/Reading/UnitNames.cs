using System;
using System.Linq;

namespace IfcCodegen.Core.Reading;

/// <summary>Names units for people.</summary>
internal static class UnitNames
{
    public static string Of(IfcUnit unit) =>
        unit switch
        {
            IfcSIUnit si => OfSIUnit(si).ToLowerInvariant(),
            IfcConversionBasedUnit converted => converted.Name,
            IfcContextDependentUnit dependent => dependent.Name,
            IfcMonetaryUnit money => $"{money.Currency}",
            IfcDerivedUnit derived => derived.Name ?? string.Join(" ", derived.Elements.Select(OfElement)),
            _ => $"{unit}",
        };

    private static string OfSIUnit(IfcSIUnit unit) =>
        unit.Name switch
        {
            IfcSIUnitName.SQUARE_METRE => $"square {unit.Prefix}metre",
            IfcSIUnitName.CUBIC_METRE => $"cubic {unit.Prefix}metre",
            _ => $"{unit.Prefix}{unit.Name}".Replace('_', ' '),
        };

    private static string OfElement(IfcDerivedUnitElement element)
    {
        string name = Of(element.Unit);
        return element.Exponent == 1 ? name : FormattableString.Invariant($"{name}^{element.Exponent}");
    }
}
