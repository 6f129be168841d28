namespace IfcCodegen;

/// <summary>The nearest instance with a GlobalId that leads to a faulty one: the wall behind a bad direction.</summary>
/// <param name="InstanceId">The number after <c>#</c>.</param>
/// <param name="EntityName">Its entity.</param>
/// <param name="GlobalId">Its GlobalId.</param>
/// <param name="Name">Its name, if it has one. Past 255 characters it is cut, and ends in an ellipsis.</param>
public sealed record FindingOwner(long InstanceId, string EntityName, string GlobalId, string? Name)
{
    /// <summary>As in <c>#12 IfcWall 'North' (2O2Fr$t4X7Zf8NOew3FLOH)</c>.</summary>
    public override string ToString()
    {
        string quotedName = Name is null ? "" : $" '{Name}'";
        return FormattableString.Invariant($"#{InstanceId} {EntityName}{quotedName} ({GlobalId})");
    }
}
