using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Curves;

internal sealed class CurvesWithLength : MeasuringRule<IfcCurve>
{
    public override string Code => "IfcCurve.IP2";

    public override string Requirement => "A curve is longer than nothing.";

    public override string Explanation =>
        "A curve is no more than a point, so what is drawn along it disappears. Remove it from the model.";

    protected override void Check(IfcCurve instance, Measurer measurer)
    {
        if (HasNoLength(instance, measurer))
        {
            measurer.Context.Report(instance, $"{instance} has no length.");
        }
    }

    // GEM111 and GEM112 report the other polylines and indexed curves, and IfcTrimmedCurve.IP4 equal parameters.
    private static bool HasNoLength(IfcCurve curve, Measurer measurer) =>
        curve switch
        {
            IfcPolyline { Points: [var first, var last] } => first == last,
            IfcLine line => line.Dir.Magnitude.Value == 0,
            IfcBSplineCurve spline => IsOnePoint(spline, measurer),
            IfcTrimmedCurve trimmed => IsTrimmedToNothing(trimmed, measurer),
            IfcCompositeCurve composite => composite.Segments.Count > 0 && composite.Segments.All(IsEmptySegment),
            _ => false,
        };

    private static bool IsEmptySegment(IfcSegment segment) =>
        segment is IfcCurveSegment placed && CurveMeasure.Of(placed.SegmentLength).Value == 0;

    private static bool IsOnePoint(IfcBSplineCurve spline, Measurer measurer)
    {
        Vector3d[] points = PointReader.Read(spline.ControlPointsList, measurer.Work);
        double precision = measurer.Context.GetPrecision(spline);
        return points.Length > 0 && Array.TrueForAll(points, point => (point - points[0]).Length < precision);
    }

    private static bool IsTrimmedToNothing(IfcTrimmedCurve curve, Measurer measurer)
    {
        // On a conic, equal points may as well mean a whole turn.
        bool hasBothParameters =
            Trim.Of(curve.Trim1).Parameter is not null && Trim.Of(curve.Trim2).Parameter is not null;
        if (hasBothParameters || curve.BasisCurve is IfcConic)
        {
            return false;
        }

        ShapeContext reading = measurer.ReadingFor(curve);
        return CurveReader.Read(curve, reading).Length < reading.Tolerance.Coincidence;
    }
}
