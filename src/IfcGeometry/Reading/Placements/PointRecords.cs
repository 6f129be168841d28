using System.Runtime.CompilerServices;
using IfcCodegen.CompilerServices;
using IfcCodegen.Core;
using IfcCodegen.Metadata;

namespace IfcCodegen.Geometry.Reading;

/// <summary>
/// Reads points and directions by their rows, without an object for each. It gives false for whatever is not sound,
/// which <see cref="PointReader"/> then reads again to name the fault.
/// </summary>
internal static class PointRecords
{
    private const int MaxCoordinates = 3;
    private const int UsualPolylinePoints = 16;

    private static readonly EntityType Point = CoreNames.Entity(nameof(IfcCartesianPoint));
    private static readonly EntityType Direction = CoreNames.Entity(nameof(IfcDirection));
    private static readonly EntityAttribute Coordinates = Point.Attribute(nameof(IfcCartesianPoint.Coordinates));
    private static readonly EntityAttribute Ratios = Direction.Attribute(nameof(IfcDirection.DirectionRatios));
    private static readonly EntityAttribute PolylinePoints = CoreNames
        .Entity(nameof(IfcPolyline))
        .Attribute(nameof(IfcPolyline.Points));

    [MethodImpl(Jit.OptimizeAtOnce)]
    public static bool TryReadPoint(RecordTable records, int row, out Vector3d point)
    {
        int count = ReadVector(records, row, Point, Coordinates, out point);
        return count > 0
            && StatedNumber.IsInRange(point.X)
            && StatedNumber.IsInRange(point.Y)
            && StatedNumber.IsInRange(point.Z);
    }

    /// <summary>Of length one.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static bool TryReadDirection(RecordTable records, int row, out Vector3d direction)
    {
        int count = ReadVector(records, row, Direction, Ratios, out Vector3d vector);
        double length = vector.Length;
        direction = vector / length;
        return count > 1 && length is > 0 and < double.PositiveInfinity;
    }

    /// <summary>Null unless all points are sound.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static Vector3d[]? TryReadPoints(IfcPolyline polyline)
    {
        var rows = new List<int>(UsualPolylinePoints);
        if (!RecordTable.TryLocate(polyline, out RecordTable records, out int row))
        {
            return null;
        }

        if (!records.TryReadRows(row, PolylinePoints, rows))
        {
            return null;
        }

        var points = new Vector3d[rows.Count];
        for (int i = 0; i < points.Length; i++)
        {
            if (!TryReadPoint(records, rows[i], out points[i]))
            {
                return null;
            }
        }

        return points;
    }

    /// <summary>Gives the number of coordinates, or zero if they cannot be read.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private static int ReadVector(
        RecordTable records,
        int row,
        EntityType entity,
        EntityAttribute attribute,
        out Vector3d vector
    )
    {
        vector = default;
        if (row == RecordTable.NoRow || records.TypeAt(row) != entity)
        {
            return 0;
        }

        Span<double> numbers = stackalloc double[MaxCoordinates] { 0, 0, 0 };
        bool isRead = records.TryReadNumbers(row, attribute, numbers, out int count);
        vector = new Vector3d(numbers[0], numbers[1], numbers[2]);
        return isRead ? count : 0;
    }
}
