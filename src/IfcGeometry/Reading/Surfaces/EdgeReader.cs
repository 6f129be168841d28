using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Vertices, edges and paths.</summary>
internal static class EdgeReader
{
    /// <summary>How many times as long as the gap between its ends a curve must be to count as closed.</summary>
    private const double MinLengthInGaps = 100;

    public static Vector3d ReadVertex(IfcVertex vertex, ShapeContext context)
    {
        if (vertex is not IfcVertexPoint point)
        {
            throw new GeometryException("It has no position.", vertex);
        }

        return PointReader.Read(point.VertexGeometry, context);
    }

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
        Vector3d start = ReadVertex(element.EdgeStart, context);
        Vector3d end = ReadVertex(element.EdgeEnd, context);
        Curve curve = CurvedPart(element, start, end, context) ?? new Polyline([start, end]);
        return forward ? curve : curve.Reversed();
    }

    /// <summary>The part of its curve between two points, or null if the edge is straight.</summary>
    public static Curve? CurvedPart(IfcEdge edge, Vector3d start, Vector3d end, ShapeContext context)
    {
        using ShapeContext.Nesting nesting = context.Enter(edge);
        switch (edge)
        {
            case IfcEdgeCurve curved when !IsStraight(curved.EdgeGeometry):
                Curve curve = CurveReader.Read(curved.EdgeGeometry, context);
                return Between(edge, curve, start, end, curved.SameSense.Value, context);
            case IfcSubedge part:
                Curve parent = Read(part.ParentEdge, context);
                return Between(edge, parent, start, end, sense: true, context);
            default:
                return null;
        }
    }

    private static bool IsStraight(IfcCurve curve) =>
        curve is IfcLine or IfcPolyline { Points.Count: 2 } or IfcTrimmedCurve { BasisCurve: IfcLine };

    private static Curve? Between(
        IfcEdge edge,
        Curve curve,
        Vector3d start,
        Vector3d end,
        bool sense,
        ShapeContext context
    )
    {
        Tolerance tolerance = context.Tolerance;
        double from = curve.ParameterOf(start);
        if ((end - start).Length > tolerance.Coincidence)
        {
            double to = curve.ParameterOf(end);
            return to == from ? null : curve.Trim(from, to, sense);
        }

        if (curve.IsClosed)
        {
            return curve.Trim(from, from, sense);
        }

        if (!NearlyCloses(curve, tolerance))
        {
            return null;
        }

        context.NoteRepair(edge, "It ends where it starts, and the small gap in its curve is closed.");
        return sense ? curve : curve.Reversed();
    }

    /// <summary>Rounding leaves a gap in many curves that are meant to close.</summary>
    private static bool NearlyCloses(Curve curve, Tolerance tolerance)
    {
        if (!curve.IsBounded)
        {
            return false;
        }

        double gap = (curve.PointAt(curve.End) - curve.PointAt(curve.Start)).Length;
        return gap <= Math.Min(tolerance.Deflection, curve.Length / MinLengthInGaps);
    }
}
