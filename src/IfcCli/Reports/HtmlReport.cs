using System.Text;
using System.Text.Json;
using IfcCodegen.Cli.Output;

namespace IfcCodegen.Cli.Reports;

/// <summary>
/// Writes findings as one page. All text from models goes in as JSON, whose encoder leaves no <c>&lt;</c>, and the
/// script shows it only as text. The page's policy lets nothing load, and no script run but that one.
/// </summary>
internal static class HtmlReport
{
    public static void Write(Stream stream, RunReport run)
    {
        string template = Resource("report.html")
            .Replace("{style}", Resource("report.css"), StringComparison.Ordinal)
            .Replace("{nonce}", Guid.NewGuid().ToString("N"), StringComparison.Ordinal)
            .Replace("{script}", Resource("report.js"), StringComparison.Ordinal);
        string[] aroundData = template.Split("{data}");
        stream.Write(Encoding.UTF8.GetBytes(aroundData[0]));
        using (var json = new Utf8JsonWriter(stream))
        {
            json.WriteStartObject();
            json.WriteStrings("ignoredRules", run.IgnoredRules);
            json.WriteObjects("files", run.Files, file => WriteFile(json, file));
            json.WriteEndObject();
        }

        stream.Write(Encoding.UTF8.GetBytes(aroundData[1]));
    }

    private static void WriteFile(Utf8JsonWriter json, FileReport file)
    {
        json.WriteString("name", file.File);
        json.WriteString("failure", file.Failure);
        json.WriteString("schema", file.Schema);
        json.WriteNumber("instances", file.Report?.InstanceCount ?? 0);
        json.WriteBoolean("complete", file.Report?.IsComplete ?? false);
        json.WriteObjects("groups", FindingGroups.Of(file.Findings), group => WriteGroup(json, file, group));
    }

    private static void WriteGroup(Utf8JsonWriter json, FileReport file, Finding[] group)
    {
        json.WriteString("label", FindingGroups.LabelOf(group[0]));
        json.WriteString("rule", group[0].Rule);
        json.WriteString("ruleText", group[0].RuleText);
        json.WriteStartArray("findings");
        foreach (Finding finding in group)
        {
            // An array, because names would double the size of a large page. Line 0 stands for the whole model.
            json.WriteStartArray();
            json.WriteNumberValue(finding.Line ?? 0);
            json.WriteStringValue(finding.Message);
            json.WriteStringValue(finding.Owner?.ToString() ?? "");
            json.WriteStringValue(file.RecordOf(finding)?.Start ?? "");
            json.WriteEndArray();
            json.FlushIfLong();
        }

        json.WriteEndArray();
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
