using IfcCodegen.Core;

namespace IfcCodegen.Geometry.Products;

/// <summary>Picks, from the alternative descriptions of a product, the one that is its body.</summary>
internal static class RepresentationChoice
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

    private static readonly Dictionary<string, Rank> Identifiers = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Body"] = Rank.Body,
        ["Body-FallBack"] = Rank.Fallback,
        ["Facetation"] = Rank.Fallback,
        ["Surface"] = Rank.Surface,
        ["Reference"] = Rank.Reference,
        ["Box"] = Rank.Box,
        ["Annotation"] = Rank.None,
        ["Axis"] = Rank.None,
        ["Clearance"] = Rank.None,
        ["CoG"] = Rank.None,
        ["FootPrint"] = Rank.None,
        ["Lighting"] = Rank.None,
        ["Plan"] = Rank.None,
        ["Profile"] = Rank.None,
    };

    /// <summary>From the worst stand-in for a body to the body itself.</summary>
    private enum Rank
    {
        None,
        Box,
        Reference,
        Surface,
        Unnamed,
        Fallback,
        Body,
    }

    /// <summary>
    /// What is shown for a product. Nothing stands in for the body of a whole, since its parts show it. The surfaces of
    /// analysis models and virtual elements are left out, since they would cover the windows of the real walls.
    /// </summary>
    public static List<IfcRepresentation> BodyOf(IfcProduct product)
    {
        List<IfcRepresentation> best = Best(product, out Rank rank);
        return IsShown(rank, product) ? best : [];
    }

    /// <summary>What an opening cuts. A 'Reference' only records a hole that the host has already.</summary>
    public static List<IfcRepresentation> CutterOf(IfcProduct opening)
    {
        List<IfcRepresentation> best = Best(opening, out Rank rank);
        return rank >= Rank.Unnamed ? best : [];
    }

    private static bool IsShown(Rank rank, IfcProduct product) =>
        rank switch
        {
            Rank.Reference => product is IfcFeatureElementSubtraction,
            Rank.Box or Rank.Surface => TakesStandIn(product),
            _ => true,
        };

    private static bool TakesStandIn(IfcProduct product) =>
        product is IfcSpatialElement || (product is not IfcVirtualElement && product.IsDecomposedBy.Count == 0);

    // Exporters split a body of mixed kinds into several representations of one context. Those of another context are
    // alternatives.
    private static List<IfcRepresentation> Best(IfcProduct product, out Rank best)
    {
        List<IfcRepresentation> chosen = [];
        best = Rank.None;
        IList<IfcRepresentation> all = product.Representation?.Representations ?? Array.Empty<IfcRepresentation>();
        for (int i = 0; i < all.Count; i++)
        {
            IfcRepresentation representation = all[i];
            Rank rank = RankOf(representation);
            if (rank > best)
            {
                best = rank;
                chosen.Clear();
                chosen.Add(representation);
            }
            else if (rank == best && rank != Rank.None && Complements(representation, chosen))
            {
                chosen.Add(representation);
            }
        }

        return chosen;
    }

    private static bool Complements(IfcRepresentation representation, List<IfcRepresentation> chosen) =>
        representation.ContextOfItems == chosen[0].ContextOfItems && !chosen.Contains(representation);

    private static Rank RankOf(IfcRepresentation representation)
    {
        string? identifier = representation.RepresentationIdentifier?.Value;
        if (identifier is not null && Identifiers.TryGetValue(identifier, out Rank rank))
        {
            return rank;
        }

        string? type = representation.RepresentationType?.Value;
        if ("BoundingBox".Equals(type, StringComparison.OrdinalIgnoreCase))
        {
            return Rank.Box;
        }

        bool mayBeSolid =
            string.IsNullOrEmpty(type)
            || SolidTypes.Contains(type)
            || type.Equals("MappedRepresentation", StringComparison.OrdinalIgnoreCase);
        return mayBeSolid ? Rank.Unnamed : Rank.None;
    }
}
