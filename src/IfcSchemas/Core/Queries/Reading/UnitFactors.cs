using System;

namespace IfcCodegen.Core.Reading;

/// <summary>Computes the factor from a unit to the coherent SI unit of its kind.</summary>
internal static class UnitFactors
{
    /// <summary>No real unit is defined through more than a few others, so a longer chain is a cycle.</summary>
    public const int MaxChainLength = 16;

    /// <summary>The power of ten from grams to kilograms, the coherent unit of mass.</summary>
    private const int GramExponent = -3;

    public static double? Of(IfcUnit unit) => Of(unit, MaxChainLength);

    private static double? Of(IfcUnit unit, int linksLeft)
    {
        if (linksLeft == 0)
        {
            return null;
        }

        return unit switch
        {
            IfcSIUnit si => OfSIUnit(si),
            IfcConversionBasedUnit converted => OfConverted(converted, linksLeft),
            IfcDerivedUnit derived => OfDerived(derived, linksLeft),
            _ => null,
        };
    }

    private static double? OfConverted(IfcConversionBasedUnit unit, int linksLeft)
    {
        IfcMeasureWithUnit conversion = unit.ConversionFactor;
        StepValue value = conversion.ValueComponent.ToStepValue();
        if (value.Kind is not (StepValueKind.Real or StepValueKind.Integer))
        {
            return null;
        }

        double? factor = value.AsReal() * Of(conversion.UnitComponent, linksLeft - 1);
        return factor is > 0 and < double.PositiveInfinity ? factor : null;
    }

    private static double? OfDerived(IfcDerivedUnit unit, int linksLeft)
    {
        double product = 1;
        foreach (IfcDerivedUnitElement element in unit.Elements)
        {
            // A derived unit branches. Halving the allowance keeps a cycle through it from taking exponential time.
            double? factor = Of(element.Unit, linksLeft / 2);
            if (factor is null)
            {
                return null;
            }

            product *= Math.Pow(factor.Value, element.Exponent);
        }

        return product;
    }

    private static double OfSIUnit(IfcSIUnit unit)
    {
        // A prefix belongs to the metre before it is squared or cubed.
        int prefixExponent = ExponentOf(unit.Prefix);
        int exponent = unit.Name switch
        {
            IfcSIUnitName.SQUARE_METRE => prefixExponent * 2,
            IfcSIUnitName.CUBIC_METRE => prefixExponent * 3,
            IfcSIUnitName.GRAM => prefixExponent + GramExponent,
            _ => prefixExponent,
        };

        // Positive powers of ten are exact, so dividing by one gives the nearest double.
        return exponent < 0 ? 1 / Math.Pow(10, -exponent) : Math.Pow(10, exponent);
    }

    private static int ExponentOf(IfcSIPrefix? prefix) =>
        prefix switch
        {
            IfcSIPrefix.EXA => 18,
            IfcSIPrefix.PETA => 15,
            IfcSIPrefix.TERA => 12,
            IfcSIPrefix.GIGA => 9,
            IfcSIPrefix.MEGA => 6,
            IfcSIPrefix.KILO => 3,
            IfcSIPrefix.HECTO => 2,
            IfcSIPrefix.DECA => 1,
            IfcSIPrefix.DECI => -1,
            IfcSIPrefix.CENTI => -2,
            IfcSIPrefix.MILLI => -3,
            IfcSIPrefix.MICRO => -6,
            IfcSIPrefix.NANO => -9,
            IfcSIPrefix.PICO => -12,
            IfcSIPrefix.FEMTO => -15,
            IfcSIPrefix.ATTO => -18,
            _ => 0,
        };
}
