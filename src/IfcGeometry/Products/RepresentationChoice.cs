using IfcCodegen.Core;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Geometry.Products;

/// <summary>Picks, from the alternative descriptions of a product, the one that is its body.</summary>
internal static class RepresentationChoice
{
    /// <summary>The work of reading a representation's labels.</summary>
    private const int StepsPerRepresentation = 30;

    /// <summary>
    /// What is shown for a product. Nothing stands in for the body of a whole, since its parts show it. The surfaces of
    /// analysis models and virtual elements are left out, since they would cover the windows of the real walls.
    /// </summary>
    public static List<IfcRepresentation> BodyOf(
        StepEntity product,
        IfcProductRepresentation? shape,
        ShapeContext context
    )
    {
        List<IfcRepresentation> best = Best(shape, context, out BodyRank rank);
        if (!IsShown(rank, product, context))
        {
            return [];
        }

        if (rank == BodyRank.Box)
        {
            context.NoteGuess(product, "It has no body, so its bounding box is shown.");
        }

        if (best.Count > 1)
        {
            context.NoteRepair(product, "Its body is split over several representations, which are all used.");
        }

        return best;
    }

    /// <summary>
    /// What an opening cuts, or a projection adds. A 'Reference' only records what the host has already.
    /// </summary>
    public static List<IfcRepresentation> SolidsOf(IfcProduct feature, ShapeContext context)
    {
        List<IfcRepresentation> best = Best(feature.Representation, context, out BodyRank rank);
        return rank >= BodyRank.Simplified ? best : [];
    }

    /// <summary>
    /// Says why a product shows nothing, if a user could miss it. Nobody looks for the body of a whole that has parts,
    /// nor for that of a grid, an alignment or an annotation made of curves.
    /// </summary>
    public static void NoteIfOmitted(StepEntity product, IfcProductRepresentation? shape, ShapeContext context)
    {
        if (shape is null || HasParts(product))
        {
            return;
        }

        bool hasBulk = product is (IfcElement and not IfcVirtualElement) or IfcProxy or IfcSpace or not IfcProduct;
        if (hasBulk || shape.Representations.Any(other => SolidSearch.MayHoldSolid(other, context)))
        {
            context.NoteOmission(product, "It is not shown, since it has no body with a solid or a surface.");
        }
    }

    private static bool IsShown(BodyRank rank, StepEntity product, ShapeContext context) =>
        rank switch
        {
            BodyRank.Reference => product is IfcFeatureElementSubtraction,
            BodyRank.Surface => TakesStandIn(product),
            BodyRank.Box => context.MayGuess && TakesStandIn(product),
            _ => true,
        };

    private static bool TakesStandIn(StepEntity product) => product is not IfcVirtualElement && !HasParts(product);

    // The storeys of a building and the spaces of a storey are not what it is made of.
    private static bool HasParts(StepEntity product) =>
        product is not IfcSpatialElement and IfcProduct { IsDecomposedBy.Count: > 0 };

    // Exporters split a body of mixed kinds into several representations of one context. Those of another context are
    // alternatives.
    private static List<IfcRepresentation> Best(
        IfcProductRepresentation? shape,
        ShapeContext context,
        out BodyRank best
    )
    {
        List<IfcRepresentation> chosen = [];
        best = BodyRank.None;
        IList<IfcRepresentation> all = shape?.Representations ?? Array.Empty<IfcRepresentation>();
        for (int i = 0; i < all.Count; i++)
        {
            context.Work.Charge(StepsPerRepresentation + chosen.Count);
            try
            {
                IfcRepresentation representation = all[i];
                BodyRank rank = RankOf(representation, best, hasRivals: all.Count > 1, context);
                if (rank > best)
                {
                    best = rank;
                    chosen.Clear();
                    chosen.Add(representation);
                }
                else if (rank == best && rank != BodyRank.None && Complements(representation, chosen))
                {
                    chosen.Add(representation);
                }
            }
            catch (StepAttributeException exception)
            {
                context.Report(shape!, exception, "The representation is left out.");
            }
        }

        return chosen;
    }

    /// <summary>Looks beyond the labels only where that can change the choice.</summary>
    private static BodyRank RankOf(
        IfcRepresentation representation,
        BodyRank best,
        bool hasRivals,
        ShapeContext context
    )
    {
        BodyRank claimed = BodyRanks.Claimed(representation);
        bool contends = hasRivals && claimed != BodyRank.None && claimed >= best;
        return contends ? BodyRanks.Earned(representation, claimed, context) : claimed;
    }

    private static bool Complements(IfcRepresentation representation, List<IfcRepresentation> chosen) =>
        representation.ContextOfItems == chosen[0].ContextOfItems && !chosen.Contains(representation);
}
