using IfcCodegen.Checks.Standard.Alignments.Layouts;
using IfcCodegen.Checks.Standard.Representations;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Alignments.Curves;

internal sealed class CurveEndsInZeroLength : Rule<IfcAlignment>
{
    public override string Code => "ALS015";

    public override IfcReleases Releases => IfcReleases.Ifc4x3;

    public override string Requirement =>
        "The last segment of an alignment's curve has no length, and the transition DISCONTINUOUS.";

    public override string Explanation =>
        "A closing piece without length marks where the drawn route ends. Have the exporter add it.";

    protected override void Check(IfcAlignment instance, RuleContext context)
    {
        foreach (IfcCompositeCurve curve in instance.Items().OfType<IfcCompositeCurve>().Distinct())
        {
            if (curve.Segments is not [.., IfcSegment last])
            {
                continue;
            }

            // Only an IfcCurveSegment states a length.
            double length = last is IfcCurveSegment measured ? CurveMeasure.Of(measured.SegmentLength).Value : 0;
            string ending = $"{curve} of {instance} ends in {last}";
            if (Math.Abs(length) > AlignmentParts.MaxZeroLength)
            {
                context.Report(instance, Wording.Of($"{ending}, whose length is {length} and not 0."));
            }
            else if (last.Transition != IfcTransitionCode.DISCONTINUOUS)
            {
                context.Report(instance, $"{ending}, whose Transition is {last.Transition} and not DISCONTINUOUS.");
            }
        }
    }
}
