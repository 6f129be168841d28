namespace IfcCodegen.Buildings;

/// <summary>A product or type object that was added, removed or changed.</summary>
public sealed class ObjectChange
{
    internal ObjectChange(string globalId, string entityName, string? name, IReadOnlyList<Difference> differences)
    {
        GlobalId = globalId;
        EntityName = entityName;
        Name = name;
        Differences = differences;
    }

    /// <summary>Its GlobalId, by which either model finds it.</summary>
    public string GlobalId { get; }

    /// <summary>Its entity, such as <c>IfcWall</c>, in the new model if that has it.</summary>
    public string EntityName { get; }

    /// <summary>Its name, in the new model if that has it.</summary>
    public string? Name { get; }

    /// <summary>What differs. Empty for an object that only one model has.</summary>
    public IReadOnlyList<Difference> Differences { get; }

    /// <summary>The entity and the GlobalId.</summary>
    public override string ToString() => $"{EntityName} {GlobalId}";
}
