using IfcCodegen.Checks.Measuring;
using IfcCodegen.Checks.Standard.LateBound;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Analysis;

internal sealed class SamplesOnIsocontours : MeasuringRule<StepEntity>
{
    public override string Code => "IfcStructuralSurfaceReaction.IP4";

    public override IfcReleases Releases => IfcReleases.Ifc4 | IfcReleases.Ifc4x3;

    public override string Requirement =>
        "An ISOCONTOUR reaction has one sample for each of its contours, located on just one of them.";

    public override string Explanation =>
        "The values of a result cannot be matched to its contour lines, so they may be shown on the wrong ones. "
        + "Report it to the maker of the exporter.";

    protected override void Check(StepEntity instance, Measurer measurer)
    {
        if (AppliedLoad.Of(instance) is not { Distribution: "ISOCONTOUR" } load)
        {
            return;
        }

        List<IfcRepresentationItem> contours = [.. ReferenceShape.ItemsOf(instance).Where(item => item is not IfcFace)];
        if (load.SampleCount != contours.Count || !load.HasLocations(2))
        {
            string message =
                $"{instance} needs {contours.Count} samples in {load.Record}, with locations of two coordinates.";
            measurer.Context.Report(instance, message);
            return;
        }

        // Only on a plane are the parameters of a contour the local coordinates of a sample.
        if (!contours.TrueForAll(contour => contour is IfcPcurve { BasisSurface: IfcPlane }))
        {
            return;
        }

        ShapeContext reading = measurer.ReadingFor(contours[0]);
        List<Curve> curves = contours.ConvertAll(contour =>
            CurveReader.Read(((IfcPcurve)contour).ReferenceCurve, reading)
        );
        foreach (double[] location in load.Locations)
        {
            reading.Work.Charge(curves.Count);
            var point = new Vector3d(location[0], location[1], 0);
            int count = curves.Count(curve =>
                (curve.PointAt(curve.ParameterOf(point, reading.Work)) - point).Length <= reading.Tolerance.Coincidence
            );
            if (count != 1)
            {
                measurer.Context.Report(instance, $"The sample of {instance} at {point.XY} lies on {count} contours.");
                return;
            }
        }
    }

    protected override IEnumerable<StepEntity> Select(Measurer measurer) =>
        measurer.Context.InstancesOf(AppliedLoad.SurfaceReactions);
}
