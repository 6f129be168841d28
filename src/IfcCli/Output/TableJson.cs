using System.Text.Json;
using IfcCodegen.Buildings;

namespace IfcCodegen.Cli.Output;

/// <summary>Writes the rows of a table as JSON. docs/tables.md gives the form.</summary>
internal static class TableJson
{
    public static void WriteRow(this Utf8JsonWriter json, ElementRow row)
    {
        json.WriteNumber("id", row.Element.InstanceId);
        json.WriteString("globalId", row.GlobalId);
        json.WriteString("type", row.Element.EntityName);
        json.WriteString("name", row.Name);
        json.WriteString("storey", row.Storey);
        json.WriteStrings("materials", row.Materials);
        json.WriteStartObject("properties");
        foreach (IGrouping<string, PropertyValue> set in row.Properties.GroupBy(property => property.SetName))
        {
            json.WriteStartObject(set.Key);
            foreach (PropertyValue property in set)
            {
                json.WriteMember(property.Name, property.Value);
            }

            json.WriteEndObject();
        }

        json.WriteEndObject();
    }

    private static void WriteMember(this Utf8JsonWriter json, string name, object? value)
    {
        json.WritePropertyName(name);
        json.WritePlain(value);
    }

    private static void WritePlain(this Utf8JsonWriter json, object? value)
    {
        switch (value)
        {
            case null:
                json.WriteNullValue();
                break;
            case bool truth:
                json.WriteBooleanValue(truth);
                break;
            case long whole:
                json.WriteNumberValue(whole);
                break;
            case double real:
                json.WriteNumberValue(real);
                break;
            case PropertyBounds bounds:
                json.WriteStartObject();
                json.WriteMember("lower", bounds.Lower);
                json.WriteMember("upper", bounds.Upper);
                json.WriteMember("setPoint", bounds.SetPoint);
                json.WriteEndObject();
                break;
            case PropertyTableRow row:
                json.WritePlain(new[] { row.Defining, row.Defined });
                break;
            case StepEntity instance:
                // Without its id, so that the value is the same in a copy of the model.
                json.WriteStringValue(instance.GetLabel());
                break;
            case IReadOnlyList<object?> items:
                json.WriteStartArray();
                foreach (object? item in items)
                {
                    json.WritePlain(item);
                }

                json.WriteEndArray();
                break;
            default:
                json.WriteStringValue(value.ToString());
                break;
        }
    }

    private static string GetLabel(this StepEntity instance)
    {
        bool hasName = instance.EntityType.IsKnown && instance.EntityType.FindAttribute("Name") is not null;
        StepValue name = hasName ? instance.GetValue("Name") : default;
        return name.IsUnset ? instance.EntityName : $"{instance.EntityName} {name}";
    }
}
