using IfcCodegen.Core;

namespace IfcCodegen.Buildings;

/// <summary>Splits the curves that are given by their points into legs.</summary>
internal static class Legs
{
    /// <summary>
    /// Two points for each straight leg and three for each arc. None for another kind of curve, or a faulty index.
    /// </summary>
    public static List<Triple[]> Of(IfcCurve curve)
    {
        if (curve is IfcPolyline polyline)
        {
            return Between([.. polyline.Points.Select(Frame.PointOf)]);
        }

        if (curve is not IfcIndexedPolyCurve indexed)
        {
            return [];
        }

        Triple[] points = PointsOf(indexed.Points);
        if (indexed.Segments is not { Count: > 0 } segments)
        {
            return Between(points);
        }

        List<Triple[]> legs = [];
        foreach (IfcSegmentIndexSelect segment in segments)
        {
            IReadOnlyList<StepValue> indices = segment.ToStepValue().AsList();
            if (indices.Any(index => index.AsInteger() < 1 || index.AsInteger() > points.Length))
            {
                return [];
            }

            Triple[] picked = [.. indices.Select(index => points[index.AsInteger() - 1])];
            legs.AddRange(segment is IfcArcIndex && picked.Length == 3 ? [picked] : Between(picked));
        }

        return legs;
    }

    private static List<Triple[]> Between(Triple[] corners) =>
        [.. corners.Zip(corners.Skip(1), (start, end) => new[] { start, end })];

    private static Triple[] PointsOf(IfcCartesianPointList list)
    {
        IList<IList<IfcLengthMeasure>> rows = list switch
        {
            IfcCartesianPointList3D spatial => spatial.CoordList,
            IfcCartesianPointList2D flat => flat.CoordList,
            _ => [],
        };
        return [.. rows.Select(row => Triple.Of(row.Select(x => x.Value)))];
    }
}
