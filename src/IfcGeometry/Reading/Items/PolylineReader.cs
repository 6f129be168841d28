using IfcCodegen.Core;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Turns curves, edges and loops into polylines.</summary>
internal static class PolylineReader
{
    public static List<List<Vector3d>> Read(IfcRepresentationItem item, ShapeContext context) => item switch
    {
        IfcCurve curve => [CurveReader.Read(curve, context).Tessellate(context.Tolerance)],
        IfcSegment segment => [CompositeCurveReader.Read(segment, context).Tessellate(context.Tolerance)],
        IfcEdge edge => [ReadEdge(edge, context)],
        IfcPath path => [.. path.EdgeList.Select(edge => ReadEdge(edge, context))],
        IfcEdgeLoop loop => [.. loop.EdgeList.Select(edge => ReadEdge(edge, context))],
        IfcPolyLoop loop => [[.. PointReader.Read(loop.Polygon), .. loop.Polygon.Take(1).Select(point => PointReader.Read(point))]],
        IfcAnnotationFillArea area => [.. (area.InnerBoundaries ?? []).Prepend(area.OuterBoundary).SelectMany(boundary => Read(boundary, context))],
        _ => throw new GeometryException("This kind of item is not supported.", item),
    };

    private static List<Vector3d> ReadEdge(IfcEdge edge, ShapeContext context)
    {
        using ShapeContext.Nesting nesting = context.Enter(edge);
        if (edge is IfcOrientedEdge oriented)
        {
            List<Vector3d> points = ReadEdge(oriented.EdgeElement, context);
            return oriented.Orientation.Value ? points : [.. Enumerable.Reverse(points)];
        }

        (Vector3d start, Vector3d end) = (PositionOf(edge.EdgeStart, context), PositionOf(edge.EdgeEnd, context));
        if ((edge is IfcSubedge part ? part.ParentEdge : edge) is not IfcEdgeCurve curved)
        {
            return [start, end];
        }

        Curves.Curve curve = CurveReader.Read(curved.EdgeGeometry, context);
        return curve.Trim(curve.ParameterOf(start), curve.ParameterOf(end), curved.SameSense.Value).Tessellate(context.Tolerance);
    }

    private static Vector3d PositionOf(IfcVertex vertex, ShapeContext context) =>
        vertex is IfcVertexPoint placed ? PointReader.Read(placed.VertexGeometry, context) : throw new GeometryException("It has no point.", vertex);
}
