using IfcCodegen.Core;

namespace IfcCodegen.Geometry.Products;

/// <summary>An item that holds no others, as one product uses it.</summary>
/// <param name="Item">The item.</param>
/// <param name="Transform">From its representation to the product's frame, in the file's units.</param>
/// <param name="Colour">Its own, or that of the nearest item around it.</param>
/// <param name="IsShared">Whether it lies in a representation map.</param>
internal sealed record PlacedItem(IfcRepresentationItem Item, Transform3d Transform, Colour? Colour, bool IsShared)
{
    /// <summary>As in <see cref="Tolerance.Precision"/>, from the context of the product's representation.</summary>
    public double Precision { get; init; }
}
