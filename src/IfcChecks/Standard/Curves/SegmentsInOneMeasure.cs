using IfcCodegen.Checks.Rules;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Curves;

internal sealed class SegmentsInOneMeasure : Proposition<IfcCurveSegment>
{
    public override string Code => "IfcCurveSegment.IP1";

    public override string Requirement =>
        "The start and the length of a curve segment are both lengths or both parameters.";

    public override string Explanation =>
        "A piece of a curve mixes two ways of measuring, so programs may cut it at different places. Report it to "
        + "the maker of the exporter.";

    protected override void Check(IfcCurveSegment instance, RuleContext context)
    {
        if ((instance.SegmentStart is IfcParameterValue) != (instance.SegmentLength is IfcParameterValue))
        {
            context.Report(instance, $"Of the SegmentStart and SegmentLength of {instance}, only one is a parameter.");
        }
    }
}
