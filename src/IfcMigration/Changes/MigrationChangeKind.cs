namespace IfcCodegen.Migration;

/// <summary>What a migration did to a record or a value.</summary>
public enum MigrationChangeKind
{
    /// <summary>It is there in another form: another entity, type or kind of shape.</summary>
    Changed,

    /// <summary>The release demands a value that the source does not have, so one was made up.</summary>
    Supplied,

    /// <summary>It is not in the new model.</summary>
    Lost,
}
