using IfcCodegen.Core;

namespace IfcCodegen.Buildings;

/// <summary>A property to be written, or to be removed if it has no content.</summary>
internal sealed record MemberChange(string Name, PropertyContent? Content);

/// <summary>The set that changes go to: one that an owner has, or a new one.</summary>
/// <param name="Existing">The set, or null for a new one.</param>
/// <param name="Name">Its name.</param>
/// <param name="IsQuantitySet">Whether it holds quantities.</param>
/// <param name="SoleOwner">The type that a new set is for. IFC2X3 lets no two types share a set.</param>
internal readonly record struct TargetSet(
    IfcPropertySetDefinition? Existing,
    string Name,
    bool IsQuantitySet,
    IfcTypeObject? SoleOwner = null
);

/// <summary>All that is to change in one set. Owners for whom it is equal go on sharing the set.</summary>
internal sealed record SetChange(TargetSet Target, List<MemberChange> Members)
{
    public bool Equals(SetChange? other) =>
        other is not null && Target == other.Target && Members.SequenceEqual(other.Members);

    public override int GetHashCode()
    {
        var hash = new HashCode();
        hash.Add(Target);
        foreach (MemberChange member in Members)
        {
            hash.Add(member);
        }

        return hash.ToHashCode();
    }
}
