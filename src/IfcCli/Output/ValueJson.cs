using System.Text.Json;
using IfcCodegen.Metadata;

namespace IfcCodegen.Cli.Output;

/// <summary>Writes values as plain JSON. docs/command-line.md gives the mapping.</summary>
internal static class ValueJson
{
    public static void WriteValue(this Utf8JsonWriter json, StepValue value)
    {
        switch (value.Kind)
        {
            case StepValueKind.Integer:
                json.WriteNumberValue(value.AsInteger());
                break;
            case StepValueKind.Real:
                json.WriteNumberValue(value.AsReal());
                break;
            case StepValueKind.Logical when !value.AsLogical().IsUnknown:
                json.WriteBooleanValue(value.AsLogical().IsTrue);
                break;
            case StepValueKind.Logical:
                json.WriteStringValue(value.AsLogical().ToString());
                break;
            case StepValueKind.String or StepValueKind.Enumeration:
                json.WriteStringValue(value.AsString());
                break;
            case StepValueKind.Binary:
                json.WriteStringValue(value.AsBinary().ToString());
                break;
            case StepValueKind.Entity when value.AsEntity() is { InstanceId: 0, Model: null } computed:
                WriteComputed(json, computed);
                break;
            case StepValueKind.Entity or StepValueKind.Derived:
                json.WriteStringValue(value.ToString());
                break;
            case StepValueKind.Aggregate:
                json.WriteStartArray();
                for (int i = 0; i < value.Count; i++)
                {
                    json.WriteValue(value[i]);
                }

                json.WriteEndArray();
                break;
            case StepValueKind.Invalid:
                json.WriteFault("invalid", value.ToString());
                break;
            default:
                json.WriteNullValue();
                break;
        }
    }

    /// <summary>Writes an object of one property in place of a value that cannot be given.</summary>
    public static void WriteFault(this Utf8JsonWriter json, string kind, string text)
    {
        json.WriteStartObject();
        json.WriteString(kind, text);
        json.WriteEndObject();
    }

    /// <summary>An instance that a derivation constructed has no id to refer to it by.</summary>
    private static void WriteComputed(Utf8JsonWriter json, StepEntity entity)
    {
        json.WriteStartObject();
        json.WriteString("type", entity.EntityName);
        json.WriteStartObject("attributes");
        foreach (EntityAttribute attribute in entity.EntityType.Attributes)
        {
            if (attribute.Kind == AttributeKind.Explicit)
            {
                json.WritePropertyName(attribute.Name);
                json.WriteValue(entity.GetValue(attribute.ToString()));
            }
        }

        json.WriteEndObject();
        json.WriteEndObject();
    }
}
