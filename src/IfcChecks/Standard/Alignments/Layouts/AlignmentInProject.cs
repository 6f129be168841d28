using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Alignments.Layouts;

internal sealed class AlignmentInProject : Rule
{
    public override string Code => "ALB004";

    public override IfcReleases Releases => IfcReleases.Ifc4x3;

    public override string Requirement =>
        "An alignment is aggregated by the project, directly or through other objects.";

    public override string Explanation =>
        "Programs look for alignments under the project, and may not find this one. Have the exporter attach it "
        + "there.";

    public override void Check(RuleContext context)
    {
        Dictionary<IfcObjectDefinition, bool> known = [];
        context.CheckEach(context.Model.All<IfcAlignment>(), alignment =>
        {
            if (!ReachesProject(alignment, known))
            {
                context.Report(alignment, $"No chain of IfcRelAggregates leads from a project to {alignment}.");
            }
        });
    }

    /// <summary>Records the answer for the whole climb, so that a long chain of alignments is climbed once.</summary>
    private static bool ReachesProject(IfcAlignment alignment, Dictionary<IfcObjectDefinition, bool> known)
    {
        HashSet<IfcObjectDefinition> climbed = [];
        IfcObjectDefinition? current = alignment;
        while (current is not (null or IfcProject) && !known.ContainsKey(current) && !climbed.Contains(current))
        {
            climbed.Add(current);
            IReadOnlyList<IfcRelAggregates> relations = current.Decomposes;
            current = relations.Count > 0 ? relations[0].RelatingObject : null;
        }

        bool reaches = current is IfcProject || (current is not null && known.GetValueOrDefault(current));
        foreach (IfcObjectDefinition member in climbed)
        {
            known.Add(member, reaches);
        }

        return reaches;
    }
}
