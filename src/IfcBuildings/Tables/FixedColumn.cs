namespace IfcCodegen.Buildings;

/// <summary>The columns that every table has before its properties. Their names are the headings.</summary>
internal enum FixedColumn
{
    GlobalId,
    Type,
    Name,
    Storey,
    Materials,
}

/// <summary>The headings of a table's columns, and what an element has in them.</summary>
internal static class Columns
{
    public static readonly FixedColumn[] Fixed = Enum.GetValues<FixedColumn>();

    public static string HeadingOf(PropertyValue property) => $"{property.SetName}.{property.Name}";

    public static string TextOf(ElementRow row, FixedColumn column) =>
        CellText.Of(
            column switch
            {
                FixedColumn.GlobalId => row.GlobalId,
                FixedColumn.Type => row.Element.EntityName,
                FixedColumn.Name => row.Name,
                FixedColumn.Storey => row.Storey,
                _ => (object)row.Materials,
            }
        );

    /// <summary>Set A.B with property C has the heading of set A with property B.C. The first of them counts.</summary>
    public static Dictionary<string, PropertyValue> PropertiesByHeading(ElementRow row)
    {
        var properties = new Dictionary<string, PropertyValue>(row.Properties.Count);
        foreach (PropertyValue property in row.Properties)
        {
            properties.TryAdd(HeadingOf(property), property);
        }

        return properties;
    }
}
