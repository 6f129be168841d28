using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Profiles;

internal sealed class ClosedHoles : MeasuringRule<IfcArbitraryProfileDefWithVoids>
{
    public override string Code => "IfcArbitraryProfileDefWithVoids.IP1";

    public override string Requirement => "The inner curves of a profile are closed.";

    public override string Explanation =>
        "A hole in a cross-section or slab has a gap, so other programs must guess how to close it. Close the "
        + "sketch, or report it to the maker of the exporter.";

    protected override void Check(IfcArbitraryProfileDefWithVoids instance, Measurer measurer)
    {
        // A WHERE rule reports a line, and IfcArbitraryClosedProfileDef.IP1 the outer curve.
        foreach (IfcCurve hole in instance.InnerCurves)
        {
            if (hole is not IfcLine && CurveChecks.FindOpening(hole, measurer) is { } opening)
            {
                measurer.Context.Report(instance, $"The hole {hole} of {instance} is not closed: {opening}.");
            }
        }
    }
}
