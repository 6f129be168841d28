using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Reading;

/// <summary>The piece that an IfcCurveSegment cuts from its parent curve, before it is placed.</summary>
/// <param name="Parent">Where the file puts it, which does not matter to the segment.</param>
/// <param name="From">The parent's parameter at the segment's start.</param>
/// <param name="To">The parent's parameter at the segment's end.</param>
/// <param name="Length">The segment's length, in the measure that it was read in.</param>
internal readonly record struct SegmentCut(Curve Parent, double From, double To, CurveMeasure Length)
{
    public static SegmentCut Of(Curve parent, CurveMeasure start, CurveMeasure length, ShapeContext context)
    {
        double from = start.ParameterOn(parent, context);
        double startInMeasureOfLength = start.Value;
        if (start.IsParameter != length.IsParameter)
        {
            startInMeasureOfLength = length.IsParameter
                ? parent.ToAngleUnit(from, context.Radians)
                : parent.StationAt(from);
        }

        CurveMeasure end = length with { Value = startInMeasureOfLength + length.Value };
        return new SegmentCut(parent, from, end.ParameterOn(parent, context), length);
    }

    /// <summary>The piece, moved so that it leaves the origin of a frame along its X axis.</summary>
    public Curve PlacedAt(Transform3d placement)
    {
        var piece = new TrimmedCurve(Parent, From, To);
        Transform3d start = piece.FrameAt(0);
        bool hasDirection = start.Determinant > 0 && start.HasInverse;
        if (!hasDirection || !piece.EndPoint.IsFinite)
        {
            throw new GeometryException("Its parent curve has no direction at its start, or runs off to infinity.");
        }

        return new MovedCurve(piece, placement * start.Inverse());
    }
}
