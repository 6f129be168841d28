using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Vertices, edges and paths.</summary>
internal static class EdgeReader
{
    public static Vector3d ReadVertex(IfcVertex vertex, ShapeContext context) =>
        vertex is IfcVertexPoint point
            ? PointReader.Read(point.VertexGeometry, context)
            : throw new GeometryException("It has no position.", vertex);

    /// <summary>The edge that an oriented edge stands for, and whether they run the same way.</summary>
    public static (IfcEdge Edge, bool Forward) Unoriented(IfcEdge edge, ShapeContext context)
    {
        if (edge is not IfcOrientedEdge oriented)
        {
            return (edge, true);
        }

        using ShapeContext.Nesting nesting = context.Enter(edge);
        (IfcEdge element, bool forward) = Unoriented(oriented.EdgeElement, context);
        return (element, forward == oriented.Orientation.Value);
    }

    /// <summary>The curve from an edge's start to its end.</summary>
    public static Curve Read(IfcEdge edge, ShapeContext context)
    {
        (IfcEdge element, bool forward) = Unoriented(edge, context);
        (Vector3d start, Vector3d end) = (ReadVertex(element.EdgeStart, context), ReadVertex(element.EdgeEnd, context));
        Curve curve = CurvedPart(element, start, end, context) ?? new Polyline([start, end]);
        return forward ? curve : curve.Reversed();
    }

    /// <summary>The part of its curve between two points, or null if the edge is straight.</summary>
    public static Curve? CurvedPart(IfcEdge edge, Vector3d start, Vector3d end, ShapeContext context)
    {
        using ShapeContext.Nesting nesting = context.Enter(edge);
        return edge switch
        {
            IfcEdgeCurve
            {
                EdgeGeometry: IfcLine or IfcPolyline { Points.Count: 2 } or IfcTrimmedCurve { BasisCurve: IfcLine }
            } => null,
            IfcEdgeCurve curved => Between(
                CurveReader.Read(curved.EdgeGeometry, context),
                start,
                end,
                curved.SameSense.Value,
                context.Tolerance
            ),
            IfcSubedge part => Between(Read(part.ParentEdge, context), start, end, sense: true, context.Tolerance),
            _ => null,
        };
    }

    private static Curve? Between(Curve curve, Vector3d start, Vector3d end, bool sense, Tolerance tolerance)
    {
        double from = curve.ParameterOf(start);
        if ((end - start).Length > tolerance.Coincidence)
        {
            return curve.ParameterOf(end) is var to && to != from ? curve.Trim(from, to, sense) : null;
        }

        if (curve.IsClosed)
        {
            return curve.Trim(from, from, sense);
        }

        // Rounding leaves a gap in many a curve that is meant to close.
        bool closes =
            curve.IsBounded
            && (curve.PointAt(curve.End) - curve.PointAt(curve.Start)).Length
                <= Math.Min(tolerance.Deflection, curve.Length / 100);
        return !closes ? null
            : sense ? curve
            : curve.Reversed();
    }
}
