using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Surfaces;

internal sealed class ClosedSurfaceBoundaries : MeasuringRule<IfcCurveBoundedSurface>
{
    public override string Code => "IfcCurveBoundedSurface.IP1";

    public override string Requirement => "Each boundary of a curve-bounded surface is closed.";

    public override string Explanation =>
        "The outline of a surface has a gap, so its inside is not defined. Close the outline.";

    protected override void Check(IfcCurveBoundedSurface instance, Measurer measurer)
    {
        // The WHERE rule IsClosed reports a boundary that is declared to be open.
        foreach (IfcBoundaryCurve boundary in instance.Boundaries)
        {
            bool isDeclaredOpen = boundary.Segments is [.., { Transition: IfcTransitionCode.DISCONTINUOUS }];
            if (!isDeclaredOpen && CurveChecks.FindOpening(boundary, measurer) is { } opening)
            {
                measurer.Context.Report(instance, $"The boundary {boundary} of {instance} is not closed: {opening}.");
            }
        }
    }
}
