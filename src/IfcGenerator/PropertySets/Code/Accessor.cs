using IfcCodegen.Buildings.TemplateRows;
using IfcGenerator.PropertySets.Common;
using IfcGenerator.Writing;

namespace IfcGenerator.PropertySets.Code;

/// <summary>The C# type of one property, and the calls of TypedProperty that read and write it.</summary>
/// <param name="Type">Without its question mark.</param>
/// <param name="Getter">The call that reads.</param>
/// <param name="Setter">The call that writes <c>value</c>, or null where the library cannot write it.</param>
internal sealed record Accessor(string Type, string Getter, string? Setter)
{
    private const string Wrap = "static plain => new(plain)";

    /// <summary>Items that are numbers would make poor names, so such a property keeps its measure type.</summary>
    public static bool NeedsEnum(PropertyRow property, ReleaseTypes release) =>
        property.Items.Count > 0 && release.Find(property.TypeName) is null or { IsText: true };

    public static Accessor OfEnum(PropertyRow property, ReleaseTypes release, ItemEnum items)
    {
        string texts = $"global::{release.Namespace}.{items.TextsClass}.All";
        string shape = ShapeOf(property, release.Find(property.TypeName));
        return new Accessor(items.Name, $"GetItem<{items.Name}>({texts})", $"SetItem((int?)value, {texts}, {shape})");
    }

    public static Accessor Of(PropertyRow property, ReleaseTypes release)
    {
        ReleaseType? type = release.Find(property.TypeName);
        if (property.Entity == PropertyRow.Table)
        {
            return OfTable(release.Find(property.DefiningTypeName), type);
        }

        if (property.Entity == PropertyRow.Reference)
        {
            string entity = type is { IsEntity: true } ? type.Name : "StepEntity";
            return new Accessor(entity, $"GetReference<{entity}>()", $"Set(value, {ShapeOf(property, type: null)})");
        }

        if (type is null || type.IsEntity)
        {
            return new Accessor("object", "GetUntyped()", $"Set(value, {ShapeOf(property, type: null)})");
        }

        string arguments = $"<{type.PlainType}, {type.Name}>({Wrap})";
        string setterArguments = $"(value, {ShapeOf(property, type)})";
        return property.Entity switch
        {
            PropertyRow.List => new($"IReadOnlyList<{type.Name}>", $"GetList{arguments}", $"Set{setterArguments}"),
            PropertyRow.Bounded => new(
                $"PropertyBounds<{type.Name}>",
                $"GetBounds{arguments}",
                $"SetBounds{setterArguments}"
            ),
            _ => new(type.Name, $"GetValue{arguments}", $"Set{setterArguments}"),
        };
    }

    private static Accessor OfTable(ReleaseType? defining, ReleaseType? defined)
    {
        if (defining is not { IsEntity: false } || defined is not { IsEntity: false })
        {
            return new Accessor("object", "GetUntyped()", Setter: null);
        }

        string typeArguments = $"{defining.PlainType}, {defining.Name}, {defined.PlainType}, {defined.Name}";
        return new Accessor(
            $"IReadOnlyList<({defining.Name} Defining, {defined.Name} Defined)>",
            $"GetTable<{typeArguments}>({Wrap}, {Wrap})",
            Setter: null
        );
    }

    /// <summary>The arguments that give a new property its kind and type.</summary>
    private static string ShapeOf(PropertyRow property, ReleaseType? type)
    {
        string kind = property.Entity switch
        {
            PropertyRow.SingleValue => "PropertyKind.SingleValue",
            PropertyRow.Enumerated => "PropertyKind.Enumerated",
            PropertyRow.List => "PropertyKind.List",
            PropertyRow.Bounded => "PropertyKind.Bounded",
            PropertyRow.Reference => "PropertyKind.Reference",
            _ when property.IsQuantity => "PropertyKind.Quantity",
            _ => "null",
        };
        return $"{kind}, {(type is null ? "null" : Literals.Text(type.Name))}";
    }
}
