namespace IfcCodegen.Checks.Standard.Curves;

/// <summary>The informal propositions on curves, and on points that lie on them.</summary>
internal static class CurveRules
{
    public static IEnumerable<Rule> All =>
        [
            new ConnectedCurves(),
            new CurvesWithLength(),
            new FiniteCurves(),
            new CurvesWithEnds(),
            new JoinedSegments(),
            new ConsistentTrims(),
            new TrimPointsOnBasis(),
            new TrimsInSense(),
            new DistinctTrims(),
            new TrimsInRange(),
            new SegmentsInOneMeasure(),
            new PointsWithinCurve(),
            new OffsetsAcrossTangent(),
            new CoincidentSurfaceCurves(),
            new SurfaceCurvesInOneSense(),
        ];
}
