using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Points and placements that are given by a distance along a curve.</summary>
internal static class LinearPlacementReader
{
    // Stations are often rounded to the millimetre, and so overshoot the end a little.
    private const double MaxOvershootInMetres = 0.001;

    /// <summary>The placement's axes are relative to the curve's frame.</summary>
    public static Transform3d Read(IfcAxis2PlacementLinear placement, ShapeContext context)
    {
        using ShapeContext.Nesting nesting = context.Enter(placement);
        if (placement.Location is not IfcPointByDistanceExpression point)
        {
            throw new GeometryException("Its location is not a distance along a curve.", placement);
        }

        Transform3d frame = FrameAt(point, context);
        Vector3d up = PointReader.OptionalDirection(placement.Axis) ?? Vector3d.UnitZ;
        Vector3d? towardsX = PointReader.OptionalDirection(placement.RefDirection);
        PlacementReader.CheckAxes(placement, up, towardsX, context);
        return frame * PlacementReader.Frame(default, up, towardsX);
    }

    /// <summary>
    /// The curve's frame at the distance, moved to the point. The frame rolls with any cant, and the offsets do not.
    /// </summary>
    public static Transform3d FrameAt(IfcPointByDistanceExpression point, ShapeContext context)
    {
        Curve curve = context.Curves.Read(point.BasisCurve, context);
        CurveMeasure along = CurveMeasure.Of(point.DistanceAlong);
        StatedNumber.Checked(along.Value, "DistanceAlong", point);
        double station = along.IsParameter ? curve.StationAt(along.ParameterOn(curve, context)) : along.Value;
        double within = WithinEnds(curve, station);
        double metresPastEnd = Math.Abs(station - within) * context.Metres;
        if (metresPastEnd > MaxOvershootInMetres)
        {
            context.Report(
                point,
                Wording.Of($"It lies {metresPastEnd:G4} m past an end of its curve, which was continued straight.")
            );
        }

        Transform3d frame = FrameAtStation(curve, within, context.Tolerance);
        if (frame.Determinant is not > 0)
        {
            throw new GeometryException("Its curve has no direction there.", point);
        }

        Vector3d offset = OffsetOf(point) + (Vector3d.UnitX * (station - within));
        return frame with { Origin = Curve.UprightFrame(frame.Origin, frame.AxisX).Apply(offset) };
    }

    /// <summary>Along the tangent, to the left and up.</summary>
    public static Vector3d OffsetOf(IfcPointByDistanceExpression point) =>
        new(point.OffsetLongitudinal?.Value ?? 0, point.OffsetLateral?.Value ?? 0, point.OffsetVertical?.Value ?? 0);

    private static double WithinEnds(Curve curve, double station)
    {
        if (!curve.IsBounded || curve.Period is not null)
        {
            return station;
        }

        return Math.Min(Math.Max(station, curve.StationAt(curve.Start)), curve.StationAt(curve.End));
    }

    private static Transform3d FrameAtStation(Curve curve, double station, Tolerance tolerance)
    {
        // A point that is past a kink only through rounding still belongs to the segment before it.
        double t = curve.ParameterAtStation(station);
        List<double> kinks = [];
        curve.AddBreaks(curve.ParameterAtStation(station - tolerance.Coincidence), t, kinks);
        return kinks.Count > 0 ? curve.FrameAt(kinks[0]) with { Origin = curve.PointAt(t) } : curve.FrameAt(t);
    }
}
