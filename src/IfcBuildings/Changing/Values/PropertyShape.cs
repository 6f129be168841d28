using IfcCodegen.Core;
using IfcCodegen.Core.Reading;

namespace IfcCodegen.Buildings;

/// <summary>What is known about a property before it gets a value.</summary>
/// <param name="Kind">How it holds its value.</param>
/// <param name="TypeName">The defined type of its values, or null if the value decides.</param>
/// <param name="Unit">The unit that it names for itself.</param>
/// <param name="Enumeration">The items that an enumerated property is limited to.</param>
internal sealed record PropertyShape(
    PropertyKind Kind,
    string? TypeName,
    IfcUnit? Unit = null,
    IfcPropertyEnumeration? Enumeration = null
)
{
    /// <summary>The items that a template limits a new enumerated property to, where the model lists none.</summary>
    public IReadOnlyList<string>? TemplateItems { get; init; }

    /// <summary>Null where the template does not tell how a value is held.</summary>
    public static PropertyShape? Of(PropertyTemplate template)
    {
        if (template.Kind is not PropertyKind kind)
        {
            return null;
        }

        return new PropertyShape(kind, template.TypeName)
        {
            TemplateItems = template.Items.Count > 0 ? template.Items : null,
        };
    }

    public static PropertyShape Of(FoundProperty found)
    {
        IfcPropertyEnumeration? enumeration = (found.Definition as IfcPropertyEnumeratedValue)?.EnumerationReference;
        string? typeName = QuantityForm.Of(found.Definition)?.Measure
            ?? PlainValues.TypeNameOf(PropertyReader.ValueOf(found))
            ?? PlainValues.TypeNameOf(PropertyReader.ListOf(enumeration?.EnumerationValues));
        return new PropertyShape(
            PropertyValue.KindOf(found),
            typeName,
            PropertyReader.UnitOf(found.Definition),
            enumeration
        );
    }
}
