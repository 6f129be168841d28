using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Sweeps;

internal sealed class SmoothPaths : MeasuringRule<IfcFixedReferenceSweptAreaSolid>
{
    public override string Code => "IfcFixedReferenceSweptAreaSolid.IP3";

    public override string Requirement => "The directrix of a sweep with a fixed reference has no corner.";

    public override string Explanation =>
        "The path of a swept solid has a corner, which programs join in different ways. Round the corner, or "
        + "split the solid there.";

    protected override void Check(IfcFixedReferenceSweptAreaSolid instance, Measurer measurer)
    {
        ShapeContext reading = measurer.ReadingFor(instance);
        Curve path = SweptPath.Of(instance, reading);
        if (path.IsBounded && Tangents.FindCorner(path, reading) is (Vector3d point, double angle))
        {
            measurer.Context.Report(
                instance,
                $"The directrix of {instance} turns by {Tangents.InDegrees(angle)} at {point}."
            );
        }
    }
}
