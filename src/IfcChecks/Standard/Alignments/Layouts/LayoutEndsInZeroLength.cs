using IfcCodegen.Core;
using IfcCodegen.Geometry;

namespace IfcCodegen.Checks.Standard.Alignments.Layouts;

internal sealed class LayoutEndsInZeroLength : Rule
{
    public override string Code => "ALB015";

    public override IfcReleases Releases => IfcReleases.Ifc4x3;

    public override string Requirement => "The last segment of a layout has no length.";

    public override string Explanation =>
        "Each segment gives only its own start, so a closing segment without length is what fixes the end of the "
        + "route. Have the exporter add it.";

    public override void Check(RuleContext context) =>
        context.CheckEach(Layout.AllIn(context.Model), layout => Check(layout, context));

    private static void Check(Layout layout, RuleContext context)
    {
        IfcAlignmentSegment? last = layout.Segments().LastOrDefault();
        double? length = last?.Parameters() switch
        {
            IfcAlignmentHorizontalSegment horizontal => horizontal.SegmentLength.Value,
            IfcAlignmentVerticalSegment vertical => vertical.HorizontalLength.Value,
            IfcAlignmentCantSegment cant => cant.HorizontalLength.Value,
            _ => null,
        };
        if (length is not null && Math.Abs(length.Value) > AlignmentParts.MaxZeroLength)
        {
            context.Report(layout.Element, Wording.Of($"{layout} ends in {last}, whose length is {length} and not 0."));
        }
    }
}
