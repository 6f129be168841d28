namespace IfcCodegen.Migration;

/// <summary>One difference between a migrated model and its source.</summary>
public sealed class MigrationChange
{
    internal MigrationChange(MigrationChangeKind kind, StepEntity? source, string? attributeName, string message)
    {
        Kind = kind;
        InstanceId = source?.InstanceId ?? 0;
        EntityName = source?.EntityName ?? "";
        GlobalId = source is null ? null : GlobalIdOf(source);
        AttributeName = attributeName;
        Message = message;
    }

    /// <summary>Whether something was changed, supplied or lost.</summary>
    public MigrationChangeKind Kind { get; }

    /// <summary>The record's id in the source. Zero for text of the file that is no record.</summary>
    public long InstanceId { get; }

    /// <summary>The record's entity in the source. Empty for text of the file that is no record.</summary>
    public string EntityName { get; }

    /// <summary>The record's GlobalId, if it has one.</summary>
    public string? GlobalId { get; }

    /// <summary>The attribute. Null where the change is to the whole record.</summary>
    public string? AttributeName { get; }

    /// <summary>What happened, and why. Records that met the same fate have the same message.</summary>
    public string Message { get; }

    /// <summary>As in <c>#12 IfcKerb: It becomes an IfcBuildingElementProxy.</c></summary>
    public override string ToString() =>
        InstanceId == 0 ? Message : FormattableString.Invariant($"#{InstanceId} {EntityName}: {Message}");

    private static string? GlobalIdOf(StepEntity source)
    {
        bool hasGlobalId = !source.EntityType.IsKnown || source.EntityType.FindAttribute("GlobalId") is not null;
        if (!hasGlobalId || source.RecordValues is not [{ Kind: StepValueKind.String } first, ..])
        {
            return null;
        }

        string text = first.AsString();
        return source.EntityType.IsKnown || IfcGuid.TryToGuid(text, out _) ? text : null;
    }
}
