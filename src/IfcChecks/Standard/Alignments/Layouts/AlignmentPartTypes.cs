using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Alignments.Layouts;

internal sealed class AlignmentPartTypes : Rule
{
    public override string Code => "ALB002";

    public override IfcReleases Releases => IfcReleases.Ifc4x3;

    public override string Requirement =>
        "An alignment aggregates only alignments, and a layout nests only segments with parameters of its own "
        + "kind.";

    public override string Explanation =>
        "The alignment holds parts that do not belong where they are, so programs cannot rebuild the route from "
        + "them. Export it again from the design program.";

    public override void Check(RuleContext context)
    {
        context.CheckEach(context.Model.All<IfcAlignment>(), alignment => CheckChildren(alignment, context));
        context.CheckEach(Layout.AllIn(context.Model), layout => CheckSegments(layout, context));
    }

    private static void CheckChildren(IfcAlignment alignment, RuleContext context)
    {
        foreach (IfcObjectDefinition child in alignment.Aggregated().Where(child => child is not IfcAlignment))
        {
            context.Report(alignment, $"{alignment} aggregates {child}, which is not an alignment.");
        }
    }

    private static void CheckSegments(Layout layout, RuleContext context)
    {
        string expected = layout.Kind switch
        {
            LayoutKind.Horizontal => nameof(IfcAlignmentHorizontalSegment),
            LayoutKind.Vertical => nameof(IfcAlignmentVerticalSegment),
            _ => nameof(IfcAlignmentCantSegment),
        };
        foreach (IfcObjectDefinition nested in layout.Element.Nested())
        {
            if (nested is not IfcAlignmentSegment segment)
            {
                context.Report(layout.Element, $"{layout} nests {nested}, which is not an IfcAlignmentSegment.");
            }
            else if (segment.Parameters() is { } parameters && parameters.EntityName != expected)
            {
                context.Report(
                    layout.Element,
                    $"{segment} of {layout} has the DesignParameters {parameters}, but needs an {expected}."
                );
            }
        }
    }
}
