using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Curves;

internal sealed class JoinedSegments : MeasuringRule<IfcCompositeCurve>
{
    public override string Code => "IfcCompositeCurve.IP1";

    public override string Requirement =>
        "The segments of a composite curve, each taken in its stated sense, join end to end.";

    public override string Explanation =>
        "An outline or path has a gap between two of its pieces, so other programs must guess how to join them. "
        + "Close the gap in the sketch, or report it to the maker of the exporter.";

    protected override void Check(IfcCompositeCurve instance, Measurer measurer)
    {
        // Placed segments have no SameSense. Their gaps fall under IfcCurve.IP1.
        if (instance.Segments is [IfcCompositeCurveSegment, ..])
        {
            SegmentJoints.ReportGap(instance, measurer);
        }
    }
}
