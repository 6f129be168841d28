using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Reads the segments of IFC 4.3, each of which cuts a piece from a parent curve and places it.</summary>
internal static class CurveSegmentReader
{
    /// <summary>The piece of the parent, moved so that it leaves the segment's placement along its X axis.</summary>
    public static Curve Read(IfcCurveSegment segment, ShapeContext context)
    {
        try
        {
            (Curve parent, double from, double to) = Cut(segment, context);
            var piece = new TrimmedCurve(parent, from, to);
            Transform3d start = piece.FrameAt(0);
            if (start.Determinant is not > 0 || !piece.EndPoint.IsFinite)
            {
                throw new GeometryException("Its parent curve has no direction at its start, or runs off to infinity.");
            }

            return new MovedCurve(piece, PlacementReader.Read(segment.Placement, context) * start.Inverse());
        }
        catch (GeometryException exception) when (exception.Instance is null)
        {
            throw new GeometryException(exception.Cause, segment, exception);
        }
    }

    /// <summary>The parent, and its parameters at the segment's start and end.</summary>
    public static (Curve Parent, double From, double To) Cut(IfcCurveSegment segment, ShapeContext context)
    {
        using ShapeContext.Nesting nesting = context.Enter(segment);
        CurveMeasure start = CurveMeasure.Of(segment.SegmentStart);
        CurveMeasure length = CurveMeasure.Of(segment.SegmentLength);
        Curve parent = segment.ParentCurve is IfcSpiral spiral
            ? SpiralReader.Read(spiral, length.Value, context)
            : CurveReader.Read(segment.ParentCurve, context);
        double from = start.ParameterOn(parent, context);
        double startInMeasureOfLength = start.Value;
        if (start.IsParameter != length.IsParameter)
        {
            startInMeasureOfLength = length.IsParameter
                ? parent.ToAngleUnit(from, context.Radians)
                : parent.StationAt(from);
        }

        CurveMeasure end = length with { Value = startInMeasureOfLength + length.Value };
        return (parent, from, end.ParameterOn(parent, context));
    }

    /// <summary>
    /// A segment that is measured by length takes up that much of its composite curve's parameter. Null for any other.
    /// </summary>
    public static double? SpanOf(IfcCurveSegment segment)
    {
        CurveMeasure length = CurveMeasure.Of(segment.SegmentLength);
        return length.IsParameter || length.Value == 0 ? null : Math.Abs(length.Value);
    }
}
