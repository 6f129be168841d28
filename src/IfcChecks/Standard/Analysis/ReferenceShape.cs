using IfcCodegen.Checks.Standard.LateBound;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Analysis;

/// <summary>The topology that stands for a structural item or activity.</summary>
internal static class ReferenceShape
{
    public static IEnumerable<IfcRepresentationItem> ItemsOf(StepEntity product)
    {
        IfcProductRepresentation? shape = product.LinkOf("Representation")?.As<IfcProductRepresentation>();
        return (shape?.Representations ?? []).SelectMany(representation => representation.Items);
    }

    /// <summary>The items of an activity, or if it has none, those of what it acts on.</summary>
    public static IEnumerable<IfcRepresentationItem> ItemsUnder(StepEntity activity)
    {
        StepEntity? relation = activity.Linked("AssignedToStructuralItem").FirstOrDefault();
        StepEntity? carrier = activity.LinkOf("Representation") is null
            ? relation?.LinkOf("RelatingElement")
            : activity;
        return carrier is null ? [] : ItemsOf(carrier);
    }

    /// <summary>The curve between an edge's vertices, in either direction. A plain edge is straight.</summary>
    public static Curve CurveOf(IfcEdge used, ShapeContext reading)
    {
        IfcEdge edge = used is IfcOrientedEdge oriented ? oriented.EdgeElement : used;
        Vector3d start = PointOf(edge.EdgeStart, reading);
        Vector3d end = PointOf(edge.EdgeEnd, reading);
        if (edge is not IfcEdgeCurve curved)
        {
            return new Polyline([start, end]);
        }

        Curve whole = CurveReader.Read(curved.EdgeGeometry, reading);
        return whole.Trim(
            whole.ParameterOf(start, reading.Work),
            whole.ParameterOf(end, reading.Work),
            curved.SameSense.Value
        );
    }

    private static Vector3d PointOf(IfcVertex vertex, ShapeContext reading)
    {
        if (vertex is not IfcVertexPoint placed)
        {
            throw new GeometryException("It has no point.", vertex);
        }

        return PointReader.Read(placed.VertexGeometry, reading);
    }
}
