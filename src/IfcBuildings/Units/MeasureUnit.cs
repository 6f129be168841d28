using IfcCodegen.Core;
using IfcCodegen.Core.Reading;

namespace IfcCodegen.Buildings;

/// <summary>
/// A unit of a model, and its conversion to the coherent SI unit of its kind: metres, kilograms, kelvins.
/// </summary>
public sealed class MeasureUnit
{
    private const double CelsiusZeroInKelvins = 273.15;
    private const double KelvinsPerFahrenheit = 5.0 / 9;

    /// <summary>Absolute zero lies this many degrees below the zero of Fahrenheit.</summary>
    private const double FahrenheitOffset = 459.67;
    private const double FahrenheitOffsetTolerance = 0.01;

    private MeasureUnit(StepEntity? definition, string kind, string name, double? factor, double offset = 0)
    {
        Definition = definition;
        Kind = kind;
        Name = name;
        Factor = factor;
        Offset = offset;
    }

    /// <summary>The unit's record, in the schema that the file was read with. Null where SI holds by default.</summary>
    public StepEntity? Definition { get; }

    /// <summary>
    /// An item of IfcUnitEnum or IfcDerivedUnitEnum such as <c>LENGTHUNIT</c>, or <c>MONETARYUNIT</c>.
    /// </summary>
    public string Kind { get; }

    /// <summary>A name for people, such as <c>millimetre</c>, <c>foot</c> or <c>EUR</c>.</summary>
    public string Name { get; }

    /// <summary>
    /// The SI units in one of this. Null for a currency, a unit that depends on its context, and a broken one.
    /// </summary>
    public double? Factor { get; }

    /// <summary>This unit's zero in SI: 273.15 for degrees Celsius, and 0 for most others.</summary>
    public double Offset { get; }

    /// <summary>Says where the unit was read against the letter of its definition. Null for nearly all.</summary>
    public string? Note { get; private init; }

    /// <summary>Reads an IfcNamedUnit, IfcDerivedUnit or IfcMonetaryUnit of any release.</summary>
    /// <exception cref="ArgumentException">It is no unit, or is in no model.</exception>
    public static MeasureUnit Of(StepEntity unit)
    {
        if (unit.InCore() is not IfcUnit inCore)
        {
            throw new ArgumentException($"{unit} is no unit.", nameof(unit));
        }

        StepEntity definition = unit.InRelease();
        string kind = inCore.Read(AssignedUnits.KindOf) ?? "";
        string name = inCore.Read(UnitNames.Of) ?? $"{unit}";
        Conversion? conversion = inCore.Read(ConversionOf);
        return new MeasureUnit(definition, kind, name, conversion?.Factor, conversion?.Offset ?? 0)
        {
            Note = conversion?.Note,
        };
    }

    /// <summary>Converts a value in this unit to SI.</summary>
    /// <exception cref="InvalidOperationException">The unit has no <see cref="Factor"/>.</exception>
    public double ToSI(double value) => (value * RequiredFactor()) + Offset;

    /// <summary>Converts a value in SI to this unit.</summary>
    /// <exception cref="InvalidOperationException">The unit has no <see cref="Factor"/>.</exception>
    public double FromSI(double value) => (value - Offset) / RequiredFactor();

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>What holds where a project assigns no unit to a kind.</summary>
    internal static MeasureUnit Coherent(string kind) => new(null, kind, UnitKinds.NameOfCoherent(kind), factor: 1);

    /// <summary>Stands for a unit that the file names and that cannot be read.</summary>
    internal static MeasureUnit Unreadable(string kind) => new(null, kind, "unreadable unit", factor: null);

    private static Conversion? ConversionOf(IfcUnit unit)
    {
        double? factor = UnitFactors.Of(unit);
        if (factor is null)
        {
            if (unit is IfcConversionBasedUnit or IfcDerivedUnit)
            {
                ProblemLog.Report((StepEntity)unit, "its definition leads to no SI unit");
            }

            return null;
        }

        var stated = new Conversion(factor.Value, OffsetOf(unit));
        if (!IsFahrenheit(unit))
        {
            return stated;
        }

        // A wrong factor or a wrong sign moves the zero far.
        const double ZeroInKelvins = FahrenheitOffset * KelvinsPerFahrenheit;
        const double MaxRoundingInKelvins = 0.5;
        bool agrees = Math.Abs(stated.Offset - ZeroInKelvins) < MaxRoundingInKelvins;
        string? note = agrees
            ? null
            : "Its offset is that of Fahrenheit, so it is read as that, against its factor or sign.";
        return new Conversion(KelvinsPerFahrenheit, ZeroInKelvins, note);
    }

    /// <summary>
    /// IFC4 documents Fahrenheit with the factor 1.8 and IFC 4.3 with its inverse, and files give the offset either
    /// sign. The size of the offset tells the scale in every case.
    /// </summary>
    private static bool IsFahrenheit(IfcUnit unit) =>
        unit is IfcConversionBasedUnitWithOffset { UnitType: IfcUnitEnum.THERMODYNAMICTEMPERATUREUNIT } shifted
        && Math.Abs(Math.Abs(shifted.ConversionOffset.Value) - FahrenheitOffset) < FahrenheitOffsetTolerance;

    /// <summary>
    /// The unit has a factor, so its chain ends. In a derived unit a temperature is a difference, without offset.
    /// </summary>
    private static double OffsetOf(IfcUnit unit)
    {
        if (unit is IfcSIUnit { Name: IfcSIUnitName.DEGREE_CELSIUS })
        {
            return CelsiusZeroInKelvins;
        }

        if (unit is not IfcConversionBasedUnit converted)
        {
            return 0;
        }

        // ConversionOffset is added on the way from the base unit to this one, so it is in this unit.
        double ownOffset = (converted as IfcConversionBasedUnitWithOffset)?.ConversionOffset.Value ?? 0;
        return OffsetOf(converted.ConversionFactor.UnitComponent) - (ownOffset * UnitFactors.Of(unit)!.Value);
    }

    private double RequiredFactor() =>
        Factor ?? throw new InvalidOperationException($"The {Kind} '{Name}' cannot be converted to an SI unit.");

    private readonly record struct Conversion(double Factor, double Offset, string? Note = null);
}
