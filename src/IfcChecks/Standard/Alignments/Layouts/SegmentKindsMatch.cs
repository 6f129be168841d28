using IfcCodegen.Checks.Standard.Representations;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Alignments.Layouts;

internal sealed class SegmentKindsMatch : Rule
{
    public override string Code => "ALB023";

    public override IfcReleases Releases => IfcReleases.Ifc4x3;

    public override string Requirement =>
        "Each segment of a layout is drawn with the kind of curve that its parameters name.";

    public override string Explanation =>
        "A piece of the route is designed as one kind of curve and drawn as another, so programs may disagree on "
        + "where it runs. Export the alignment again.";

    // buildingSMART's service defines this rule, but never reports it.
    public override Severity Severity => Severity.Warning;

    public override void Check(RuleContext context)
    {
        var comparison = new SegmentComparison(context);
        context.CheckEach(context.Model.All<IfcAlignmentSegment>(), segment => CheckSegment(segment, comparison));
        context.CheckEach(context.Model.All<IfcAlignment>(), alignment => CheckAlignment(alignment, comparison));
        context.CheckEach(Layout.AllIn(context.Model), layout => CheckLayout(layout, comparison));
    }

    private static void CheckSegment(IfcAlignmentSegment segment, SegmentComparison comparison)
    {
        foreach (IfcSegment drawn in segment.Items().OfType<IfcSegment>())
        {
            comparison.Compare(segment, drawn);
        }
    }

    private static void CheckLayout(Layout layout, SegmentComparison comparison)
    {
        foreach (IfcCompositeCurve curve in layout.Element.Items().OfType<IfcCompositeCurve>())
        {
            comparison.Compare(layout, curve, compareCounts: true);
        }
    }

    private static void CheckAlignment(IfcAlignment alignment, SegmentComparison comparison)
    {
        List<IfcCompositeCurve> curves = CurvesWithBases(alignment);
        foreach (IGrouping<LayoutKind, Layout> ofKind in Layout.NestedIn(alignment).GroupBy(layout => layout.Kind))
        {
            IfcCompositeCurve? countedByAlb022 = alignment.CurveOf(ofKind.Key);
            foreach (IfcCompositeCurve curve in curves.Where(curve => curve.DrawnLayout() == ofKind.Key))
            {
                comparison.Compare(ofKind.Last(), curve, compareCounts: curve != countedByAlb022);
            }
        }
    }

    /// <summary>Cant is built on a gradient curve, and that on a plan, so two steps down reach all.</summary>
    private static List<IfcCompositeCurve> CurvesWithBases(IfcAlignment alignment)
    {
        List<IfcCompositeCurve> curves = [];
        foreach (IfcRepresentationItem item in alignment.Items())
        {
            IfcRepresentationItem?[] levels = [item, item.Base(), item.Base()?.Base()];
            curves.AddRange(levels.OfType<IfcCompositeCurve>());
        }

        return curves;
    }
}
