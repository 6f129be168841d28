using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Reading;
using IfcCodegen.Geometry.Surfaces;

namespace IfcCodegen.Checks.Standard.Sweeps;

internal sealed class PathsOnSurface : MeasuringRule<IfcSurfaceCurveSweptAreaSolid>
{
    /// <summary>The work of finding the nearest point of a surface.</summary>
    private const int StepsPerProjection = 500;

    public override string Code => "IfcSurfaceCurveSweptAreaSolid.IP2";

    public override string Requirement => "The directrix of a sweep lies on its reference surface.";

    public override string Explanation =>
        "The path of a swept solid is off the surface that should steer it, so programs may turn or shift its "
        + "cross-section differently. Report it to the maker of the exporter.";

    protected override void Check(IfcSurfaceCurveSweptAreaSolid instance, Measurer measurer)
    {
        ShapeContext reading = measurer.ReadingFor(instance);
        Curve path = SweptPath.Of(instance, reading);
        Surface surface = SurfaceReader.Read(instance.ReferenceSurface, reading);
        List<double> samples = path.Sample(reading.Tolerance, reading.Work);
        for (int i = 1; i < samples.Count; i++)
        {
            // A straight path may leave a curved surface between its ends.
            foreach (double parameter in (double[])[samples[i - 1], (samples[i - 1] + samples[i]) / 2, samples[i]])
            {
                reading.Work.Charge(StepsPerProjection);
                Vector3d point = path.PointAt(parameter);
                double distance = surface.DistanceTo(point);
                if (distance > reading.Tolerance.Coincidence)
                {
                    string message =
                        $"At {point} the directrix of {instance} is {Measurer.Format(distance)} "
                        + $"from {instance.ReferenceSurface}.";
                    measurer.Context.Report(instance, message);
                    return;
                }
            }
        }
    }
}
