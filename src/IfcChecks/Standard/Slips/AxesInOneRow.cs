using IfcCodegen.Checks.Rules;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Slips;

/// <summary>IfcGridAxis.WR2 joins three tests by XOR, which is true if all three are.</summary>
internal sealed class AxesInOneRow : Proposition<IfcGridAxis>
{
    public override string Code => "IfcGridAxis.OneRow";

    public override string Requirement => "A grid axis is not among the U, V and W axes at once.";

    public override string Explanation =>
        "One grid line is listed in all three directions, so crossings with it are not defined. Keep it in one.";

    protected override void Check(IfcGridAxis instance, RuleContext context)
    {
        if (instance.PartOfU.Count == 1 && instance.PartOfV.Count == 1 && instance.PartOfW.Count == 1)
        {
            context.Report(instance, $"{instance} is among the UAxes, the VAxes and the WAxes.");
        }
    }
}
