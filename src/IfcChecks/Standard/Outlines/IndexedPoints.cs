using IfcCodegen.Core;
using IfcCodegen.Geometry;

namespace IfcCodegen.Checks.Standard.Outlines;

/// <summary>The points of an indexed curve by their numbers, from 1. Many curves may share one list.</summary>
internal readonly struct IndexedPoints(IfcIndexedPolyCurve curve)
{
    private readonly IList<IList<IfcLengthMeasure>> _rows = curve.Points switch
    {
        IfcCartesianPointList3D spatial => spatial.CoordList,
        IfcCartesianPointList2D flat => flat.CoordList,
        _ => throw new GeometryException("This kind of point list is not supported.", curve.Points),
    };

    public int Count => _rows.Count;

    public static long[] NumbersOf(IfcSegmentIndexSelect segment) =>
        segment switch
        {
            IfcLineIndex line => [.. line.Value.Select(index => index.Value)],
            IfcArcIndex arc => [.. arc.Value.Select(index => index.Value)],
            _ => [],
        };

    public bool Has(long number) => number >= 1 && number <= Count;

    public Vector3d At(long number)
    {
        IList<IfcLengthMeasure> row = _rows[(int)number - 1];
        if (row.Count is not (2 or 3))
        {
            throw new GeometryException($"Point {number} has {row.Count} coordinates.", curve.Points);
        }

        return new Vector3d(row[0].Value, row[1].Value, row.Count == 3 ? row[2].Value : 0);
    }
}
