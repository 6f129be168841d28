using IfcCodegen.Checks.Standard.LateBound;

namespace IfcCodegen.Checks.Standard.Analysis;

/// <summary>Limits what the load groups of one level hold.</summary>
/// <param name="number">The number of the proposition.</param>
/// <param name="level">The level, one of those of <see cref="LoadGroups"/>.</param>
/// <param name="allowed">What such a group may hold, in words.</param>
/// <param name="isAllowed">Whether it may hold a record.</param>
internal sealed class MembersFitLoadGroup(int number, string level, string allowed, Func<StepEntity, bool> isAllowed)
    : Rule
{
    public static MembersFitLoadGroup ForGroups => new(1, LoadGroups.Group, "actions", IsAction);

    public static MembersFitLoadGroup ForCases =>
        new(3, LoadGroups.Case, "actions and groups of the type LOAD_GROUP", IsActionOrGroup);

    public static MembersFitLoadGroup ForCombinations => new(4, LoadGroups.Combination, "load cases", IsCase);

    public override string Code => $"IfcStructuralLoadGroup.IP{number}";

    public override FindingKind Kind => FindingKind.Proposition;

    public override IfcReleases Releases => IfcReleases.Ifc4 | IfcReleases.Ifc4x3;

    public override string Requirement => $"A load group of the type {level} holds only {allowed}.";

    public override string Explanation =>
        "A set of loads holds something that does not belong at its level, so an analysis may leave loads out. Put "
        + "loads into groups or load cases, groups into load cases, and load cases into combinations.";

    public override void Check(RuleContext context) =>
        context.CheckEach(LoadGroups.In(context), group => Check(group, context));

    private static bool IsAction(StepEntity member) => member.IsA("IfcStructuralAction");

    private static bool IsActionOrGroup(StepEntity member) =>
        IsAction(member) || LoadGroups.LevelOf(member) == LoadGroups.Group;

    private static bool IsCase(StepEntity member) => LoadGroups.LevelOf(member) == LoadGroups.Case;

    private void Check(StepEntity group, RuleContext context)
    {
        if (LoadGroups.LevelOf(group) != level)
        {
            return;
        }

        IEnumerable<StepEntity> members = group
            .Linked("IsGroupedBy")
            .SelectMany(relation => relation.Linked("RelatedObjects"));
        foreach (StepEntity member in members)
        {
            bool isKnown = context.RequireKnown(member);
            if (isKnown && !isAllowed(member))
            {
                context.Report(group, $"{group} holds {member}, but a {level} takes only {allowed}.");
                return;
            }
        }
    }
}
