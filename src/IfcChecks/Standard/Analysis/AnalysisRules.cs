namespace IfcCodegen.Checks.Standard.Analysis;

/// <summary>The informal propositions on structural analysis models and their loads.</summary>
internal static class AnalysisRules
{
    public static IEnumerable<Rule> All =>
        [
            new AxesAcrossMembers(),
            new SamplesOfOneKind(),
            new SamplesOnCurve(),
            new SamplesOnSurface(),
            new SamplesOnIsocontours(),
            new ModelsWithPlacement(),
            new ItemsAtSharedPlacement(),
            new ItemsAtOnePlacement(),
            MembersFitLoadGroup.ForGroups,
            new LoadCasesOfOwnEntity(),
            MembersFitLoadGroup.ForCases,
            MembersFitLoadGroup.ForCombinations,
            new LoadFitsDistribution(AppliedLoad.CurveActions, 1, LoadDemand.OnePeak),
            new LoadFitsDistribution(AppliedLoad.CurveActions, 2, LoadDemand.Linear),
            new LoadFitsDistribution(AppliedLoad.CurveActions, 3, LoadDemand.Polygonal),
            new LoadFitsDistribution(AppliedLoad.CurveActions, 4, LoadDemand.Discrete),
            new LoadFitsDistribution(AppliedLoad.CurveActions, 5, LoadDemand.RisingLocations),
            new LoadFitsDistribution(AppliedLoad.CurveActions, 6, LoadDemand.DiscretePoints),
            new LoadFitsDistribution(AppliedLoad.CurveReactions, 1, LoadDemand.OneValue),
            new LoadFitsDistribution(AppliedLoad.CurveReactions, 2, LoadDemand.Linear),
            new LoadFitsDistribution(AppliedLoad.CurveReactions, 3, LoadDemand.Polygonal),
            new LoadFitsDistribution(AppliedLoad.CurveReactions, 4, LoadDemand.Discrete),
            new LoadFitsDistribution(AppliedLoad.CurveReactions, 5, LoadDemand.RisingLocations),
            new LoadFitsDistribution(AppliedLoad.CurveReactions, 6, LoadDemand.Equidistant),
            new LoadFitsDistribution(AppliedLoad.SurfaceActions, 1, LoadDemand.OneValue),
            new LoadFitsDistribution(AppliedLoad.SurfaceActions, 2, LoadDemand.Bilinear),
            new LoadFitsDistribution(AppliedLoad.SurfaceActions, 3, LoadDemand.DiscreteOnSurface),
            new LoadFitsDistribution(AppliedLoad.SurfaceActions, 4, LoadDemand.DiscretePoints),
            new LoadFitsDistribution(AppliedLoad.SurfaceReactions, 1, LoadDemand.OneValue),
            new LoadFitsDistribution(AppliedLoad.SurfaceReactions, 2, LoadDemand.Bilinear),
            new LoadFitsDistribution(AppliedLoad.SurfaceReactions, 3, LoadDemand.DiscreteOnSurface),
        ];
}
