using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Objects;

internal sealed class GroupsWithoutCycles : Rule
{
    public override string Code => "GRP001";

    public override string Requirement => "A group is no member of itself, directly or through other groups.";

    public override string Explanation =>
        "Groups contain each other in a circle, so a program that lists their members may never finish. Remove "
        + "one of the memberships.";

    public override void Check(RuleContext context)
    {
        var cycles = new GroupCycles();
        context.CheckEach(context.Model.All<IfcGroup>(), group => AddMemberships(group, cycles));
        foreach ((IfcGroup group, IfcGroup parent) in cycles.Find())
        {
            string through = parent == group ? "" : $", through {parent}";
            string message = $"{group} is a member of itself{through}.";
            if (group.EntityName == nameof(IfcGroup))
            {
                context.Report(group, message);
            }
            else
            {
                // buildingSMART's service halts at systems, zones and other subtypes.
                context.ReportWarning(group, message);
            }
        }
    }

    private static void AddMemberships(IfcGroup group, GroupCycles cycles)
    {
        foreach (IfcRelAssignsToGroup assignment in group.HasAssignments.OfType<IfcRelAssignsToGroup>())
        {
            cycles.AddMembership(group, assignment.RelatingGroup);
        }
    }
}
