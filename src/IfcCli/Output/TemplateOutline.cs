using System.Text.Json;
using IfcCodegen.Buildings;

namespace IfcCodegen.Cli.Output;

/// <summary>What <c>ifc describe</c> prints about a property set or quantity set of the standard.</summary>
internal sealed class TemplateOutline(PropertySetTemplate set, StepSchema schema)
{
    private IEnumerable<string> Targets => set.Targets.Select(target => target.ToString());

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteString("name", set.Name);
        json.WriteString("schema", schema.Name);
        json.WriteString("kind", set.IsQuantitySet ? "quantitySet" : "propertySet");
        json.WriteStrings("appliesTo", Targets);
        json.WriteBoolean("allowsTypes", set.AllowsTypes);
        json.WriteObjects("properties", Flattened(), named =>
        {
            json.WriteString("name", named.Name);
            json.WriteString("entity", named.Property.EntityName);
            json.WriteString("type", named.Property.TypeName);
            json.WriteString("definingType", named.Property.DefiningTypeName);
            json.WriteStrings("items", named.Property.Items);
        });
    }

    public void WriteText(Terminal terminal)
    {
        string kind = set.IsQuantitySet ? "quantity set" : "property set";
        terminal.Line((set.Name, Style.Strong), ($" {kind} of {schema}", Style.Plain));

        string targets = set.Targets.Count == 0 ? "not stated" : string.Join(", ", Targets);
        string types = set.AllowsTypes ? "type objects too" : "no type objects";
        terminal.Line(("applies to: ", Style.Faint), ($"{targets} ({types})", Style.Plain));

        List<(string Name, PropertyTemplate Property)> properties = Flattened();
        int nameWidth = properties.Select(named => named.Name.Length).DefaultIfEmpty().Max();
        foreach ((string name, PropertyTemplate property) in properties)
        {
            terminal.Line($"  {name.PadRight(nameWidth)}  {ValueText(property)}");
        }
    }

    private static string ValueText(PropertyTemplate property)
    {
        string type = property.TypeName ?? "any type";
        return property.Kind switch
        {
            PropertyKind.Enumerated when property.Items.Count > 0 => $"one of {string.Join(", ", property.Items)}",
            PropertyKind.Enumerated => "enumerated, without a list of items",
            PropertyKind.List => $"list of {type}",
            PropertyKind.Bounded => $"bounds of {type}",
            PropertyKind.Table => $"table from {property.DefiningTypeName ?? "any type"} to {type}",
            PropertyKind.Reference => $"reference to {type}",
            _ when property.Parts.Count > 0 => "complex",
            _ => type,
        };
    }

    /// <summary>Each complex property is followed by its parts, as <c>Outer.Inner</c>.</summary>
    private List<(string Name, PropertyTemplate Property)> Flattened()
    {
        List<(string Name, PropertyTemplate Property)> properties = [];
        foreach (PropertyTemplate property in set.Properties)
        {
            properties.Add((property.Name, property));
            properties.AddRange(property.Parts.Select(part => ($"{property.Name}.{part.Name}", part)));
        }

        return properties;
    }
}
