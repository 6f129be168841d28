using IfcCodegen.Checks.Standard.Alignments.Curves;
using IfcCodegen.Checks.Standard.Alignments.Layouts;

namespace IfcCodegen.Checks.Standard.Alignments;

/// <summary>The rules on alignments, their curves and what is placed along them.</summary>
internal static class AlignmentRules
{
    public static IEnumerable<Rule> All =>
        [
            new AlignmentPartTypes(),
            new AlignmentNesting(),
            new AlignmentInProject(),
            new AlignmentHasReferent(),
            new VerticalRadius(),
            new LayoutEndsInZeroLength(),
            new CurvesMatchLayouts(),
            new SegmentCountsMatch(),
            new SegmentKindsMatch(),
            new AlignmentPlacement(),
            new SingleAlignmentLayouts(),
            new SharedHorizontalLayouts(),
            new SegmentShape(),
            new AlignmentShape(),
            new HorizontalShape(),
            new VerticalShape(),
            new CantShape(),
            new SegmentItemCount(),
            new UniformCurveSegments(),
            new SegmentsMeasuredByLength(),
            new CurveEndsInZeroLength(),
            new HorizontalContinuity(),
            new VerticalContinuity(),
            new LinearPlacementFallback(),
        ];
}
