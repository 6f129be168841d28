namespace IfcCodegen.Buildings;

/// <summary>How a material takes part in an element.</summary>
public enum MaterialPartKind
{
    /// <summary>The only material, or one of a plain list.</summary>
    Material,

    /// <summary>A layer, with a thickness.</summary>
    Layer,

    /// <summary>A profile of a beam, column or member.</summary>
    Profile,

    /// <summary>A named constituent, such as a window's frame.</summary>
    Constituent,
}
