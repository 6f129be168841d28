using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Reads the curves whose lines and arcs name their points by index.</summary>
internal static class IndexedCurveReader
{
    public static Curve Read(IfcIndexedPolyCurve curve, WorkMeter work)
    {
        Vector3d[] points = PointReader.ReadList(curve.Points);
        work.Charge((long)points.Length * PointReader.StepsPerListedPoint);
        if (curve.Segments is not { Count: > 0 } segments)
        {
            if (points.Length < 2)
            {
                throw new GeometryException("It has fewer than two points.", curve);
            }

            return new Polyline(points);
        }

        var pieces = new Curve[segments.Count];
        for (int i = 0; i < pieces.Length; i++)
        {
            pieces[i] = ReadSegment(segments[i], points)
                ?? throw new GeometryException($"Its segment {i + 1} has the wrong number of points.", curve);
        }

        return pieces.Length == 1 ? pieces[0] : new CompositeCurve(pieces);
    }

    /// <summary>Null if the segment has the wrong number of points.</summary>
    private static Curve? ReadSegment(IfcSegmentIndexSelect segment, Vector3d[] points)
    {
        if (segment is IfcLineIndex line)
        {
            Vector3d[] corners = Pick(line.Value, points);
            return corners.Length >= 2 ? new Polyline(corners) : null;
        }

        Vector3d[] onArc = segment is IfcArcIndex arc ? Pick(arc.Value, points) : [];
        return onArc.Length == 3 ? Conic.ArcThrough(onArc[0], onArc[1], onArc[2]) : null;
    }

    private static Vector3d[] Pick(IEnumerable<IfcPositiveInteger> indices, Vector3d[] points) =>
        [.. indices.Select(index => Pick(index.Value, points))];

    private static Vector3d Pick(long index, Vector3d[] points)
    {
        if (index < 1 || index > points.Length)
        {
            throw new GeometryException($"It names point {index} of {points.Length}.");
        }

        return points[index - 1];
    }
}
