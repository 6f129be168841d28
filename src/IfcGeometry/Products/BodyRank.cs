using IfcCodegen.Core;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Geometry.Products;

/// <summary>How well a representation serves as a product's body, from not at all to best.</summary>
internal enum BodyRank
{
    None,
    Box,
    Reference,
    Surface,

    /// <summary>A body that is meant for a plan, a section or a sketch, or is only a box.</summary>
    Simplified,

    /// <summary>Solids under no known identifier.</summary>
    Unnamed,
    Fallback,
    Body,
}

internal static class BodyRanks
{
    private static readonly HashSet<string> SolidTypes = new(StringComparer.OrdinalIgnoreCase)
    {
        "AdvancedBrep",
        "AdvancedSurface",
        "AdvancedSweptSolid",
        "Brep",
        "Clipping",
        "CSG",
        "SectionedSpine",
        "SolidModel",
        "Surface3D",
        "SurfaceModel",
        "SweptSolid",
        "Tessellation",
    };

    private static readonly Dictionary<string, BodyRank> Identifiers = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Body"] = BodyRank.Body,
        ["Body-FallBack"] = BodyRank.Fallback,
        ["Facetation"] = BodyRank.Fallback,
        ["Surface"] = BodyRank.Surface,
        ["Reference"] = BodyRank.Reference,
        ["Box"] = BodyRank.Box,
        ["Annotation"] = BodyRank.None,
        ["Axis"] = BodyRank.None,
        ["Clearance"] = BodyRank.None,
        ["CoG"] = BodyRank.None,
        ["FootPrint"] = BodyRank.None,
        ["Lighting"] = BodyRank.None,
        ["Plan"] = BodyRank.None,
        ["Profile"] = BodyRank.None,
    };

    /// <summary>The rank that a representation's labels claim.</summary>
    public static BodyRank Claimed(IfcRepresentation representation)
    {
        string? identifier = representation.RepresentationIdentifier?.Value;
        if (identifier is not null && Identifiers.TryGetValue(identifier, out BodyRank rank))
        {
            return rank;
        }

        if (IsBox(representation))
        {
            return BodyRank.Box;
        }

        string? type = representation.RepresentationType?.Value;
        bool mayBeSolid =
            string.IsNullOrEmpty(type)
            || SolidTypes.Contains(type)
            || type.Equals("MappedRepresentation", StringComparison.OrdinalIgnoreCase);
        return mayBeSolid ? BodyRank.Unnamed : BodyRank.None;
    }

    /// <summary>The rank that its contents and its context bear out, which is at most the claimed one.</summary>
    public static BodyRank Earned(IfcRepresentation representation, BodyRank claimed, ShapeContext context)
    {
        if (!SolidSearch.MayHoldSolid(representation, context))
        {
            return BodyRank.None;
        }

        bool isSimplified = claimed > BodyRank.Simplified && (IsBox(representation) || IsForDrawings(representation));
        return isSimplified ? BodyRank.Simplified : claimed;
    }

    private static bool IsBox(IfcRepresentation representation) =>
        "BoundingBox".Equals(representation.RepresentationType?.Value, StringComparison.OrdinalIgnoreCase);

    private static bool IsForDrawings(IfcRepresentation representation)
    {
        try
        {
            return IsForDrawings(representation.ContextOfItems);
        }
        catch (StepAttributeException)
        {
            // A broken context says nothing against a body, and every shape can do without one.
            return false;
        }
    }

    private static bool IsForDrawings(IfcRepresentationContext context)
    {
        if ("Plan".Equals(context.ContextType?.Value, StringComparison.OrdinalIgnoreCase))
        {
            return true;
        }

        return context switch
        {
            IfcGeometricRepresentationSubContext sub => sub.TargetView
                is not (
                    IfcGeometricProjectionEnum.MODEL_VIEW
                    or IfcGeometricProjectionEnum.USERDEFINED
                    or IfcGeometricProjectionEnum.NOTDEFINED
                ),
            IfcGeometricRepresentationContext main => main.CoordinateSpaceDimension.Value == 2,
            _ => false,
        };
    }
}
