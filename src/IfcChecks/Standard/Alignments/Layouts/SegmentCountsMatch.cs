using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Alignments.Layouts;

internal sealed class SegmentCountsMatch : Rule<IfcAlignment>
{
    public override string Code => "ALB022";

    public override IfcReleases Releases => IfcReleases.Ifc4x3;

    public override string Requirement =>
        "A layout has as many segments as the alignment's curve for it, a Helmert curve counting as two.";

    public override string Explanation =>
        "The alignment's design data and its drawn curve have different numbers of pieces, so they may not be the "
        + "same route. Export both again.";

    protected override void Check(IfcAlignment instance, RuleContext context)
    {
        foreach (IGrouping<LayoutKind, Layout> ofKind in Layout.NestedIn(instance).GroupBy(layout => layout.Kind))
        {
            // ALB031 and ALB032 report several layouts of one kind.
            Layout layout = ofKind.Last();
            IfcCompositeCurve? curve = instance.CurveOf(layout.Kind);
            if (curve is null)
            {
                continue;
            }

            int expected = layout.Segments().Sum(segment => segment.CurveSegmentCount());
            int found = curve.Segments.Count;
            if (expected == found)
            {
                continue;
            }

            string message = FormattableString.Invariant(
                $"{layout} needs {expected} curve segments, but {curve} of {instance} has {found}."
            );
            if (layout.Kind == LayoutKind.Vertical)
            {
                // buildingSMART's service defines this check, but never reports it.
                context.ReportWarning(layout.Element, message);
            }
            else
            {
                context.Report(layout.Element, message);
            }
        }
    }
}
