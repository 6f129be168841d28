using IfcCodegen.Buildings.TemplateRows;

namespace IfcCodegen.Buildings;

/// <summary>What the standard says about one property or quantity of a set.</summary>
public sealed class PropertyTemplate
{
    private readonly PropertyRow _row;

    internal PropertyTemplate(PropertyRow row)
    {
        _row = row;
        Parts = [.. row.Parts.Select(part => new PropertyTemplate(part))];
    }

    /// <summary>Its name, such as <c>FireRating</c>.</summary>
    public string Name => _row.Name;

    /// <summary>
    /// The entity that holds it, such as <c>IfcPropertySingleValue</c> or <c>IfcQuantityArea</c>. Null for the few
    /// whose template does not tell.
    /// </summary>
    public string? EntityName => _row.Entity;

    /// <summary>How it holds its value. Null for a complex property, and without an <see cref="EntityName"/>.</summary>
    public PropertyKind? Kind =>
        _row.Entity switch
        {
            PropertyRow.SingleValue => PropertyKind.SingleValue,
            PropertyRow.Enumerated => PropertyKind.Enumerated,
            PropertyRow.List => PropertyKind.List,
            PropertyRow.Bounded => PropertyKind.Bounded,
            PropertyRow.Table => PropertyKind.Table,
            PropertyRow.Reference => PropertyKind.Reference,
            _ when _row.IsQuantity => PropertyKind.Quantity,
            _ => null,
        };

    /// <summary>
    /// The type of its values, such as <c>IfcLengthMeasure</c>, or the entity that it refers to. Null where the
    /// template does not tell.
    /// </summary>
    public string? TypeName => _row.TypeName;

    /// <summary>For a table property, the type of its <see cref="PropertyTableRow.Defining"/> values.</summary>
    public string? DefiningTypeName => _row.DefiningTypeName;

    /// <summary>The items of an enumerated property. Empty for any other, and where the template lists none.</summary>
    public IReadOnlyList<string> Items => _row.Items;

    /// <summary>The properties inside a complex one. Empty for any other.</summary>
    public IReadOnlyList<PropertyTemplate> Parts { get; }

    /// <summary>Its name.</summary>
    public override string ToString() => Name;
}
