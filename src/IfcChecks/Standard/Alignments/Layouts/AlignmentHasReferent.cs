using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Alignments.Layouts;

internal sealed class AlignmentHasReferent : Rule
{
    public override string Code => "ALB010";

    public override FindingKind Kind => FindingKind.Practice;

    public override IfcReleases Releases => IfcReleases.Ifc4x3;

    public override string Requirement => "An alignment with a horizontal layout nests a referent.";

    public override string Explanation =>
        "Without a station marker, programs do not know at which station the route starts. Export the alignment "
        + "with its stationing.";

    public override void Check(RuleContext context)
    {
        HashSet<IfcObjectDefinition> seen = [];
        context.CheckEach(context.Model.All<IfcAlignmentHorizontal>(), horizontal =>
        {
            foreach (IfcObjectDefinition parent in horizontal.Nests.Select(relation => relation.RelatingObject))
            {
                bool isNew = seen.Add(parent);
                if (isNew && !parent.Nested().OfType<IfcReferent>().Any())
                {
                    context.Report(horizontal, $"{parent} nests {horizontal}, but no IfcReferent.");
                }
            }
        });
    }
}
