using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Topology;

/// <summary>A rule that both vertices of an edge lie on the curve that carries it.</summary>
internal abstract class VerticesOnCurve<T> : MeasuringRule<T>
    where T : IfcEdge
{
    public sealed override string Explanation =>
        "An edge does not end on the curve that it is said to follow, so programs disagree on its shape and may "
        + "leave cracks. Export with a finer accuracy, or report it to the maker of the exporter.";

    /// <summary>A sentence on the first vertex that lies off the curve, or null.</summary>
    public string? FindStray(T edge, Measurer measurer)
    {
        if (edge is not { EdgeStart: IfcVertexPoint start, EdgeEnd: IfcVertexPoint end })
        {
            return null;
        }

        ShapeContext reading = measurer.ReadingFor(edge);
        (StepEntity carrier, Curve curve) = ReadCarrier(edge, reading);
        foreach (IfcVertexPoint vertex in new[] { start, end })
        {
            Vector3d point = EdgeReader.ReadVertex(vertex, reading);
            double distance = (curve.PointAt(curve.ParameterOf(point, measurer.Work)) - point).Length;
            if (distance > reading.Tolerance.Coincidence)
            {
                return $"The vertex {vertex} of {edge} lies {Measurer.Format(distance)} off {carrier}, "
                    + $"and the precision is {Measurer.Format(reading.Tolerance.Coincidence)}.";
            }
        }

        return null;
    }

    protected sealed override void Check(T instance, Measurer measurer)
    {
        if (FindStray(instance, measurer) is { } message)
        {
            measurer.Context.Report(instance, message);
        }
    }

    protected abstract (StepEntity Carrier, Curve Curve) ReadCarrier(T edge, ShapeContext reading);
}

internal sealed class VerticesOnEdgeCurve : VerticesOnCurve<IfcEdgeCurve>
{
    public override string Code => "IfcEdgeCurve.IP7";

    public override string Requirement => "The vertices of an edge curve lie on its curve.";

    protected override (StepEntity Carrier, Curve Curve) ReadCarrier(IfcEdgeCurve edge, ShapeContext reading) =>
        (edge.EdgeGeometry, CurveReader.Read(edge.EdgeGeometry, reading));
}

internal sealed class VerticesOnParentEdge : VerticesOnCurve<IfcSubedge>
{
    public override string Code => "IfcSubedge.IP2";

    public override string Requirement => "The vertices of a subedge lie on its parent edge.";

    protected override (StepEntity Carrier, Curve Curve) ReadCarrier(IfcSubedge edge, ShapeContext reading) =>
        (edge.ParentEdge, EdgeReader.Read(edge.ParentEdge, reading));
}
