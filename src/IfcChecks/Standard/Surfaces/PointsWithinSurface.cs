using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Reading;
using IfcCodegen.Geometry.Surfaces;

namespace IfcCodegen.Checks.Standard.Surfaces;

internal sealed class PointsWithinSurface : MeasuringRule<IfcPointOnSurface>
{
    public override string Code => "IfcPointOnSurface.IP1";

    public override string Requirement =>
        "The parameters of a point on a surface lie within the ranges of that surface.";

    public override string Explanation =>
        "A point is placed beyond the edge of its surface, so programs will put it in different places. Move it "
        + "onto the surface.";

    protected override void Check(IfcPointOnSurface instance, Measurer measurer)
    {
        ShapeContext reading = measurer.ReadingFor(instance);
        Surface basis = SurfaceReader.Read(instance.BasisSurface, reading);
        var given = new Vector2d(instance.PointParameterU.Value, instance.PointParameterV.Value);
        if (SurfaceChecks.FindOutside(given, basis, reading) is { } fault)
        {
            measurer.Context.Report(instance, $"{instance} lies at {fault}, outside {instance.BasisSurface}.");
        }
    }
}
