using System;
using System.Collections.Generic;
using System.Linq;
using IfcCodegen.Core.Reading;

namespace IfcCodegen.Core;

/// <summary>The units that a model's project assigns. Where it assigns none, the SI unit holds.</summary>
public sealed class ProjectUnits
{
    private readonly AssignedUnits _assigned;

    internal ProjectUnits(AssignedUnits assigned) => _assigned = assigned;

    /// <summary>Every assigned unit that can be read.</summary>
    public IReadOnlyList<IfcUnit> All => _assigned.Units;

    /// <summary>The metres in one unit of length: 0.001 for millimetres.</summary>
    /// <inheritdoc cref="ToSI(IfcUnitEnum)" path="/exception"/>
    public double Metres => ToSI(IfcUnitEnum.LENGTHUNIT);

    /// <summary>The radians in one unit of plane angle: π/180 for degrees.</summary>
    /// <inheritdoc cref="ToSI(IfcUnitEnum)" path="/exception"/>
    public double Radians => ToSI(IfcUnitEnum.PLANEANGLEUNIT);

    /// <summary>
    /// The factor from a unit to the coherent SI unit of its kind, such as kilograms for mass. An offset, as of degrees
    /// Celsius, is not part of it.
    /// </summary>
    /// <returns>
    /// Null for a currency, a unit that depends on its context, and one whose definition has no positive factor or
    /// leads back to itself.
    /// </returns>
    public static double? FactorOf(IfcUnit unit) => UnitFactors.Of(unit);

    /// <summary>A name for people, such as <c>millimetre</c>, <c>foot</c> or <c>EUR</c>.</summary>
    public static string NameOf(IfcUnit unit) => UnitNames.Of(unit);

    /// <summary>The unit that is assigned to a kind of quantity, or null.</summary>
    public IfcNamedUnit? Find(IfcUnitEnum kind) =>
        All.OfType<IfcNamedUnit>().FirstOrDefault(unit => AssignedUnits.KindOf(unit) == kind.ToString());

    /// <summary>The unit that is assigned to a derived kind of quantity, or null.</summary>
    public IfcDerivedUnit? Find(IfcDerivedUnitEnum kind) =>
        All.OfType<IfcDerivedUnit>().FirstOrDefault(unit => AssignedUnits.KindOf(unit) == kind.ToString());

    /// <summary>What a value of a kind is multiplied by to give it in the coherent SI unit.</summary>
    /// <exception cref="InvalidOperationException">The assigned unit has no factor.</exception>
    /// <exception cref="StepAttributeException">The unit is broken, or may be among those that are.</exception>
    public double ToSI(IfcUnitEnum kind)
    {
        IfcNamedUnit? unit = Find(kind);
        if (unit is null)
        {
            // The unit that cannot be read may be this one, so SI cannot be presumed.
            if (_assigned.Fault is not null)
            {
                throw _assigned.Fault;
            }

            return 1;
        }

        return FactorOf(unit)
            ?? throw new InvalidOperationException($"The project's {kind}, {unit}, cannot be converted to an SI unit.");
    }
}
