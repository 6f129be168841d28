namespace IfcCodegen.Buildings;

/// <summary>What it is about an object that differs between two models.</summary>
public enum DifferenceKind
{
    /// <summary>Its entity, as when a wall has become a curtain wall.</summary>
    Entity,

    /// <summary>An attribute such as its name.</summary>
    Attribute,

    /// <summary>A property or quantity, its own or its type's.</summary>
    Property,

    /// <summary>The storey that it lies in.</summary>
    Storey,

    /// <summary>Its type object.</summary>
    Type,

    /// <summary>Its materials, with their layers or profiles.</summary>
    Material,

    /// <summary>Its classifications.</summary>
    Classification,

    /// <summary>Its position or direction in the project's coordinates.</summary>
    Placement,

    /// <summary>Its geometry in its own coordinates, or its openings.</summary>
    Shape,
}
