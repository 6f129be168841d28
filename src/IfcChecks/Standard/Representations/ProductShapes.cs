using IfcCodegen.Checks.Standard.LateBound;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Representations;

/// <summary>The representations and items of a product, and the words that findings use for their labels.</summary>
internal static class ProductShapes
{
    public static IList<IfcRepresentation> Representations(this IfcProduct product)
    {
        if (!product.HasInstanceIn(nameof(product.Representation)))
        {
            return [];
        }

        IfcProductRepresentation shape = product.Representation!;
        return shape.ExistingMembers(nameof(shape.Representations), owner => owner.Representations);
    }

    /// <summary>The direct items of all representations. Mapped items are not followed.</summary>
    public static IEnumerable<IfcRepresentationItem> Items(this IfcProduct product) =>
        product.Representations().SelectMany(representation => representation.Items);

    public static string? Identifier(this IfcRepresentation representation) =>
        representation.RepresentationIdentifier?.Value;

    public static string? TypeLabel(this IfcRepresentation representation) => representation.RepresentationType?.Value;

    /// <summary>As in <c>the identifier 'Body'</c> or <c>no identifier</c>.</summary>
    public static string Describe(string noun, string? label) => label is null ? $"no {noun}" : $"the {noun} '{label}'";
}
