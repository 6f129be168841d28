using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Project;

/// <summary>A conversion-based unit that IFC knows by name.</summary>
/// <param name="Type">What it measures.</param>
/// <param name="Name">Its name, in which letter case does not count.</param>
/// <param name="Factor">Its size by definition, in the coherent SI unit.</param>
/// <param name="ServiceFactor">The size that buildingSMART's service expects, where that differs.</param>
internal sealed record NamedConversion(IfcUnitEnum Type, string Name, double Factor, double? ServiceFactor = null);

internal static class NamedConversions
{
    private const double Inch = 0.0254;
    private const double Foot = 12 * Inch;
    private const double Yard = 3 * Foot;
    private const double Mile = 1760 * Yard;
    private const double UkGallon = 0.00454609;
    private const double UsGallon = 231 * Inch * Inch * Inch;
    private const double Pound = 0.45359237;
    private const double StandardGravity = 9.80665;
    private const double PoundForce = Pound * StandardGravity;

    private static readonly NamedConversion[] All =
    [
        new(IfcUnitEnum.LENGTHUNIT, "inch", Inch),
        new(IfcUnitEnum.LENGTHUNIT, "foot", Foot),
        new(IfcUnitEnum.LENGTHUNIT, "US survey foot", 1200.0 / 3937),
        new(IfcUnitEnum.LENGTHUNIT, "yard", Yard),
        new(IfcUnitEnum.LENGTHUNIT, "mile", Mile),
        new(IfcUnitEnum.AREAUNIT, "square inch", Inch * Inch),
        new(IfcUnitEnum.AREAUNIT, "square foot", Foot * Foot),
        new(IfcUnitEnum.AREAUNIT, "square yard", Yard * Yard),
        new(IfcUnitEnum.AREAUNIT, "acre", 4840 * Yard * Yard, ServiceFactor: 4046.873),
        new(IfcUnitEnum.AREAUNIT, "square mile", Mile * Mile),
        new(IfcUnitEnum.VOLUMEUNIT, "cubic inch", Inch * Inch * Inch),
        new(IfcUnitEnum.VOLUMEUNIT, "cubic foot", Foot * Foot * Foot),
        new(IfcUnitEnum.VOLUMEUNIT, "cubic yard", Yard * Yard * Yard),
        new(IfcUnitEnum.VOLUMEUNIT, "litre", 0.001),
        new(IfcUnitEnum.VOLUMEUNIT, "fluid ounce UK", UkGallon / 160),
        new(IfcUnitEnum.VOLUMEUNIT, "fluid ounce US", UsGallon / 128),
        new(IfcUnitEnum.VOLUMEUNIT, "pint UK", UkGallon / 8, ServiceFactor: 0.000568),
        new(IfcUnitEnum.VOLUMEUNIT, "pint US", UsGallon / 8),
        new(IfcUnitEnum.VOLUMEUNIT, "gallon UK", UkGallon, ServiceFactor: 0.004546),
        new(IfcUnitEnum.VOLUMEUNIT, "gallon US", UsGallon),
        new(IfcUnitEnum.PLANEANGLEUNIT, "degree", Math.PI / 180),
        new(IfcUnitEnum.MASSUNIT, "ounce", Pound / 16),
        new(IfcUnitEnum.MASSUNIT, "pound", Pound),
        new(IfcUnitEnum.MASSUNIT, "ton UK", 2240 * Pound),
        new(IfcUnitEnum.MASSUNIT, "ton US", 2000 * Pound),
        new(IfcUnitEnum.FORCEUNIT, "lbf", PoundForce),
        new(IfcUnitEnum.FORCEUNIT, "kip", 1000 * PoundForce),
        new(IfcUnitEnum.PRESSUREUNIT, "psi", PoundForce / (Inch * Inch)),
        new(IfcUnitEnum.PRESSUREUNIT, "ksi", 1000 * PoundForce / (Inch * Inch)),
        new(IfcUnitEnum.TIMEUNIT, "minute", 60),
        new(IfcUnitEnum.TIMEUNIT, "hour", 60 * 60),
        new(IfcUnitEnum.TIMEUNIT, "day", 24 * 60 * 60),
        new(IfcUnitEnum.ENERGYUNIT, "btu", 1055.05585262),
    ];

    public static NamedConversion? Find(IfcUnitEnum type, string name) =>
        Array.Find(All, unit => unit.Type == type && unit.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}
