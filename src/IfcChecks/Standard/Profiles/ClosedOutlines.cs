using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Profiles;

internal sealed class ClosedOutlines : MeasuringRule<IfcArbitraryClosedProfileDef>
{
    public override string Code => "IfcArbitraryClosedProfileDef.IP1";

    public override string Requirement => "The outer curve of a closed profile is closed.";

    public override string Explanation =>
        "The outline of a cross-section or slab has a gap, so other programs must guess how to close it. Close "
        + "the sketch, or report it to the maker of the exporter.";

    protected override void Check(IfcArbitraryClosedProfileDef instance, Measurer measurer)
    {
        // A WHERE rule reports a line.
        if (instance.OuterCurve is not IfcLine && CurveChecks.FindOpening(instance.OuterCurve, measurer) is { } opening)
        {
            measurer.Context.Report(
                instance,
                $"The outline {instance.OuterCurve} of {instance} is not closed: {opening}."
            );
        }
    }
}
