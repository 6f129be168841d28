using IfcCodegen.Core;
using IfcCodegen.Core.Reading;
using IfcCodegen.Metadata;

namespace IfcCodegen.Buildings;

/// <summary>Which kind of unit each measure type is given in.</summary>
internal static class UnitKinds
{
    public const string Length = nameof(IfcUnitEnum.LENGTHUNIT);
    public const string PlaneAngle = nameof(IfcUnitEnum.PLANEANGLEUNIT);

    private const string TypePrefix = "Ifc";
    private const string TypeSuffix = "Measure";

    private static readonly Dictionary<string, string> KindByMeasure = MapMeasures();

    /// <summary>Null for a type without a unit, such as a ratio, a count or a label.</summary>
    public static string? OfMeasure(string measure) => KindByMeasure.GetValueOrDefault(measure);

    public static string NameOfCoherent(string kind) =>
        kind switch
        {
            Length => "metre",
            PlaneAngle => "radian",
            nameof(IfcUnitEnum.AREAUNIT) => "square metre",
            nameof(IfcUnitEnum.VOLUMEUNIT) => "cubic metre",
            nameof(IfcUnitEnum.MASSUNIT) => "kilogram",
            nameof(IfcUnitEnum.TIMEUNIT) => "second",
            nameof(IfcUnitEnum.THERMODYNAMICTEMPERATUREUNIT) => "kelvin",
            _ => "SI unit",
        };

    /// <summary>
    /// As a rule IfcXMeasure is given in XUNIT, and a constrained measure in the unit of the one beneath it.
    /// </summary>
    private static Dictionary<string, string> MapMeasures()
    {
        var map = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase)
        {
            [nameof(IfcThermalConductivityMeasure)] = nameof(IfcDerivedUnitEnum.THERMALCONDUCTANCEUNIT),
            [nameof(IfcSectionalAreaIntegralMeasure)] = nameof(IfcDerivedUnitEnum.SECTIONAREAINTEGRALUNIT),
            [nameof(IfcMonetaryMeasure)] = AssignedUnits.MonetaryKind,
        };
        HashSet<string> kinds = [.. Enum.GetNames<IfcUnitEnum>(), .. Enum.GetNames<IfcDerivedUnitEnum>()];

        // A compound angle is always degrees, minutes and seconds, whatever the project assigns.
        kinds.Remove(nameof(IfcDerivedUnitEnum.COMPOUNDPLANEANGLEUNIT));
        foreach (DefinedType measure in CoreSchema.Instance.Types.OfType<DefinedType>())
        {
            string name = (measure.UnderlyingType as DefinedType ?? measure).Name;
            if (!name.EndsWith(TypeSuffix, StringComparison.Ordinal))
            {
                continue;
            }

            string kind = name[TypePrefix.Length..^TypeSuffix.Length].ToUpperInvariant() + "UNIT";
            if (kinds.Contains(kind))
            {
                map[measure.Name] = kind;
            }
        }

        return map;
    }
}
