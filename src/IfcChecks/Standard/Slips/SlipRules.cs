namespace IfcCodegen.Checks.Standard.Slips;

/// <summary>What rules of the published schemas mean to report, but miss by a slip.</summary>
internal static class SlipRules
{
    public static IEnumerable<Rule> All =>
        [new ContextsAtOneOrigin(), new SegmentsOnOneSurface(), new ShapesWithOneOwner(), new AxesInOneRow()];
}
