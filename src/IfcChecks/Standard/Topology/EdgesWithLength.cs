using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Topology;

/// <param name="ofEdgeCurves">Whether it is the proposition of IfcEdgeCurve, or that of all other edges.</param>
internal sealed class EdgesWithLength(bool ofEdgeCurves) : MeasuringRule<IfcEdge>
{
    public override string Code => ofEdgeCurves ? "IfcEdgeCurve.IP2" : "IfcEdge.IP2";

    public override string Requirement => "An edge has a length.";

    public override string Explanation =>
        "An edge starts and ends at the same place without going anywhere, so its faces or its member may be lost "
        + "in other programs. Remove the tiny edge from the model.";

    protected override void Check(IfcEdge instance, Measurer measurer)
    {
        bool isEdgeCurve = instance is IfcEdgeCurve;
        if (instance is IfcOrientedEdge || isEdgeCurve != ofEdgeCurves)
        {
            return;
        }

        if (instance is not { EdgeStart: IfcVertexPoint first, EdgeEnd: IfcVertexPoint last })
        {
            return;
        }

        ShapeContext reading = measurer.ReadingFor(instance);
        Vector3d start = EdgeReader.ReadVertex(first, reading);
        Vector3d end = EdgeReader.ReadVertex(last, reading);
        bool endsCoincide = (end - start).Length < reading.Tolerance.Coincidence;
        if (endsCoincide && EdgeReader.CurvedPart(instance, start, end, reading) is null)
        {
            measurer.Context.Report(instance, $"{instance} has no length: it starts and ends at {start}.");
        }
    }
}
