using IfcCodegen.Checks.Rules;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Grids;

internal sealed class AxesOfTwoRows : Proposition<IfcVirtualGridIntersection>
{
    public override string Code => "IfcVirtualGridIntersection.IP2";

    public override string Requirement => "The two axes of a grid intersection are in different rows.";

    public override string Explanation =>
        "Something is placed at the crossing of two grid lines that run the same way. Choose one line from each "
        + "direction.";

    protected override void Check(IfcVirtualGridIntersection instance, RuleContext context)
    {
        if (instance.IntersectingAxes is not [IfcGridAxis first, IfcGridAxis second])
        {
            return;
        }

        bool shareRow =
            first.PartOfU.Intersect(second.PartOfU).Any()
            || first.PartOfV.Intersect(second.PartOfV).Any()
            || first.PartOfW.Intersect(second.PartOfW).Any();
        if (shareRow)
        {
            context.Report(instance, $"{instance} crosses {first} with {second}, which are in one row.");
        }
    }
}
