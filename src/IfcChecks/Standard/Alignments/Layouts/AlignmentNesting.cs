using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Alignments.Layouts;

internal sealed class AlignmentNesting : Rule<IfcAlignment>
{
    public override string Code => "ALB003";

    public override IfcReleases Releases => IfcReleases.Ifc4x3;

    public override string Requirement => "An alignment nests only layouts and referents.";

    public override string Explanation =>
        "Something other than a layout or a station marker is listed as a part of the route. Have the exporter "
        + "position it along the alignment instead.";

    protected override void Check(IfcAlignment instance, RuleContext context)
    {
        IEnumerable<IfcObjectDefinition> strangers = instance
            .Nested()
            .Where(nested => nested is not IfcReferent && Layout.Of(nested) is null);
        foreach (IfcObjectDefinition stranger in strangers.DistinctBy(nested => nested.EntityName))
        {
            context.Report(instance, $"{instance} nests {stranger}, which is neither a layout nor a referent.");
        }
    }
}
