namespace IfcCodegen.Migration;

/// <summary>An attempt to write one record as one entity. Its changes count only if the attempt succeeds.</summary>
internal sealed class RecordDraft(StepEntity source, EntityPlan plan)
{
    public StepEntity Source => source;

    public EntityPlan Plan => plan;

    public StepEntity Result { get; } = plan.Target.CreateInstance();

    public List<MigrationChange> Changes { get; } = [];

    /// <summary>The attribute that is being worked on, which new changes are about.</summary>
    public string? Attribute { get; set; }

    /// <summary>Why a shape is no longer the same, or a mandatory value is missing. Null while all is well.</summary>
    public string? Failure { get; set; }

    /// <summary>Whether it is built on a substitute, directly or through the segments of a curve.</summary>
    public bool HasSubstitute { get; set; }

    /// <summary>A predefined type that the target lacks, to be kept as the object's own type name.</summary>
    public string? UserDefinedType { get; set; }

    public void Changed(string message) => Note(MigrationChangeKind.Changed, message);

    public void Supplied(string message) => Note(MigrationChangeKind.Supplied, message);

    public void Lost(string message)
    {
        Note(MigrationChangeKind.Lost, message);
        if (plan.IsShapePart && Attribute is not null && !ShapeParts.IsDescriptive(Attribute))
        {
            Failure ??= message;
        }
    }

    private void Note(MigrationChangeKind kind, string message)
    {
        // The members of a long list often meet the same fate.
        bool isRepeat = Changes.Count > 0 && Changes[^1].Message == message;
        if (!isRepeat)
        {
            Changes.Add(new MigrationChange(kind, source, Attribute, message));
        }
    }
}
