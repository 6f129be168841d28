using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Curves;

internal sealed class SurfaceCurvesInOneSense : MeasuringRule<IfcSurfaceCurve>
{
    public override string Code => "IfcSurfaceCurve.IP2";

    public override string Requirement =>
        "The forms of a surface curve, in space and on its surfaces, run the same way.";

    public override string Explanation =>
        "An edge is described twice, in opposite directions, so a face may be turned or cut wrongly. Report it to "
        + "the maker of the exporter.";

    protected override void Check(IfcSurfaceCurve instance, Measurer measurer)
    {
        ShapeContext reading = measurer.ReadingFor(instance);
        Curve spatial = CurveReader.Read(instance.Curve3D, reading);
        foreach (IfcPcurve pcurve in instance.AssociatedGeometry)
        {
            Curve drawn = CurveReader.Read(pcurve, reading);

            // The middle of the first chord is at no corner, so both curves have one tangent there.
            double parameter = CurveComparison.Probes(drawn, reading)[1];
            Vector3d point = drawn.PointAt(parameter);
            double nearest = spatial.ParameterOf(point, reading.Work);
            bool isShared = (spatial.PointAt(nearest) - point).Length <= reading.Tolerance.Coincidence;
            if (isShared && Vector3d.Dot(drawn.TangentAt(parameter), spatial.TangentAt(nearest)) < 0)
            {
                measurer.Context.Report(
                    instance,
                    $"{pcurve} of {instance} runs against {instance.Curve3D} at {point}."
                );
                return;
            }
        }
    }
}
