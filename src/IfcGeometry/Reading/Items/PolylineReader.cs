using IfcCodegen.Core;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Turns curves, edges and loops into polylines.</summary>
internal static class PolylineReader
{
    public static List<List<Vector3d>> Read(IfcRepresentationItem item, ShapeContext context) =>
        item switch
        {
            IfcCurve curve => [CurveReader.Read(curve, context).Tessellate(context.Tolerance)],
            IfcSegment segment => [CompositeCurveReader.Read(segment, context).Tessellate(context.Tolerance)],
            IfcEdge edge => [ReadEdge(edge, context)],
            IfcPath path => [.. path.EdgeList.Select(edge => ReadEdge(edge, context))],
            IfcEdgeLoop loop => [.. loop.EdgeList.Select(edge => ReadEdge(edge, context))],
            IfcPolyLoop loop =>
            [
                [.. PointReader.Read(loop.Polygon), .. loop.Polygon.Take(1).Select(point => PointReader.Read(point))],
            ],
            IfcAnnotationFillArea area =>
            [
                .. (area.InnerBoundaries ?? [])
                    .Prepend(area.OuterBoundary)
                    .SelectMany(boundary => Read(boundary, context)),
            ],
            _ => throw new GeometryException("This kind of item is not supported.", item),
        };

    private static List<Vector3d> ReadEdge(IfcEdge edge, ShapeContext context) =>
        EdgeReader.Read(edge, context).Tessellate(context.Tolerance);
}
