namespace IfcCodegen.Buildings;

/// <summary>One material of an element, with the layer, profile or constituent that it forms.</summary>
public sealed record MaterialPart
{
    internal MaterialPart(MaterialPartKind kind, StepEntity definition)
    {
        Kind = kind;
        Definition = definition;
    }

    /// <summary>What it forms.</summary>
    public MaterialPartKind Kind { get; }

    /// <summary>The material's name. Null for a part without a material, such as an air gap.</summary>
    public string? Name { get; internal init; }

    /// <summary>The material's category, such as <c>concrete</c>.</summary>
    public string? Category { get; internal init; }

    /// <summary>The name of the layer, profile or constituent itself.</summary>
    public string? PartName { get; internal init; }

    /// <summary>The category of the layer, profile or constituent itself, such as <c>LoadBearing</c>.</summary>
    public string? PartCategory { get; internal init; }

    /// <summary>The name of the set of layers, profiles or constituents.</summary>
    public string? SetName { get; internal init; }

    /// <summary>A layer's thickness in metres, whatever the file's units.</summary>
    public double? Thickness { get; internal init; }

    /// <summary>A constituent's share, from 0 to 1.</summary>
    public double? Fraction { get; internal init; }

    /// <summary>Whether it comes from the element's type.</summary>
    public bool IsFromType { get; internal init; }

    /// <summary>The IfcMaterial, which has properties and classifications of its own.</summary>
    public StepEntity? Material { get; internal init; }

    /// <summary>A profile's IfcProfileDef.</summary>
    public StepEntity? Profile { get; internal init; }

    /// <summary>The record of the layer, profile or constituent, or else of the material.</summary>
    public StepEntity Definition { get; }
}
