using System.Text.Json;
using IfcCodegen.Checks;

namespace IfcCodegen.Cli.Output;

internal static class FindingJson
{
    public static void WriteFindings(this Utf8JsonWriter json, IEnumerable<Finding> findings, string name = "findings")
    {
        Dictionary<long, string?> storeyByOwner = [];
        json.WriteObjects(name, findings, finding => WriteFinding(json, finding, StoreyOf(finding, storeyByOwner)));
    }

    private static string? StoreyOf(Finding finding, Dictionary<long, string?> storeyByOwner)
    {
        if (finding.Owner is not { } owner)
        {
            return null;
        }

        if (!storeyByOwner.TryGetValue(owner.InstanceId, out string? name))
        {
            StepValue value = finding.GetStorey<StepEntity>()?.GetValue("Name") ?? default;
            name = value.Kind == StepValueKind.String ? value.AsString() : null;
            storeyByOwner.Add(owner.InstanceId, name);
        }

        return name;
    }

    private static void WriteFinding(Utf8JsonWriter json, Finding finding, string? storey)
    {
        json.WriteString("severity", finding.Severity.Word());
        json.WriteString("kind", finding.Kind.Word());
        json.WriteString("rule", finding.Rule);
        json.WriteNumberOrNull("id", finding.InstanceId);
        json.WriteNumberOrNull("line", finding.Line);
        json.WriteString("message", finding.Message);
        json.WriteString("ruleText", finding.RuleText);
        json.WriteString("explanation", finding.Explanation);
        json.WriteString("storey", storey);
        WriteOwner(json, finding.Owner);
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
