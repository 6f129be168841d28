namespace IfcCodegen.Migration;

/// <summary>
/// The names in a set of properties or quantities must differ. A member that repeats another in every value is taken
/// out. Namesakes that differ stay, since either may be the right one.
/// </summary>
internal static class RepeatedMembers
{
    public static void Remove(RecordDraft draft, string attribute)
    {
        List<StepEntity> members = [.. draft.Result.Referenced(attribute)];
        HashSet<StepEntity> repeats = [];
        foreach (var namesakes in members.Distinct().GroupBy(member => member.ValueOrUnset("Name").TextOrNull()))
        {
            StepEntity first = namesakes.First();
            repeats.UnionWith(namesakes.Skip(1).Where(other => HaveSameValues(first, other)));
        }

        if (repeats.Count == 0)
        {
            return;
        }

        members.RemoveAll(repeats.Contains);
        draft.Attribute = attribute;
        draft.Result.SetValue(attribute, StepValue.FromElements(members.Select(member => member.ToStepValue())));
        draft.Changed($"{attribute} keeps one of the members that have the same name and values.");
    }

    private static bool HaveSameValues(StepEntity one, StepEntity other) =>
        one.EntityType == other.EntityType
        && one.RecordValues.Zip(other.RecordValues).All(pair => AreSame(pair.First, pair.Second));

    private static bool AreSame(StepValue one, StepValue other) => one == other && one.Type == other.Type;
}
