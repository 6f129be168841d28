using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Alignments.Layouts;

internal sealed class SharedHorizontalLayouts : Rule<IfcAlignment>
{
    public override string Code => "ALB032";

    public override IfcReleases Releases => IfcReleases.Ifc4x3;

    public override string Requirement =>
        "A parent alignment nests just one horizontal layout. Each child nests one vertical layout and at most "
        + "one cant layout, and has no children.";

    public override string Explanation =>
        "Alignments that share a plan must keep the plan in the parent and one profile in each child, or programs "
        + "cannot combine them. Export the alignments again.";

    protected override void Check(IfcAlignment instance, RuleContext context)
    {
        if (instance.IsDecomposedBy.Count == 0)
        {
            return;
        }

        var counts = LayoutCounts.Of(instance);
        if (instance.IsNestedBy.Count > 0 && counts is not (1, 0, 0))
        {
            context.Report(instance, $"{instance} is a parent, but nests {counts}.");
        }

        foreach (IfcAlignment child in instance.Aggregated().OfType<IfcAlignment>())
        {
            var ofChild = LayoutCounts.Of(child);
            if (child.IsNestedBy.Count > 0 && ofChild is not ((0, 1, 0) or (0, 1, 1)))
            {
                context.Report(instance, $"{child} is a child of {instance}, but nests {ofChild}.");
            }

            if (child.IsDecomposedBy is [IfcRelAggregates relation, ..])
            {
                context.Report(instance, $"{child} is a child of {instance}, but has parts of its own in {relation}.");
            }
        }
    }
}
