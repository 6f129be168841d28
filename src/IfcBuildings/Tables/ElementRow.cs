using IfcCodegen.Core;
using IfcCodegen.Core.Reading;

namespace IfcCodegen.Buildings;

/// <summary>One element of an <see cref="ElementTable"/>, as it was when the table was made.</summary>
public sealed class ElementRow
{
    internal ElementRow(StepEntity element)
    {
        IfcRoot root =
            element.InCore() as IfcObjectDefinition ?? throw new ArgumentException($"{element} is no object or type.");
        Element = element;
        GlobalId = root.Read(static root => root.GlobalId.Value);
        Name = NameOf(root);
        Storey = NameOf(root.GetStorey());
        Materials = [.. element.GetMaterials().Select(part => part.Name).OfType<string>().Distinct()];
        Properties = [.. element.GetAllProperties().DistinctBy(property => (property.SetName, property.Name))];
    }

    /// <summary>The element, as the caller gave it.</summary>
    public StepEntity Element { get; }

    /// <summary>Its GlobalId. Null if that is broken.</summary>
    public string? GlobalId { get; }

    /// <summary>Its name.</summary>
    public string? Name { get; }

    /// <summary>The name of its storey.</summary>
    public string? Storey { get; }

    /// <summary>The names of its materials, each once.</summary>
    public IReadOnlyList<string> Materials { get; }

    /// <summary>
    /// Its properties and quantities, and its type's. Of several with one set and name it has the first.
    /// </summary>
    public IReadOnlyList<PropertyValue> Properties { get; }

    internal static string? NameOf(IfcRoot? root) => root?.Read(static root => root.Name?.Value);
}
