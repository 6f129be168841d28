namespace IfcCodegen.Migration;

/// <summary>
/// IFC2X3 has no map conversion. By buildingSMART's convention, two property sets of the project or a site stand for
/// one. This reads those that a model has.
/// </summary>
internal sealed class MapSets
{
    public const string ConversionName = "ePSet_MapConversion";
    public const string SystemName = "ePSet_ProjectedCRS";

    /// <summary>The properties of the first set, which are named as the attributes of IfcMapConversion.</summary>
    public static readonly string[] ConversionNumbers =
    [
        "Eastings",
        "Northings",
        "OrthogonalHeight",
        "XAxisAbscissa",
        "XAxisOrdinate",
        "Scale",
    ];

    /// <summary>The properties of the second set, which are named as the attributes of IfcProjectedCRS.</summary>
    public static readonly string[] SystemTexts =
    [
        "Name",
        "Description",
        "GeodeticDatum",
        "VerticalDatum",
        "MapProjection",
        "MapZone",
    ];

    private readonly StepEntity? _system;

    private MapSets(StepEntity conversion, StepEntity? system)
    {
        Conversion = conversion;
        _system = system;
    }

    public StepEntity Conversion { get; }

    /// <summary>Null where the model has no set for the conversion.</summary>
    public static MapSets? Find(StepModel model)
    {
        List<StepEntity> sets = [.. SetsOf(model, "IfcProject"), .. SetsOf(model, "IfcSite")];
        StepEntity? conversion = sets.Find(set => IsNamed(set, ConversionName));
        return conversion is null ? null : new MapSets(conversion, sets.Find(set => IsNamed(set, SystemName)));
    }

    public double? Number(string name) => NumberOf(ValueOf(Conversion, name));

    public string? Text(string name) => _system is null ? null : ValueOf(_system, name).TextOrNull();

    /// <summary>Whether the sets have the numbers of a coordinate operation, and name its reference system.</summary>
    public bool Describe(StepEntity operation, StepEntity system)
    {
        bool hasSameNumbers = Array.TrueForAll(ConversionNumbers, name =>
            (Number(name) ?? 0) == (NumberOf(operation.ValueOrUnset(name)) ?? 0)
        );
        return hasSameNumbers && (Text("Name") ?? "") == (system.ValueOrUnset("Name").TextOrNull() ?? "");
    }

    private static double? NumberOf(StepValue value) => value.IsNumeric() ? value.AsReal() : null;

    /// <summary>Writers spell the prefix ePSet, ePset and EPset.</summary>
    private static bool IsNamed(StepEntity record, string name) =>
        name.Equals(record.ValueOrUnset("Name").TextOrNull(), StringComparison.OrdinalIgnoreCase);

    private static StepValue ValueOf(StepEntity set, string name)
    {
        StepEntity? property = set.Referenced("HasProperties").FirstOrDefault(member => IsNamed(member, name));
        return property is null ? default : property.ValueOrUnset("NominalValue");
    }

    private static IEnumerable<StepEntity> SetsOf(StepModel model, string ownerEntity) =>
        model
            .AllOf(ownerEntity)
            .SelectMany(owner => owner.GetReferrers())
            .Where(referrer => referrer.IsA("IfcRelDefinesByProperties"))
            .SelectMany(relationship => relationship.Referenced("RelatingPropertyDefinition"));
}
