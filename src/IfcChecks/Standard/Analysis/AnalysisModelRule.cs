using IfcCodegen.Checks.Standard.LateBound;

namespace IfcCodegen.Checks.Standard.Analysis;

/// <summary>A proposition on each structural analysis model and the items that are grouped into it.</summary>
internal abstract class AnalysisModelRule : Rule
{
    public override FindingKind Kind => FindingKind.Proposition;

    public override IfcReleases Releases => IfcReleases.Ifc4 | IfcReleases.Ifc4x3;

    public override string Explanation =>
        "The members of an analysis model do not share one coordinate system, so they may not meet at their nodes. "
        + "Report it to the maker of the exporter.";

    public sealed override void Check(RuleContext context) =>
        context.CheckEach(context.InstancesOf("IfcStructuralAnalysisModel"), model =>
            Check(model, ItemsOf(model), context)
        );

    protected abstract void Check(StepEntity model, List<StepEntity> items, RuleContext context);

    private static List<StepEntity> ItemsOf(StepEntity model)
    {
        IEnumerable<StepEntity> members = model
            .Linked("IsGroupedBy")
            .SelectMany(relation => relation.Linked("RelatedObjects"));
        return [.. members.Where(member => member.IsA("IfcStructuralItem"))];
    }
}
