using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Curves;

internal sealed class CoincidentSurfaceCurves : MeasuringRule<IfcSurfaceCurve>
{
    public override string Code => "IfcSurfaceCurve.IP1";

    public override string Requirement =>
        "The forms of a surface curve, in space and on its surfaces, have the same points.";

    public override string Explanation =>
        "An edge is described twice, and the two disagree, so faces may not meet along it. Report it to the maker "
        + "of the exporter.";

    protected override void Check(IfcSurfaceCurve instance, Measurer measurer)
    {
        ShapeContext reading = measurer.ReadingFor(instance);
        Curve spatial = CurveReader.Read(instance.Curve3D, reading);
        foreach (IfcPcurve pcurve in instance.AssociatedGeometry)
        {
            Curve drawn = CurveReader.Read(pcurve, reading);

            // Exporters pair a bounded form with an endless one, as the edge's vertices bound both.
            Vector3d? stray = null;
            if (spatial.IsBounded || !drawn.IsBounded)
            {
                stray = CurveComparison.FindStray(spatial, drawn, reading);
            }

            if (stray is null && drawn.IsBounded)
            {
                stray = CurveComparison.FindStray(drawn, spatial, reading);
            }

            if (stray is not null)
            {
                measurer.Context.Report(
                    instance,
                    $"Only one of {instance.Curve3D} and {pcurve} of {instance} passes {stray}."
                );
                return;
            }
        }
    }
}
