using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Reading;
using IfcCodegen.Geometry.Surfaces;

namespace IfcCodegen.Checks.Standard.Surfaces;

internal sealed class TrimsWithinSurface : MeasuringRule<IfcRectangularTrimmedSurface>
{
    public override string Code => "IfcRectangularTrimmedSurface.IP1";

    public override string Requirement => "A trimmed surface lies within the surface that it is cut from.";

    public override string Explanation =>
        "A surface is cut beyond its own edge, so programs may shrink, extend or drop it. Report it to the maker "
        + "of the exporter.";

    protected override void Check(IfcRectangularTrimmedSurface instance, Measurer measurer)
    {
        ShapeContext reading = measurer.ReadingFor(instance);
        Surface basis = SurfaceReader.Read(instance.BasisSurface, reading);
        string? fault = SurfaceChecks.FindOutside(new Vector2d(instance.U1.Value, instance.V1.Value), basis, reading)
            ?? SurfaceChecks.FindOutside(new Vector2d(instance.U2.Value, instance.V2.Value), basis, reading);
        if (fault is not null)
        {
            measurer.Context.Report(instance, $"{instance} is trimmed at {fault}, outside {instance.BasisSurface}.");
        }
    }
}
