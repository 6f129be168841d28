using System.Reflection;
using System.Text;
using System.Text.Json;
using IfcCodegen.Checks.Reports.Content;
using IfcCodegen.Checks.Reports.Json;

namespace IfcCodegen.Checks.Reports.Sarif;

/// <summary>Writes findings as one run of SARIF 2.1.0.</summary>
internal static class SarifReport
{
    /// <summary>GitHub refuses a run that has more.</summary>
    public const int MaxResults = 25_000;

    public static void Write(Stream stream, RunReport run)
    {
        SarifResult[] results = [.. SarifResult.ErrorsFirst(run.Files).Take(MaxResults)];

        using var json = new Utf8JsonWriter(stream);
        json.WriteStartObject();
        json.WriteString("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
        json.WriteString("version", "2.1.0");
        json.WriteStartArray("runs");
        json.WriteStartObject();
        WriteTool(json, results, run.IgnoredRules);
        WriteInvocation(json, run);
        json.WriteString("columnKind", "utf16CodeUnits");
        json.WriteObjects("results", results, result => WriteResult(json, result));
        json.WriteEndObject();
        json.WriteEndArray();
        json.WriteEndObject();
    }

    /// <summary>A sentence on the findings that the report has no room for, or null if it holds all.</summary>
    public static string? DescribeLeftOut(RunReport run)
    {
        int findings = run.Files.Sum(file => file.Findings.Count);
        if (findings <= MaxResults)
        {
            return null;
        }

        int errors = run.Files.Sum(file => file.Findings.Count(finding => finding.Severity == Severity.Error));
        int errorsLeftOut = Math.Max(0, errors - MaxResults);
        int warningsLeftOut = findings - MaxResults - errorsLeftOut;
        return $"{Phrases.Count(errorsLeftOut, "error")} and {Phrases.Count(warningsLeftOut, "warning")} are left out, "
            + $"since GitHub takes at most {Phrases.Count(MaxResults, "result")}. --json and --html have all.";
    }

    private static void WriteTool(Utf8JsonWriter json, SarifResult[] results, IReadOnlyList<string> ignoredRules)
    {
        var version = typeof(SarifReport).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>();
        IEnumerable<Descriptor> broken = results.Select(result => new Descriptor(
            result.Finding.Rule,
            result.Finding.RuleText,
            result.Finding.Help
        ));
        IEnumerable<Descriptor> ignored = ignoredRules.Select(name => new Descriptor(
            name,
            Text: null,
            "This rule was ignored."
        ));

        json.WriteStartObject("tool");
        json.WriteStartObject("driver");
        json.WriteString("name", "IfcCodegen");
        json.WriteString("version", version?.InformationalVersion);
        json.WriteObjects("rules", broken.Concat(ignored).DistinctBy(rule => rule.Name), rule =>
        {
            json.WriteString("id", rule.Name);
            WriteMessage(json, "shortDescription", rule.Name);
            WriteMessage(json, "fullDescription", rule.Text ?? rule.Name);
            WriteMessage(json, "help", rule.Help);
        });
        json.WriteEndObject();
        json.WriteEndObject();
    }

    private static void WriteInvocation(Utf8JsonWriter json, RunReport run)
    {
        json.WriteStartArray("invocations");
        json.WriteStartObject();
        json.WriteBoolean("executionSuccessful", run.Files.All(file => file.Failure is null));
        json.WriteObjects("ruleConfigurationOverrides", run.IgnoredRules, rule =>
        {
            json.WriteStartObject("descriptor");
            json.WriteString("id", rule);
            json.WriteEndObject();
            json.WriteStartObject("configuration");
            json.WriteBoolean("enabled", false);
            json.WriteEndObject();
        });
        json.WriteObjects("toolExecutionNotifications", NotificationsOf(run), notification =>
        {
            json.WriteString("level", notification.Level);
            WriteMessage(json, "message", notification.Text);
            if (notification.File is { } file)
            {
                SarifLocation.Write(json, file, finding: null);
            }
        });
        json.WriteEndObject();
        json.WriteEndArray();
    }

    private static IEnumerable<Notification> NotificationsOf(RunReport run)
    {
        foreach (FileReport file in run.Files)
        {
            if (file.Failure is { } cause)
            {
                yield return new Notification("error", cause, file);
            }
        }

        if (DescribeLeftOut(run) is { } leftOut)
        {
            yield return new Notification("warning", leftOut);
        }

        if (run.IgnoredRules.Count > 0)
        {
            yield return new Notification("note", $"Ignored rules: {string.Join(", ", run.IgnoredRules)}.");
        }
    }

    private static void WriteResult(Utf8JsonWriter json, SarifResult result)
    {
        ReportedFinding finding = result.Finding;
        string message = finding.MessageWithPlace;
        if (finding.Explanation is { } explanation)
        {
            message += $" {explanation}";
        }

        json.WriteString("ruleId", finding.Rule);
        json.WriteString("level", finding.Level);
        WriteMessage(json, "message", message);
        SarifLocation.Write(json, result.File, finding);

        json.WriteStartObject("properties");
        json.WriteString("storey", finding.Place?.Storey);
        json.WriteEndObject();

        // This is the only key that GitHub reads.
        json.WriteStartObject("partialFingerprints");
        json.WriteString("primaryLocationLineHash", result.Fingerprint);
        json.WriteEndObject();
    }

    private static void WriteMessage(Utf8JsonWriter json, string name, string text)
    {
        json.WriteStartObject(name);
        json.WriteString("text", Escape(text));
        json.WriteEndObject();
    }

    /// <summary>In SARIF's plain text a bracket may start a link, and a brace a placeholder.</summary>
    private static string Escape(string text)
    {
        var escaped = new StringBuilder(text.Length);
        foreach (char character in text)
        {
            if (character is '[' or ']' or '\\')
            {
                escaped.Append('\\');
            }
            else if (character is '{' or '}')
            {
                escaped.Append(character);
            }

            escaped.Append(character);
        }

        return escaped.ToString();
    }

    private sealed record Descriptor(string Name, string? Text, string Help);

    private sealed record Notification(string Level, string Text, FileReport? File = null);
}
