using IfcCodegen.Checks.Rules;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Curves;

internal sealed class CurvesWithEnds : Proposition<IfcIndexedPolyCurve>
{
    public override string Code => "IfcBoundedCurve.IP2";

    public override string Requirement =>
        "A bounded curve has a start and an end, so an indexed one names only points that its list has.";

    public override string Explanation =>
        "A curve refers to points that do not exist, so it cannot be drawn. Report it to the maker of the "
        + "exporter.";

    protected override void Check(IfcIndexedPolyCurve instance, RuleContext context)
    {
        int count = instance.Points switch
        {
            IfcCartesianPointList2D flat => flat.CoordList.Count,
            IfcCartesianPointList3D spatial => spatial.CoordList.Count,
            _ => 0,
        };
        if (instance.Segments is not { } segments)
        {
            if (count == 1)
            {
                context.Report(instance, $"{instance} has a single point, and so no end.");
            }

            return;
        }

        foreach (IfcPositiveInteger index in segments.SelectMany(IndicesOf))
        {
            if (index.Value > count)
            {
                context.Report(instance, $"{instance} names point {index.Value}, but {instance.Points} has {count}.");
                return;
            }
        }
    }

    private static IEnumerable<IfcPositiveInteger> IndicesOf(IfcSegmentIndexSelect segment) =>
        segment switch
        {
            IfcLineIndex line => line.Value,
            IfcArcIndex arc => arc.Value,
            _ => [],
        };
}
