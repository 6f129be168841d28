using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Reading;

internal static class IndexedCurveReader
{
    public static Curve Read(IfcIndexedPolyCurve curve)
    {
        Vector3d[] points = PointReader.ReadList(curve.Points);
        if (curve.Segments is not { Count: > 0 } segments)
        {
            return points.Length >= 2
                ? new Polyline(points)
                : throw new GeometryException("It has fewer than two points.", curve);
        }

        var pieces = new Curve[segments.Count];
        for (int i = 0; i < pieces.Length; i++)
        {
            pieces[i] = segments[i] switch
            {
                IfcLineIndex line when Pick(line.Value, points) is { Length: >= 2 } picked => new Polyline(picked),
                IfcArcIndex arc when Pick(arc.Value, points) is [var start, var middle, var end] => Conic.ArcThrough(
                    start,
                    middle,
                    end
                ),
                _ => throw new GeometryException($"Its segment {i + 1} has the wrong number of points.", curve),
            };
        }

        return pieces is [var only] ? only : new CompositeCurve(pieces);
    }

    private static Vector3d[] Pick(IEnumerable<IfcPositiveInteger> indices, Vector3d[] points) =>
        [
            .. indices.Select(index =>
                index.Value >= 1 && index.Value <= points.Length
                    ? points[index.Value - 1]
                    : throw new GeometryException($"It names point {index.Value} of {points.Length}.")
            ),
        ];
}
