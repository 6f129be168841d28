namespace IfcCodegen.Checks.Standard.Outlines;

/// <summary>buildingSMART's rules on the points and segments of curves, and on the outlines of profiles.</summary>
internal static class OutlineRules
{
    public static IEnumerable<Rule> All =>
        [
            new SegmentsOfOneKind(),
            new DistinctPoints(),
            new DistinctIndexedPoints(),
            new BentArcs(),
            new SimpleProfileCurves(),
            new UnmirroredProfiles(),
        ];
}
