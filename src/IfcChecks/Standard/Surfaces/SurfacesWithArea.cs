using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Surfaces;

internal sealed class SurfacesWithArea : MeasuringRule<IfcSurfaceOfLinearExtrusion>
{
    public override string Code => "IfcSurface.IP1";

    public override string Requirement => "A surface has an area, so no straight line is extruded along itself.";

    public override string Explanation =>
        "A surface has collapsed into a line, so nothing of it can be seen. Remove it from the model.";

    protected override void Check(IfcSurfaceOfLinearExtrusion instance, Measurer measurer)
    {
        ShapeContext reading = measurer.ReadingFor(instance);
        Vector3d direction = PointReader.Direction(instance.ExtrudedDirection);
        foreach (Vector3d[] path in SurfaceChecks.PathsOf(instance, reading))
        {
            // The rules on curves report one that has no length.
            bool hasLength = CurveChecks.ChordsThrough(path, reading).Count > 0;
            if (hasLength && CurveChecks.ChordsThrough(SurfaceChecks.SeenAlong(path, direction), reading).Count == 0)
            {
                measurer.Context.Report(
                    instance,
                    $"{instance} has no area: {instance.SweptCurve} is extruded along itself."
                );
                return;
            }
        }
    }
}
