using System;
using System.Collections.Generic;
using System.Linq;

namespace IfcCodegen.Core;

/// <summary>The units that a model's project assigns. Where it assigns none, the SI unit holds.</summary>
public sealed class ProjectUnits
{
    // No real unit is defined through more than a few others, so a longer chain is a cycle.
    private const int LongestChain = 16;

    internal ProjectUnits(IfcProject? project) => All = [.. project?.UnitsInContext?.Units ?? []];

    /// <summary>Every assigned unit.</summary>
    public IReadOnlyList<IfcUnit> All { get; }

    /// <summary>The metres in one unit of length: 0.001 for millimetres.</summary>
    /// <inheritdoc cref="ToSI(IfcUnitEnum)" path="/exception"/>
    public double Metres => ToSI(IfcUnitEnum.LENGTHUNIT);

    /// <summary>The radians in one unit of plane angle: π/180 for degrees.</summary>
    /// <inheritdoc cref="ToSI(IfcUnitEnum)" path="/exception"/>
    public double Radians => ToSI(IfcUnitEnum.PLANEANGLEUNIT);

    /// <summary>The factor from a unit to the coherent SI unit of its kind, such as kilograms for mass. An offset, as of degrees Celsius, is not part of it.</summary>
    /// <returns>Null for a currency, a unit that depends on its context, and one whose definition has no positive factor or leads back to itself.</returns>
    public static double? FactorOf(IfcUnit unit) => FactorOf(unit, LongestChain);

    /// <summary>A name for people, such as <c>millimetre</c>, <c>foot</c> or <c>EUR</c>.</summary>
    public static string NameOf(IfcUnit unit) =>
        unit switch
        {
            IfcSIUnit si => si.Name.ToString().Split('_') is [var power and ("SQUARE" or "CUBIC"), var name]
                ? $"{power} {si.Prefix}{name}".ToLowerInvariant()
                : $"{si.Prefix}{si.Name}".Replace('_', ' ').ToLowerInvariant(),
            IfcConversionBasedUnit converted => converted.Name,
            IfcContextDependentUnit dependent => dependent.Name,
            IfcMonetaryUnit money => $"{money.Currency}",
            IfcDerivedUnit derived => derived.Name
                ?? string.Join(
                    " ",
                    derived.Elements.Select(element =>
                        NameOf(element.Unit)
                        + (element.Exponent == 1 ? "" : FormattableString.Invariant($"^{element.Exponent}"))
                    )
                ),
            _ => $"{unit}",
        };

    /// <summary>The unit that is assigned to a kind of quantity, or null.</summary>
    public IfcNamedUnit? Find(IfcUnitEnum kind) =>
        All.OfType<IfcNamedUnit>().FirstOrDefault(unit => unit.UnitType == kind);

    /// <summary>The unit that is assigned to a derived kind of quantity, or null.</summary>
    public IfcDerivedUnit? Find(IfcDerivedUnitEnum kind) =>
        All.OfType<IfcDerivedUnit>().FirstOrDefault(unit => unit.UnitType == kind);

    /// <summary>What a value of a kind is multiplied by to give it in the coherent SI unit.</summary>
    /// <exception cref="InvalidOperationException">The assigned unit has no factor.</exception>
    public double ToSI(IfcUnitEnum kind) =>
        Find(kind) is not { } unit
            ? 1
            : FactorOf(unit)
                ?? throw new InvalidOperationException(
                    $"The project's {kind}, {unit}, cannot be converted to an SI unit."
                );

    private static double? FactorOf(IfcUnit unit, int linksLeft) =>
        (linksLeft == 0 ? null : unit) switch
        {
            IfcSIUnit si => FactorOf(si),
            IfcConversionBasedUnit { ConversionFactor: var factor }
                when factor.ValueComponent.ToStepValue()
                    is { Kind: StepValueKind.Real or StepValueKind.Integer } value => value.AsReal()
                * FactorOf(factor.UnitComponent, linksLeft - 1)
                is > 0
                    and < double.PositiveInfinity
                    and var product
                ? product
                : null,
            IfcDerivedUnit derived => derived.Elements.Aggregate((double?)1, (product, element) =>
                product is not null && FactorOf(element.Unit, linksLeft / 2) is { } factor
                    ? product * Math.Pow(factor, element.Exponent)
                    : null
            ),
            _ => null,
        };

    private static double FactorOf(IfcSIUnit unit)
    {
        int exponent = unit.Prefix switch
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

        // A prefix belongs to the metre before it is squared, and the coherent unit of mass is the kilogram.
        exponent = unit.Name switch
        {
            IfcSIUnitName.SQUARE_METRE => exponent * 2,
            IfcSIUnitName.CUBIC_METRE => exponent * 3,
            IfcSIUnitName.GRAM => exponent - 3,
            _ => exponent,
        };
        return exponent < 0 ? 1 / Math.Pow(10, -exponent) : Math.Pow(10, exponent);
    }
}
