using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Reading;
using IfcCodegen.Geometry.Surfaces;

namespace IfcCodegen.Checks.Standard.Topology;

internal sealed class BoundsOnSurface : MeasuringRule<IfcFaceSurface>
{
    /// <summary>Where an edge is probed between its vertices. Uneven, so that symmetry hides no fault.</summary>
    private static readonly double[] ProbedParts = [0.23, 0.5, 0.81];

    /// <summary>The work of searching a surface for its nearest point.</summary>
    private const int StepsPerProbe = 200;

    public override string Code => "IfcFaceSurface.IP7";

    public override string Requirement => "The vertices and edges of a face surface lie on its surface.";

    public override string Explanation =>
        "The boundary of a face is not on the surface that the face is said to follow, so programs disagree on its "
        + "shape and may leave cracks. Export with a finer accuracy, or report it to the maker of the exporter.";

    protected override void Check(IfcFaceSurface instance, Measurer measurer)
    {
        ShapeContext reading = measurer.ReadingFor(instance);
        List<Probe> probes = [];
        foreach (IfcFaceBound bound in instance.Bounds)
        {
            AddProbes(bound.Bound, probes, reading);
        }

        if (probes.Count == 0)
        {
            return;
        }

        // The loops trim the surface, so a swept one counts as far as they reach.
        Surface stated = SurfaceReader.Read(instance.FaceSurface, reading);
        Surface surface = stated.FittedTo(probes.ConvertAll(probe => probe.Point));
        foreach ((StepEntity source, Vector3d point, IfcEdge? edge) in probes)
        {
            measurer.Work.Charge(StepsPerProbe);
            double distance = surface.DistanceTo(point);
            if (distance > reading.Tolerance.Coincidence && !MissesOwnCurve(edge, measurer))
            {
                measurer.Context.Report(
                    instance,
                    $"At {point}, {source} lies {Measurer.Format(distance)} off the surface of {instance}, "
                        + $"and the precision is {Measurer.Format(reading.Tolerance.Coincidence)}."
                );
                return;
            }
        }
    }

    private static void AddProbes(IfcLoop loop, List<Probe> probes, ShapeContext reading)
    {
        switch (loop)
        {
            case IfcPolyLoop polygon:
                probes.AddRange(polygon.Polygon.Select(point => new Probe(point, PointReader.Read(point))));
                break;
            case IfcVertexLoop { LoopVertex: IfcVertexPoint apex }:
                probes.Add(new Probe(apex, EdgeReader.ReadVertex(apex, reading)));
                break;
            case IfcEdgeLoop edges:
                foreach (IfcOrientedEdge use in edges.EdgeList)
                {
                    AddProbes(use.EdgeElement, probes, reading);
                }

                break;
        }
    }

    private static void AddProbes(IfcEdge edge, List<Probe> probes, ShapeContext reading)
    {
        if (edge is not { EdgeStart: IfcVertexPoint start, EdgeEnd: IfcVertexPoint end })
        {
            return;
        }

        probes.Add(new Probe(start, EdgeReader.ReadVertex(start, reading), edge));
        probes.Add(new Probe(end, EdgeReader.ReadVertex(end, reading), edge));
        Curve curve = EdgeReader.Read(edge, reading);
        foreach (double part in ProbedParts)
        {
            Vector3d point = curve.PointAt(curve.Start + (part * (curve.End - curve.Start)));
            probes.Add(new Probe(edge, point, edge));
        }
    }

    /// <summary>IfcEdgeCurve.IP7 reports such an edge, which has no one course to hold against the surface.</summary>
    private static bool MissesOwnCurve(IfcEdge? edge, Measurer measurer) =>
        edge is IfcEdgeCurve curved && new VerticesOnEdgeCurve().FindStray(curved, measurer) is not null;

    private readonly record struct Probe(StepEntity Source, Vector3d Point, IfcEdge? Edge = null);
}
