using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Surfaces;

internal sealed class SurfaceBoundariesApart : MeasuringRule<IfcCurveBoundedSurface>
{
    public override string Code => "IfcCurveBoundedSurface.IP2";

    public override string Requirement => "No two boundaries of a curve-bounded surface meet.";

    public override string Explanation =>
        "Two outlines of a surface cross or touch, so its inside is not defined. Move them apart, or merge them.";

    protected override void Check(IfcCurveBoundedSurface instance, Measurer measurer)
    {
        if (
            instance.Boundaries.Count > 1
            && SurfaceChecks.LoopsOf(instance, measurer.ReadingFor(instance)).FindContact() is { } contact
        )
        {
            measurer.Context.Report(instance, $"In {instance}, {contact}.");
        }
    }
}
