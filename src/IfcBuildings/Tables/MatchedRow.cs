using IfcCodegen.Core;

namespace IfcCodegen.Buildings;

/// <summary>A row of a sheet beside the element that it names, as that was before any change.</summary>
internal sealed record MatchedRow(SheetRow Row, ElementRow Element)
{
    private readonly Dictionary<string, PropertyValue> _properties = Columns.PropertiesByHeading(Element);

    public IfcObjectDefinition Owner => (IfcObjectDefinition)Element.Element;

    /// <summary>Whether the GlobalId is another element's too, so that the row may not mean this one.</summary>
    public bool IsAmbiguous { get; init; }

    /// <summary>A cell without the spaces around it and the apostrophe that protected it.</summary>
    public string Cell(int column) => CellText.Unprotect(Row[column].Trim()).Trim();

    public PropertyValue? Held(PropertyColumn column) => _properties.GetValueOrDefault(column.Heading);
}
