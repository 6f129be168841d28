using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Surfaces;

internal sealed class SimpleExtrudedSurfaces : MeasuringRule<IfcSurfaceOfLinearExtrusion>
{
    public override string Code => "IfcSurfaceOfLinearExtrusion.IP1";

    public override string Requirement => "An extruded surface does not pass through itself.";

    public override string Explanation =>
        "A surface passes through itself, so its sides are not defined and cuts with it may fail. Redraw its "
        + "profile.";

    protected override void Check(IfcSurfaceOfLinearExtrusion instance, Measurer measurer)
    {
        ShapeContext reading = measurer.ReadingFor(instance);
        Vector3d direction = PointReader.Direction(instance.ExtrudedDirection);
        foreach (Vector3d[] path in SurfaceChecks.PathsOf(instance, reading))
        {
            List<Chord> chords = CurveChecks.ChordsThrough(SurfaceChecks.SeenAlong(path, direction), reading);
            if (CurveChecks.FindSelfContact(chords, reading) is { } contact)
            {
                measurer.Context.Report(
                    instance,
                    $"{instance} intersects itself. Seen along its direction, {contact}."
                );
                return;
            }
        }
    }
}
