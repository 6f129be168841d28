namespace IfcCodegen.Buildings;

/// <summary>What a copy or a merge has put into its target.</summary>
public sealed class CopyResult
{
    private readonly Dictionary<StepEntity, StepEntity> _copies;

    internal CopyResult(Dictionary<StepEntity, StepEntity> copies, Dictionary<string, string> newGlobalIds)
    {
        _copies = copies;
        NewGlobalIds = newGlobalIds;
    }

    /// <summary>
    /// For each object whose GlobalId the target had already, the old one and the one that its copy got.
    /// </summary>
    public IReadOnlyDictionary<string, string> NewGlobalIds { get; }

    /// <summary>
    /// The target's instance for one of the source: its copy, or the one that stood for it already. Null if it did not
    /// come along.
    /// </summary>
    public T? CopyOf<T>(T original)
        where T : StepEntity
    {
        ArgumentNullException.ThrowIfNull(original);
        StepEntity? copy = _copies.GetValueOrDefault(original);
        return copy?.Model is null ? null : copy.InView(original.EntityType.Schema).As<T>();
    }
}
