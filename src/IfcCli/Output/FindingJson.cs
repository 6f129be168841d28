using System.Text.Json;

namespace IfcCodegen.Cli.Output;

internal static class FindingJson
{
    public static void WriteFindings(this Utf8JsonWriter json, IEnumerable<Finding> findings)
    {
        json.WriteStartArray("findings");
        foreach (Finding finding in findings)
        {
            json.WriteStartObject();
            json.WriteString("severity", finding.Severity.Word());
            json.WriteString("kind", finding.Kind.Word());
            json.WriteString("rule", finding.Rule);
            json.WriteNumberOrNull("id", finding.InstanceId);
            json.WriteNumberOrNull("line", finding.Line);
            json.WriteString("message", finding.Message);
            json.WriteString("ruleText", finding.RuleText);
            WriteOwner(json, finding.Owner);
            json.WriteEndObject();
            json.FlushIfLong();
        }

        json.WriteEndArray();
    }

    public static void WriteNumberOrNull(this Utf8JsonWriter json, string name, long? value)
    {
        if (value is { } number)
        {
            json.WriteNumber(name, number);
        }
        else
        {
            json.WriteNull(name);
        }
    }

    /// <summary>The writer otherwise keeps the whole line in memory.</summary>
    public static void FlushIfLong(this Utf8JsonWriter json)
    {
        if (json.BytesPending > 1 << 15)
        {
            json.Flush();
        }
    }

    private static void WriteOwner(Utf8JsonWriter json, FindingOwner? owner)
    {
        if (owner is null)
        {
            json.WriteNull("owner");
            return;
        }

        json.WriteStartObject("owner");
        json.WriteNumber("id", owner.InstanceId);
        json.WriteString("type", owner.EntityName);
        json.WriteString("globalId", owner.GlobalId);
        json.WriteString("name", owner.Name);
        json.WriteEndObject();
    }
}
