using IfcCodegen.Core;
using IfcCodegen.Core.Reading;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>
/// Rewrites the placements that depend on what is about to go, so that their products stay where they are.
/// </summary>
internal static class Reanchoring
{
    /// <summary>
    /// Multiplies placements that have lost their product into those that are relative to them. IFC2X3 allows no
    /// placement without a product.
    /// </summary>
    /// <returns>The records that lost a reference.</returns>
    public static List<StepEntity> Bypass(IReadOnlyCollection<StepEntity> orphans)
    {
        HashSet<StepEntity> isOrphan = [.. orphans];
        var chains = new PlacementChains(placement => !isOrphan.Contains(placement));
        List<StepEntity> released = [];
        foreach (IfcObjectPlacement orphan in orphans.Select(orphan => (IfcObjectPlacement)orphan.InCore()))
        {
            AnchoredFrame above = chains.Resolve(orphan);
            if (above.Anchor is not null && isOrphan.Contains(above.Anchor))
            {
                RefuseIfOnGrid(above.Anchor);
                ProblemLog.Report(above.Anchor, "it cannot be worked out, so it stays although it places nothing");
                continue;
            }

            IfcLocalPlacement[] children = [.. orphan.ReferencedByPlacements.OfType<IfcLocalPlacement>()];
            foreach (IfcLocalPlacement child in children.Where(child => !isOrphan.Contains(child)))
            {
                if (!child.IsWhole() || PlacementChains.LinkOf(child) is not { } link)
                {
                    ProblemLog.Report(child, "it cannot be worked out, so it stays relative to what places nothing");
                    continue;
                }

                released.AddRange(child.InRelease().UsedRecords());
                child.RelativePlacement = (above.Frame * link.Frame).ToPlacement(IsFlat(above.Anchor));
                child.PlacementRelTo = above.Anchor;
            }
        }

        return released;
    }

    /// <summary>Gives local placements to the products that stand on a grid and outlive it.</summary>
    /// <returns>The placements that were replaced.</returns>
    public static List<StepEntity> LeaveGrid(StepEntity grid, HashSet<StepEntity> doomed)
    {
        IEnumerable<StepEntity> crossings = grid.UsedRecords()
            .Where(used => used.IsA(nameof(IfcGridAxis)))
            .SelectMany(axis => axis.Linked("HasIntersections"));
        IEnumerable<StepEntity> users = crossings.SelectMany(crossing => crossing.GetReferrers()).Distinct();
        List<IfcGridPlacement> placements = [.. users.Select(user => user.InCore()).OfType<IfcGridPlacement>()];
        List<StepEntity> replaced = [];
        foreach (IfcGridPlacement placement in placements.Where(placement => Outlives(placement, doomed)))
        {
            AnchoredFrame link = PlacementChains.LinkOf(placement) ?? throw CannotLeaveGrid(placement);
            var local = new IfcLocalPlacement
            {
                PlacementRelTo = link.Anchor,
                RelativePlacement = link.Frame.ToPlacement(IsFlat(link.Anchor)),
            };
            foreach (IfcProduct product in placement.PlacesObject.ToArray())
            {
                product.ObjectPlacement = local;
            }

            foreach (IfcObjectPlacement child in placement.ReferencedByPlacements.ToArray())
            {
                child.PlacementRelTo = local;
            }

            replaced.Add(placement.InRelease());
        }

        return replaced;
    }

    /// <summary>Has the placements along an alignment name its placement, which they have only implied.</summary>
    public static void LeaveAlignment(StepEntity alignment)
    {
        StepEntity? own = alignment.FirstLinked(nameof(IfcProduct.ObjectPlacement));
        foreach (StepEntity placement in Alignments.PlacementsImplying(alignment).Where(placement => placement != own))
        {
            placement.SetValue(nameof(IfcObjectPlacement.PlacementRelTo), own);
        }
    }

    /// <summary>Whether a placement places a product that stays, itself or through others.</summary>
    private static bool Outlives(IfcObjectPlacement placement, HashSet<StepEntity> doomed)
    {
        var pending = new Queue<IfcObjectPlacement>([placement]);
        HashSet<IfcObjectPlacement> seen = [];
        while (pending.Count > 0)
        {
            IfcObjectPlacement current = pending.Dequeue();
            if (current.PlacesObject.Any(product => !doomed.Contains(product)))
            {
                return true;
            }

            seen.Add(current);
            foreach (IfcObjectPlacement child in current.ReferencedByPlacements.Where(child => !seen.Contains(child)))
            {
                pending.Enqueue(child);
            }
        }

        return false;
    }

    /// <summary>A placement in 2D can only be the parent of others in 2D.</summary>
    private static bool IsFlat(IfcObjectPlacement? anchor) =>
        anchor?.InRelease().FirstLinked("RelativePlacement")?.IsA(nameof(IfcAxis2Placement2D)) == true;

    private static void RefuseIfOnGrid(IfcObjectPlacement placement)
    {
        if (placement is IfcGridPlacement onGrid)
        {
            throw CannotLeaveGrid(onGrid);
        }
    }

    private static InvalidOperationException CannotLeaveGrid(IfcGridPlacement placement) =>
        new(
            $"{placement} is not at the crossing of two straight axes, so what depends on it cannot be placed without "
                + "it. Keep the grid and the elements on it together. Nothing was changed."
        );
}
