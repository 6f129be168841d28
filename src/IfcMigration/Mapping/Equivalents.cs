using IfcCodegen.Metadata;

namespace IfcCodegen.Migration;

/// <summary>The entities that a record may become in another release.</summary>
internal static class Equivalents
{
    public const string Proxy = "IfcBuildingElementProxy";
    public const string ProxyType = "IfcBuildingElementProxyType";
    public const string Group = "IfcGroup";

    private const string FacilityPart = "IfcFacilityPart";

    /// <summary>
    /// What an entity and its subtypes become where the entity itself will not do, ahead of its supertype.
    /// </summary>
    private static readonly Dictionary<string, string> Table = new(StringComparer.OrdinalIgnoreCase)
    {
        // Spatial elements stay spatial, so that they can still contain elements.
        ["IfcFacility"] = "IfcBuilding",
        [FacilityPart] = "IfcBuildingStorey",
        ["IfcSpatialElement"] = "IfcSpace",
        ["IfcSpatialZoneType"] = "IfcSpaceType",

        ["IfcFeatureElementSubtraction"] = "IfcOpeningElement",
        ["IfcElectricHeaterType"] = "IfcSpaceHeaterType",
        ["IfcGasTerminalType"] = "IfcBurnerType",
        ["IfcDoorStyle"] = "IfcDoorType",
        ["IfcDoorType"] = "IfcDoorStyle",
        ["IfcWindowStyle"] = "IfcWindowType",
        ["IfcWindowType"] = "IfcWindowStyle",
        ["IfcBuiltSystem"] = "IfcBuildingSystem",
        ["IfcElectricalCircuit"] = "IfcDistributionCircuit",
        ["IfcEvent"] = "IfcProcedure",
        ["IfcStructuralCurveAction"] = "IfcStructuralLinearAction",
        ["IfcStructuralSurfaceAction"] = "IfcStructuralPlanarAction",

        ["IfcMaterialProperties"] = "IfcExtendedMaterialProperties",
        ["IfcPropertySetDefinition"] = "IfcPropertySet",
        ["IfcRepresentation"] = "IfcShapeRepresentation",
        ["IfcProductRepresentation"] = "IfcProductDefinitionShape",
        ["IfcSimpleProperty"] = "IfcPropertySingleValue",
        ["IfcSurfaceStyleShading"] = "IfcSurfaceStyleRendering",
        ["IfcQuantityNumber"] = "IfcQuantityCount",
        ["IfcQuantityCount"] = "IfcQuantityNumber",

        // Shapes never fall back on a supertype, which would be another shape. These have the same one.
        ["Ifc2DCompositeCurve"] = "IfcCompositeCurve",
        ["IfcTriangulatedIrregularNetwork"] = "IfcTriangulatedFaceSet",

        // The last resorts, which keep an object's GlobalId and properties.
        ["IfcProduct"] = Proxy,
        ["IfcElementType"] = ProxyType,
        ["IfcObjectDefinition"] = Group,
    };

    /// <summary>
    /// The drafts of IFC 4.3 have one IfcFacilityPart, and tell these apart by the enumeration of its predefined type.
    /// </summary>
    private static readonly string[] FacilityParts =
    [
        "IfcBridgePart",
        "IfcMarinePart",
        "IfcRailwayPart",
        "IfcRoadPart",
    ];

    /// <summary>IFC2X3 lets these stand alone, but a record of a subtype would mean nothing as one.</summary>
    private static readonly string[] BareSupertypes =
    [
        "IfcRelAssociates",
        "IfcRepresentation",
        "IfcProductRepresentation",
    ];

    /// <summary>Best first. The first one that can take the record's mandatory values is used.</summary>
    public static List<EntityType> Of(EntityType source, StepSchema target)
    {
        List<EntityType> lineage = ShapeParts.Includes(source) ? [source] : source.Lineage();
        List<EntityType> candidates = [];
        foreach (EntityType ancestor in lineage)
        {
            if (ancestor != source && BareSupertypes.Contains(ancestor.Name))
            {
                break;
            }

            List<string> names = [ancestor.Name];
            if (ancestor.Name == FacilityPart)
            {
                names.AddRange([.. FacilityParts, "IfcFacilityPartCommon"]);
            }

            if (Table.TryGetValue(ancestor.Name, out string? other))
            {
                names.Add(other);
            }

            candidates.AddRange(names.Select(target.ConcreteEntity).OfType<EntityType>());
        }

        return [.. candidates.Distinct()];
    }

    /// <summary>Whether a record fits a candidate, and yet is better served by the next.</summary>
    public static bool IsSecondBest(StepEntity source, EntityType candidate)
    {
        // IFC4 keeps IfcDoorStyle and IfcWindowStyle, but its doors and windows may not be typed by them.
        if (candidate.Name is "IfcDoorStyle" or "IfcWindowStyle")
        {
            string successor = Table[candidate.Name];
            return candidate.Schema.Has(successor) && !source.EntityType.Schema.Has(successor);
        }

        if (FacilityParts.Contains(candidate.Name) && !source.IsA(candidate.Name))
        {
            var enumeration = source.ValueOrUnset("PredefinedType").Type as NamedType;
            return enumeration?.Name != $"{candidate.Name}TypeEnum";
        }

        // In IFC2X3 only a rendering can be transparent.
        if (candidate.Name == "IfcSurfaceStyleShading" && candidate.ExplicitAttribute("Transparency") is null)
        {
            return !source.ValueOrUnset("Transparency").IsUnset;
        }

        return false;
    }

    /// <summary>Whether the entity says nothing of what the object is.</summary>
    public static bool IsLastResort(EntityType target) => target.Name is Proxy or ProxyType or Group;

    /// <summary>Whether the entity is another's variant, as IfcBeamStandardCase and IfcDoorStyle are.</summary>
    public static bool IsVariant(EntityType entity) =>
        entity.Name.EndsWith("Case", StringComparison.Ordinal)
        || entity.Name.EndsWith("Style", StringComparison.Ordinal);
}
