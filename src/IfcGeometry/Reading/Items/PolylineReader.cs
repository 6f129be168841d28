using IfcCodegen.Core;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Turns curves, edges and loops into polylines.</summary>
internal static class PolylineReader
{
    public static List<List<Vector3d>> Read(IfcRepresentationItem item, ShapeContext context) =>
        item switch
        {
            IfcCurve curve => [CurveReader.Read(curve, context).Tessellate(context.Tolerance, context.Work)],
            IfcSegment segment =>
            [
                CompositeCurveReader.Read(segment, context).Tessellate(context.Tolerance, context.Work),
            ],
            IfcEdge edge => [ReadEdge(edge, context)],
            IfcPath path => [.. path.EdgeList.Select(edge => ReadEdge(edge, context))],
            IfcEdgeLoop loop => [.. loop.EdgeList.Select(edge => ReadEdge(edge, context))],
            IfcPolyLoop loop => [ReadClosed(loop)],
            IfcAnnotationFillArea area => ReadBoundaries(area, context),
            _ => throw new GeometryException("This kind of item is not supported.", item),
        };

    private static List<Vector3d> ReadClosed(IfcPolyLoop loop)
    {
        List<Vector3d> points = [.. PointReader.Read(loop.Polygon)];
        if (points.Count > 0)
        {
            points.Add(points[0]);
        }

        return points;
    }

    private static List<List<Vector3d>> ReadBoundaries(IfcAnnotationFillArea area, ShapeContext context)
    {
        IList<IfcCurve> inner = area.InnerBoundaries ?? [];
        List<List<Vector3d>> lines = Read(area.OuterBoundary, context);
        foreach (IfcCurve boundary in inner)
        {
            lines.AddRange(Read(boundary, context));
        }

        return lines;
    }

    private static List<Vector3d> ReadEdge(IfcEdge edge, ShapeContext context) =>
        EdgeReader.Read(edge, context).Tessellate(context.Tolerance, context.Work);
}
