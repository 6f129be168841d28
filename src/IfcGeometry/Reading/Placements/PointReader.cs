using IfcCodegen.CompilerServices;
using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Points and directions. Those of a plane get a Z of zero.</summary>
internal static class PointReader
{
    /// <summary>The work of reading one row of a point list.</summary>
    public const int StepsPerListedPoint = 5;

    /// <summary>The work of reading a point that is an instance.</summary>
    private const int StepsPerPoint = 10;

    public static Vector3d Read(IfcPoint point, ShapeContext context)
    {
        if (point is IfcCartesianPoint cartesian)
        {
            return Read(cartesian);
        }

        using ShapeContext.Nesting nesting = context.Enter(point);
        return point switch
        {
            IfcPointByDistanceExpression along => LinearPlacementReader.FrameAt(along, context).Origin,
            IfcPointOnSurface onSurface => SurfaceReader.ReadPoint(onSurface, context),
            IfcPointOnCurve onCurve => OnCurve(onCurve, context),
            _ => throw new GeometryException("This kind of point is not supported.", point),
        };
    }

    public static Vector3d Read(IfcCartesianPoint point)
    {
        bool isInModel = RecordTable.TryLocate(point, out RecordTable records, out int row);
        if (isInModel && PointRecords.TryReadPoint(records, row, out Vector3d position))
        {
            return position;
        }

        return Coordinates(point.Coordinates, point);
    }

    public static Vector3d[] Read(IfcPolyline polyline, WorkMeter work)
    {
        if (PointRecords.TryReadPoints(polyline) is not { } points)
        {
            return Read(polyline.Points, work);
        }

        work.Charge((long)points.Length * StepsPerPoint);
        return points;
    }

    public static Vector3d[] Read(IList<IfcCartesianPoint> points, WorkMeter? work = null)
    {
        work?.Charge((long)points.Count * StepsPerPoint);
        var read = new Vector3d[points.Count];
        for (int i = 0; i < read.Length; i++)
        {
            read[i] = Read(points[i]);
        }

        return read;
    }

    /// <summary>Of length one.</summary>
    public static Vector3d Direction(IfcDirection direction)
    {
        bool isInModel = RecordTable.TryLocate(direction, out RecordTable records, out int row);
        if (isInModel && PointRecords.TryReadDirection(records, row, out Vector3d unit))
        {
            return unit;
        }

        return CheckedDirection(direction);
    }

    private static Vector3d CheckedDirection(IfcDirection direction)
    {
        IList<IfcReal> ratios = direction.DirectionRatios;
        int count = ratios.Count;
        if (count is not (2 or 3))
        {
            throw new GeometryException($"It has {count} ratios, not two or three.", direction);
        }

        var vector = new Vector3d(ratios[0].Value, ratios[1].Value, count == 3 ? ratios[2].Value : 0);
        double length = vector.Length;
        if (length is not (> 0 and < double.PositiveInfinity))
        {
            throw new GeometryException("Its length is zero or out of range.", direction);
        }

        return vector / length;
    }

    public static Vector3d? OptionalDirection(IfcDirection? direction) =>
        direction is null ? null : Direction(direction);

    public static Vector3d[] ReadList(IfcCartesianPointList list)
    {
        IList<IList<IfcLengthMeasure>> rows = list switch
        {
            IfcCartesianPointList3D spatial => spatial.CoordList,
            IfcCartesianPointList2D flat => flat.CoordList,
            _ => throw new GeometryException("This kind of point list is not supported.", list),
        };
        var points = new Vector3d[rows.Count];
        for (int i = 0; i < points.Length; i++)
        {
            points[i] = Coordinates(rows[i], list);
        }

        return points;
    }

    private static Vector3d Coordinates(IList<IfcLengthMeasure> values, StepEntity owner) =>
        values.Count switch
        {
            3 => new Vector3d(Checked(values[0], owner), Checked(values[1], owner), Checked(values[2], owner)),
            2 => new Vector3d(Checked(values[0], owner), Checked(values[1], owner), 0),
            1 => new Vector3d(Checked(values[0], owner), 0, 0),
            _ => throw new GeometryException($"A point has {values.Count} coordinates.", owner),
        };

    private static double Checked(IfcLengthMeasure coordinate, StepEntity owner) =>
        StatedNumber.Checked(coordinate.Value, "coordinate", owner);

    private static Vector3d OnCurve(IfcPointOnCurve point, ShapeContext context)
    {
        Curve curve = context.Curves.Read(point.BasisCurve, context);
        double parameter = StatedNumber.Checked(point.PointParameter.Value, "parameter", point);
        return curve.PointAt(curve.FromAngleUnit(parameter, context.Radians));
    }
}
