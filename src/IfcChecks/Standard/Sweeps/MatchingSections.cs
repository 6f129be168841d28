using IfcCodegen.Checks.Rules;
using IfcCodegen.Core;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Sweeps;

internal sealed class MatchingSections : Proposition<IfcSectionedSolidHorizontal>
{
    public override string Code => "IfcSectionedSolidHorizontal.IP2";

    public override string Requirement => "Consecutive drawn cross-sections of a sectioned solid have as many edges.";

    public override string Explanation =>
        "Two cross-sections have different numbers of corners, so programs must guess which corners to join. Give "
        + "them the same number.";

    protected override void Check(IfcSectionedSolidHorizontal instance, RuleContext context)
    {
        IList<IfcProfileDef> sections = instance.CrossSections;
        for (int i = 1; i < sections.Count; i++)
        {
            if (EdgesOf(sections[i - 1]) is { } before && EdgesOf(sections[i]) is { } after && before != after)
            {
                context.Report(
                    instance,
                    $"Cross-sections {i} and {i + 1} of {instance} have {before} and {after} edges."
                );
                return;
            }
        }
    }

    /// <summary>Null for a profile that is not drawn.</summary>
    private static int? EdgesOf(IfcProfileDef section)
    {
        IfcProfileDef profile = section;
        for (int depth = 0; depth < ShapeContext.MaxNesting && profile is IfcDerivedProfileDef derived; depth++)
        {
            profile = derived.ParentProfile;
        }

        return profile switch
        {
            IfcArbitraryProfileDefWithVoids holed => EdgesOf(holed.OuterCurve) + holed.InnerCurves.Sum(EdgesOf),
            IfcArbitraryClosedProfileDef closed => EdgesOf(closed.OuterCurve),
            IfcArbitraryOpenProfileDef open => EdgesOf(open.Curve),
            _ => null,
        };
    }

    private static int EdgesOf(IfcCurve curve) =>
        curve is IfcCompositeCurve composite
            ? composite.Segments.Sum(segment => EdgesOfPiece((segment as IfcCompositeCurveSegment)?.ParentCurve))
            : EdgesOfPiece(curve);

    private static int EdgesOfPiece(IfcCurve? curve) =>
        curve switch
        {
            IfcPolyline polyline => polyline.Points.Count - 1,
            IfcIndexedPolyCurve { Segments: { } segments } => segments.Sum(segment =>
                segment is IfcLineIndex line ? line.Value.Count - 1 : 1
            ),
            IfcIndexedPolyCurve { Points: IfcCartesianPointList2D points } => points.CoordList.Count - 1,
            _ => 1,
        };
}
