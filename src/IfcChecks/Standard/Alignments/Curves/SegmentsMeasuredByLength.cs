using IfcCodegen.Checks.Rules;
using IfcCodegen.Checks.Standard.Alignments.Layouts;
using IfcCodegen.Checks.Standard.Representations;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Alignments.Curves;

internal sealed class SegmentsMeasuredByLength : Rule
{
    private static readonly string[] Measures =
    [
        nameof(IfcCurveSegment.SegmentStart),
        nameof(IfcCurveSegment.SegmentLength),
    ];

    public override string Code => "ALS012";

    public override FindingKind Kind => FindingKind.Proposition;

    public override Severity Severity => Severity.Error;

    public override IfcReleases Releases => IfcReleases.Ifc4x3;

    public override string Requirement =>
        "SegmentStart and SegmentLength of an alignment's curve segments are an IfcLengthMeasure.";

    public override string Explanation =>
        "Pieces of the route are measured in a way that programs read differently, so its length and stations may "
        + "come out wrong. Have the exporter write plain lengths.";

    public override void Check(RuleContext context)
    {
        var search = new CurveSearch(context.CancellationToken);
        context.CheckEach(context.Model.All<IfcAlignment>(), alignment =>
            context.CheckEach(
                search.NewCurvesOf(alignment.Representations()).Where(curve => curve.DrawnLayout() is not null),
                curve => Check(alignment, curve, context)
            )
        );
    }

    /// <summary>An exporter writes all segments alike, so a curve gets one finding.</summary>
    private static void Check(IfcAlignment alignment, IfcCompositeCurve curve, RuleContext context)
    {
        List<string> faults = [.. curve.Segments.OfType<IfcCurveSegment>().SelectMany(FaultsOf)];
        if (faults.Count == 0)
        {
            return;
        }

        string others =
            faults.Count > 1 ? FormattableString.Invariant($" The curve has {faults.Count} such values.") : "";
        context.Report(alignment, $"In {curve} of {alignment}, {faults[0]}, and not IfcLengthMeasure.{others}");
    }

    private static IEnumerable<string> FaultsOf(IfcCurveSegment segment)
    {
        foreach (string attribute in Measures)
        {
            StepValue value = segment.GetValue(attribute);
            if (!value.IsUnset && value.TypeName() != nameof(IfcLengthMeasure))
            {
                yield return $"the {attribute} of {segment} is {value.TypeName() ?? "an untyped value"}";
            }
        }
    }
}
