using IfcCodegen.Metadata;

namespace IfcCodegen.Migration;

/// <summary>
/// The records that make up shapes and placements. One is carried over whole or not at all, since a solid without one
/// of its values is another solid. What uses it then takes a substitute.
/// </summary>
internal static class ShapeParts
{
    private static readonly string[] Roots =
    [
        "IfcGeometricRepresentationItem",
        "IfcTopologicalRepresentationItem",
        "IfcProfileDef",
        "IfcObjectPlacement",
    ];

    private static readonly HashSet<string> Descriptive = new(StringComparer.OrdinalIgnoreCase)
    {
        "CentreOfGravityInX",
        "CentreOfGravityInY",
        "TagList",
        "Flags",
    };

    public static bool Includes(EntityType entity) => Array.Exists(Roots, entity.IsA);

    /// <summary>Whether the shape is the same without the attribute.</summary>
    public static bool IsDescriptive(string attribute) => Descriptive.Contains(attribute);

    /// <summary>Whether the owner counts along this curve, whose parameters a substitute does not keep.</summary>
    public static bool IsParametric(string attribute) => attribute is "Directrix" or "BasisCurve";

    /// <summary>
    /// IFC 4.3 gives a grid placement the grid's frame in PlacementRelTo, where earlier releases imply it.
    /// </summary>
    public static bool ChangesMeaning(EntityType source, EntityType target)
    {
        const string frame = "PlacementRelTo";
        bool sourceHasFrame = source.ExplicitAttribute(frame) is not null;
        bool targetHasFrame = target.ExplicitAttribute(frame) is not null;
        return sourceHasFrame != targetHasFrame;
    }
}
