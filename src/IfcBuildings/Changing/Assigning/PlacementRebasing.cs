using IfcCodegen.Core;

namespace IfcCodegen.Buildings;

/// <summary>
/// States a product's placement relative to its new place, so that it follows that place from then on. Where that
/// cannot be done exactly the placement stays as it is. Either way the product does not move.
/// </summary>
internal static class PlacementRebasing
{
    public static void Rebase(ModelEdit edit, IfcProduct product, IfcProduct place)
    {
        if (
            product.ObjectPlacement is not IfcLocalPlacement placement
            || place.ObjectPlacement is not IfcLocalPlacement target
        )
        {
            return;
        }

        // A door stays relative to its opening. A placement in three dimensions may not be relative to one in two.
        if (
            placement.PlacementRelTo == target
            || IsRelativeToElement(placement)
            || target.RelativePlacement is not IfcAxis2Placement3D
        )
        {
            return;
        }

        List<IfcLocalPlacement>? targetChain = ChainOf(target);
        Frame? world = WorldFrameOf(ChainOf(placement));
        Frame? targetWorld = WorldFrameOf(targetChain);
        if (world is null || targetWorld is null || targetChain!.Contains(placement))
        {
            return;
        }

        IfcAxis2Placement relative = world.Value.SeenFrom(targetWorld.Value).ToPlacement(isFlat: false);
        if (placement.PlacesObject.Count > 1)
        {
            product.ObjectPlacement = new IfcLocalPlacement { PlacementRelTo = target, RelativePlacement = relative };
            return;
        }

        edit.Abandon(placement.PlacementRelTo);
        edit.Abandon((StepEntity)placement.RelativePlacement);
        placement.PlacementRelTo = target;
        placement.RelativePlacement = relative;
    }

    private static bool IsRelativeToElement(IfcLocalPlacement placement) =>
        placement.PlacementRelTo is { } parent && parent.PlacesObject is [not IfcSpatialElement, ..];

    /// <summary>
    /// A placement and those that it is relative to. Null if one is on a grid or a curve, or they form a cycle.
    /// </summary>
    private static List<IfcLocalPlacement>? ChainOf(IfcLocalPlacement placement)
    {
        List<IfcLocalPlacement> chain = [];
        HashSet<IfcObjectPlacement> seen = [];
        for (IfcObjectPlacement? link = placement; link is not null; link = link.PlacementRelTo)
        {
            if (link is not IfcLocalPlacement local || seen.Contains(link))
            {
                return null;
            }

            seen.Add(link);
            chain.Add(local);
        }

        return chain;
    }

    private static Frame? WorldFrameOf(List<IfcLocalPlacement>? chain)
    {
        if (chain is null)
        {
            return null;
        }

        Frame world = Frame.Identity;
        foreach (IfcLocalPlacement link in chain)
        {
            Frame? frame = Frame.Of(link.RelativePlacement);
            if (frame is null)
            {
                return null;
            }

            world = frame.Value * world;
        }

        return world;
    }
}
