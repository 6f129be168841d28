namespace IfcCodegen.Core.Reading;

/// <summary>Leads from a view back to the schema that the file was read with.</summary>
internal static class ReleaseView
{
    /// <summary>The same instance with its own entity and all of its attributes.</summary>
    public static StepEntity InRelease(this StepEntity entity) => entity.ToStepValue().AsEntity();

    /// <summary>
    /// As <see cref="InRelease"/>, but an entity that the release has dropped stays as the core reads it.
    /// </summary>
    public static StepEntity WithAllAttributes(this StepEntity entity)
    {
        StepEntity own = entity.InRelease();
        return own.EntityType.IsKnown ? own : entity;
    }
}
