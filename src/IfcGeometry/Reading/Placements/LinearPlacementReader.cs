using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Points and placements that are given by a distance along a curve.</summary>
internal static class LinearPlacementReader
{
    // Stations are often rounded to the millimetre, and so overshoot the end a little.
    private const double OvershootInMetres = 0.001;

    /// <summary>The placement's axes are relative to the curve's frame.</summary>
    public static Transform3d Read(IfcAxis2PlacementLinear placement, ShapeContext context)
    {
        using ShapeContext.Nesting nesting = context.Enter(placement);
        Transform3d frame = placement.Location is IfcPointByDistanceExpression point
            ? FrameAt(point, context)
            : throw new GeometryException("Its location is not a distance along a curve.", placement);
        return frame
            * PlacementReader.Frame(
                default,
                placement.Axis is { } axis ? PointReader.Direction(axis) : Vector3d.UnitZ,
                placement.RefDirection is { } towardsX ? PointReader.Direction(towardsX) : null
            );
    }

    /// <summary>The curve's frame at the distance, moved to the point. The frame rolls with any cant, and the offsets do not.</summary>
    public static Transform3d FrameAt(IfcPointByDistanceExpression point, ShapeContext context)
    {
        Curve curve = context.Curves.Read(point.BasisCurve, context);
        CurveMeasure along = CurveMeasure.Of(point.DistanceAlong);
        double station = along.IsParameter ? curve.StationAt(along.ParameterOn(curve, context)) : along.Value;
        double within =
            curve.IsBounded && curve.Period is null
                ? Math.Min(Math.Max(station, curve.StationAt(curve.Start)), curve.StationAt(curve.End))
                : station;
        if (Math.Abs(station - within) * context.Metres > OvershootInMetres)
        {
            context.Report(
                point,
                FormattableString.Invariant(
                    $"It lies {Math.Abs(station - within) * context.Metres:G4} m past an end of its curve, which was continued straight."
                )
            );
        }

        // A point that is past a kink only through rounding still belongs to the segment before it.
        double t = curve.ParameterAtStation(within);
        List<double> kinks = [];
        curve.AddBreaks(curve.ParameterAtStation(within - context.Tolerance.Coincidence), t, kinks);
        Transform3d frame =
            kinks.Count > 0 ? curve.FrameAt(kinks[0]) with { Origin = curve.PointAt(t) } : curve.FrameAt(t);
        return frame.Determinant > 0
            ? frame with
            {
                Origin = Curve
                    .UprightFrame(frame.Origin, frame.AxisX)
                    .Apply(OffsetOf(point) + (Vector3d.UnitX * (station - within))),
            }
            : throw new GeometryException("Its curve has no direction there.", point);
    }

    /// <summary>Along the tangent, to the left and up.</summary>
    public static Vector3d OffsetOf(IfcPointByDistanceExpression point) =>
        new(point.OffsetLongitudinal?.Value ?? 0, point.OffsetLateral?.Value ?? 0, point.OffsetVertical?.Value ?? 0);
}
