using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Curves;

/// <summary>Finds where the segments of a composite curve fail to meet.</summary>
internal static class SegmentJoints
{
    /// <summary>Reports the widest gap. The segments are taken by the letter: in their order, sense and unit.</summary>
    public static void ReportGap(IfcCompositeCurve curve, Measurer measurer)
    {
        IList<IfcSegment> segments = curve.Segments;
        if (segments.Count < 2)
        {
            return;
        }

        // A fault within a plain segment's curve has a rule of its own, so reading may see past it.
        ShapeContext reading = measurer.ReadingFor(curve) with { MayGuess = segments[0] is IfcCompositeCurveSegment };
        double widest = reading.Tolerance.Coincidence;
        string? message = null;
        Vector3d end = CompositeCurveReader.Read(segments[0], reading).EndPoint;
        for (int i = 1; i < segments.Count; i++)
        {
            Curve piece = CompositeCurveReader.Read(segments[i], reading);
            double gap = (piece.StartPoint - end).Length;
            if (gap > widest && !IsReportedElsewhere(segments[i - 1], segments[i]))
            {
                widest = gap;
                message =
                    $"Segment {i} of {curve}, {segments[i - 1]}, ends at {end}, "
                    + $"which is {Measurer.Format(gap)} from the start of the next.";
            }

            end = piece.EndPoint;
        }

        if (message is not null)
        {
            measurer.Context.Report(curve, message);
        }
    }

    /// <summary>
    /// A WHERE rule reports a joint that is declared to be a gap, and IfcTrimmedCurve.IP3 a line whose direction is in
    /// doubt.
    /// </summary>
    private static bool IsReportedElsewhere(IfcSegment before, IfcSegment after) =>
        before.Transition == IfcTransitionCode.DISCONTINUOUS || HasNoDirection(before) || HasNoDirection(after);

    private static bool HasNoDirection(IfcSegment segment) =>
        segment is IfcCompositeCurveSegment { ParentCurve: IfcTrimmedCurve { BasisCurve: IfcLine } line }
        && Trim.RunAgainstSense(line);
}
