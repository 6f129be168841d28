using IfcCodegen.Checks.Standard.LateBound;

namespace IfcCodegen.Checks.Standard.Analysis;

internal sealed class LoadCasesOfOwnEntity : Rule
{
    public override string Code => "IfcStructuralLoadGroup.IP2";

    public override FindingKind Kind => FindingKind.Proposition;

    public override IfcReleases Releases => IfcReleases.Ifc4 | IfcReleases.Ifc4x3;

    public override string Requirement => "A load group of the type LOAD_CASE is an IfcStructuralLoadCase.";

    public override string Explanation =>
        "A load case is written as a plain group of loads, so analysis programs may not find it. Report it to the "
        + "maker of the exporter.";

    public override void Check(RuleContext context) =>
        context.CheckEach(LoadGroups.In(context), group => Check(group, context));

    private static void Check(StepEntity group, RuleContext context)
    {
        if (LoadGroups.LevelOf(group) == LoadGroups.Case && !group.IsA("IfcStructuralLoadCase"))
        {
            context.Report(group, $"{group} has the type LOAD_CASE, but is no IfcStructuralLoadCase.");
        }
    }
}
