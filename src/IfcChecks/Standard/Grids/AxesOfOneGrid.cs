using IfcCodegen.Checks.Rules;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Grids;

internal sealed class AxesOfOneGrid : Proposition<IfcVirtualGridIntersection>
{
    public override string Code => "IfcVirtualGridIntersection.IP1";

    public override string Requirement => "The two axes of a grid intersection belong to one grid.";

    public override string Explanation =>
        "Something is placed at the crossing of lines from two grids, so its position is not defined. Place it on "
        + "one grid.";

    protected override void Check(IfcVirtualGridIntersection instance, RuleContext context)
    {
        if (instance.IntersectingAxes is not [IfcGridAxis first, IfcGridAxis second])
        {
            return;
        }

        // A WHERE rule reports an axis of no grid.
        if (GridOf(first) is { } one && GridOf(second) is { } other && one != other)
        {
            context.Report(instance, $"{instance} crosses {first} of {one} with {second} of {other}.");
        }
    }

    private static IfcGrid? GridOf(IfcGridAxis axis) =>
        axis.PartOfU.Concat(axis.PartOfV).Concat(axis.PartOfW).FirstOrDefault();
}
