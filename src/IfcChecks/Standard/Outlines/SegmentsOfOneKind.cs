using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Outlines;

internal sealed class SegmentsOfOneKind : Rule<IfcProduct>
{
    public override string Code => "GEM011";

    public override IfcReleases Releases => IfcReleases.Ifc4x3;

    public override string Requirement =>
        "The segments of a product's composite curve are of one entity, which for a gradient curve or a segmented "
        + "reference curve is IfcCurveSegment.";

    public override string Explanation =>
        "A curve mixes two ways of describing its pieces, or uses the wrong one, so other programs may not draw it. "
        + "Report it to the maker of the exporter.";

    protected override void Check(IfcProduct instance, RuleContext context)
    {
        // ALS011 asks the same of alignments.
        if (instance is IfcAlignment || instance.Representation is not { } shape)
        {
            return;
        }

        foreach (IfcRepresentation representation in shape.Representations)
        {
            foreach (IfcCompositeCurve curve in representation.Items.OfType<IfcCompositeCurve>())
            {
                if (FindFault(curve) is { } fault)
                {
                    context.Report(instance, $"{instance} has the curve {curve}, {fault}.");
                }
            }
        }
    }

    private static string? FindFault(IfcCompositeCurve curve)
    {
        IList<IfcSegment> segments = curve.Segments;
        if (curve is IfcGradientCurve or IfcSegmentedReferenceCurve)
        {
            IfcSegment? wrong = segments.FirstOrDefault(segment => segment is not IfcCurveSegment);
            return wrong is null ? null : $"whose segment {wrong} is not an IfcCurveSegment";
        }

        if (curve.EntityName != nameof(IfcCompositeCurve))
        {
            return null;
        }

        IfcSegment? other = segments.FirstOrDefault(segment => segment.EntityName != segments[0].EntityName);
        return other is null ? null : $"whose segments {segments[0]} and {other} are of different entities";
    }
}
