namespace IfcCodegen.Checks.Rules;

/// <summary>
/// Reads past references to records that the file lacks, on which the typed properties throw. The schema's own checks
/// report each of them, and the rest of a list can be judged without them.
/// </summary>
internal static class IntactReferences
{
    /// <summary>Whether an attribute is set, and to an instance that exists.</summary>
    public static bool HasInstanceIn(this StepEntity owner, string attribute) =>
        owner.GetValue(attribute).Kind == StepValueKind.Entity;

    /// <summary>The members of a list of instances that exist.</summary>
    /// <param name="owner">An instance in the core view.</param>
    /// <param name="attribute">The name of the list.</param>
    /// <param name="readTyped">Its typed property, which is used for every list without a missing member.</param>
    public static IList<TMember> ExistingMembers<TOwner, TMember>(
        this TOwner owner,
        string attribute,
        Func<TOwner, IList<TMember>> readTyped
    )
        where TOwner : StepEntity
        where TMember : class
    {
        StepValue list = owner.GetValue(attribute);
        IReadOnlyList<StepValue> members = list.Kind == StepValueKind.Aggregate ? list.AsList() : [];
        if (members.All(member => member.Kind != StepValueKind.Invalid))
        {
            return readTyped(owner);
        }

        IEnumerable<StepValue> existing = members.Where(member => member.Kind == StepValueKind.Entity);
        return [.. existing.Select(member => member.AsEntity().As<TMember>()).OfType<TMember>()];
    }
}
