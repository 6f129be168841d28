using IfcCodegen.Checks.Standard.Alignments.Layouts;
using IfcCodegen.Checks.Standard.Representations;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Alignments.Curves;

internal sealed class SegmentItemCount : Rule<IfcAlignmentSegment>
{
    public override string Code => "ALS010";

    public override IfcReleases Releases => IfcReleases.Ifc4x3;

    public override string Requirement =>
        "A representation of an alignment segment holds one item, or two for a Helmert curve.";

    public override string Explanation =>
        "A piece of the route is drawn with the wrong number of curves, so programs cannot match design and "
        + "drawing. Have the exporter correct it.";

    protected override void Check(IfcAlignmentSegment instance, RuleContext context)
    {
        foreach (IfcRepresentation representation in instance.Representations())
        {
            string? kind = instance.CurveKind();
            int expected = instance.CurveSegmentCount();
            int found = representation.Items.Count;
            if (kind is not null && found != expected)
            {
                context.Report(
                    instance,
                    FormattableString.Invariant(
                        $"{instance} is a {kind}, so {representation} needs {expected} item(s), not {found}."
                    )
                );
            }
        }
    }
}
