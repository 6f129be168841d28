using IfcCodegen.Checks.Measuring;
using IfcCodegen.Checks.Standard.LateBound;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Polygons;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Analysis;

internal sealed class SamplesOnSurface : MeasuringRule<StepEntity>
{
    public override string Code => "IfcStructuralLoadConfiguration.IP3";

    public override IfcReleases Releases => IfcReleases.Ifc4 | IfcReleases.Ifc4x3;

    public override string Requirement => "The samples of a load on a plane face lie within its bounds.";

    public override string Explanation =>
        "A load or result lies beyond the member that it belongs to, so an analysis program may drop it. Check "
        + "its position and the unit of length.";

    protected override void Check(StepEntity instance, Measurer measurer)
    {
        // The propositions of the activity report locations of the wrong form.
        if (AppliedLoad.Of(instance) is not { } load || !load.HasLocations(2))
        {
            return;
        }

        if (ReferenceShape.ItemsUnder(instance).ToList() is not [IfcFaceSurface { FaceSurface: IfcPlane plane } face])
        {
            return;
        }

        ShapeContext reading = measurer.ReadingFor(face);
        Transform3d intoPlane = PlacementReader.Read(plane.Position, reading).Inverse();
        List<Chord> edges = [.. face.Bounds.SelectMany(bound => ChordsOf(bound.Bound, reading))];
        edges = edges.ConvertAll(edge => new Chord(intoPlane.Apply(edge.Start), intoPlane.Apply(edge.End)));
        foreach (double[] location in load.Locations)
        {
            reading.Work.Charge(edges.Count);
            var point = new Vector2d(location[0], location[1]);
            bool isInside = edges.Count(edge => Loops.PassesToTheRight(edge.Start.XY, edge.End.XY, point)) % 2 == 1;
            if (!isInside && !edges.Exists(edge => edge.DistanceTo(point.At(0)) <= reading.Tolerance.Deflection))
            {
                measurer.Context.Report(
                    instance,
                    $"{load.Record} of {instance} has a sample at {point}, outside {face}."
                );
                return;
            }
        }
    }

    protected override IEnumerable<StepEntity> Select(Measurer measurer) =>
        [
            .. measurer.Context.InstancesOf(AppliedLoad.SurfaceActions),
            .. measurer.Context.InstancesOf(AppliedLoad.SurfaceReactions),
        ];

    private static IEnumerable<Chord> ChordsOf(IfcLoop loop, ShapeContext reading) =>
        loop switch
        {
            IfcPolyLoop { Polygon: [var first, ..] points } => CurveChecks.ChordsThrough(
                PointReader.Read([.. points, first]),
                reading
            ),
            IfcEdgeLoop edges => edges.EdgeList.SelectMany(edge =>
                CurveChecks.ChordsOf(ReferenceShape.CurveOf(edge, reading), reading)
            ),
            _ => [],
        };
}
