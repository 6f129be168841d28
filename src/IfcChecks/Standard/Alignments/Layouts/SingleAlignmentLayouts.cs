using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Alignments.Layouts;

internal sealed class SingleAlignmentLayouts : Rule<IfcAlignment>
{
    public override string Code => "ALB031";

    public override IfcReleases Releases => IfcReleases.Ifc4x3;

    public override string Requirement =>
        "An alignment without parent or child alignments nests one horizontal layout, at most one vertical "
        + "layout, and at most one cant layout, which needs the vertical one.";

    public override string Explanation =>
        "The alignment's layouts do not add up to one route. Export a plan, then a profile, then cant, and make "
        + "each further profile a child alignment.";

    protected override void Check(IfcAlignment instance, RuleContext context)
    {
        bool isParent = instance.Aggregated().OfType<IfcAlignment>().Any();
        bool isChild = instance.Decomposes.Any(relation => relation.RelatingObject is IfcAlignment);
        if (isParent || isChild || instance.IsNestedBy.Count == 0)
        {
            return;
        }

        var counts = LayoutCounts.Of(instance);
        if (counts is not ((1, 0, 0) or (1, 1, 0) or (1, 1, 1)))
        {
            context.Report(instance, $"{instance} nests {counts}.");
        }
    }
}
