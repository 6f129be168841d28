using System.Reflection;
using System.Text.Json;
using IfcCodegen.Cli.Output;

namespace IfcCodegen.Cli.Reports;

/// <summary>Writes findings as one run of SARIF 2.1.0.</summary>
internal static class SarifReport
{
    public static void Write(Stream stream, IReadOnlyList<FileReport> files)
    {
        using var json = new Utf8JsonWriter(stream);
        json.WriteStartObject();
        json.WriteString("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
        json.WriteString("version", "2.1.0");
        Array(json, "runs", [files], _ =>
        {
            Object(json, "tool", () => Object(json, "driver", () => WriteDriver(json, files)));
            Array(json, "invocations", [files], _ => WriteInvocation(json, files));
            Array(
                json,
                "results",
                files.SelectMany(file => file.Findings, (file, finding) => (file, finding)),
                result => WriteResult(json, result.file, result.finding)
            );
        });
        json.WriteEndObject();
    }

    private static void WriteDriver(Utf8JsonWriter json, IReadOnlyList<FileReport> files)
    {
        json.WriteString("name", "IfcCodegen");
        json.WriteString(
            "version",
            typeof(SarifReport)
                .Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()
                ?.InformationalVersion
        );
        Array(json, "rules", files.SelectMany(file => file.Findings).DistinctBy(finding => finding.Rule), finding =>
        {
            json.WriteString("id", finding.Rule);
            Message(json, "shortDescription", finding.Rule);
            Message(json, "fullDescription", finding.RuleText ?? finding.Rule);
        });
    }

    private static void WriteInvocation(Utf8JsonWriter json, IReadOnlyList<FileReport> files)
    {
        json.WriteBoolean("executionSuccessful", files.All(file => file.Failure is null));
        Array(json, "toolExecutionNotifications", files.Where(file => file.Failure is not null), file =>
        {
            json.WriteString("level", "error");
            Message(json, "message", file.Failure!);
            WriteLocation(json, file, null);
        });
    }

    private static void WriteResult(Utf8JsonWriter json, FileReport file, Finding finding)
    {
        json.WriteString("ruleId", finding.Rule);
        json.WriteString("level", finding.Severity.Word());
        Message(json, "message", finding.Owner is { } owner ? $"{finding.Message} In {owner}." : finding.Message);
        WriteLocation(json, file, finding);
        json.FlushIfLong();
    }

    /// <summary>Review tools show only what has a line, so a finding about the whole model goes on the first.</summary>
    private static void WriteLocation(Utf8JsonWriter json, FileReport file, Finding? finding) =>
        Array(json, "locations", [file], _ => Object(json, "physicalLocation", () =>
            {
                Object(json, "artifactLocation", () => json.WriteString("uri", UriOf(file.File)));
                Object(json, "region", () => json.WriteNumber("startLine", finding?.Line ?? 1));
            }));

    /// <summary>Relative to the working folder where the file lies under it, which is how a pull request knows it.</summary>
    private static string UriOf(string path)
    {
        string full = Path.GetFullPath(path.Length == 0 ? "." : path);
        string[] relative = Path.GetRelativePath(".", full).Split(Path.DirectorySeparatorChar);
        return relative[0] == ".." || relative[0].EndsWith(':')
            ? new UriBuilder("file", "") { Path = full.Replace("%", "%25", StringComparison.Ordinal) }
                .Uri
                .AbsoluteUri
            : string.Join('/', relative.Select(Uri.EscapeDataString));
    }

    /// <summary>In SARIF's plain text a bracket may start a link and a brace a placeholder, so text from a model has both escaped.</summary>
    private static void Message(Utf8JsonWriter json, string name, string text) =>
        Object(json, name, () => json.WriteString(
                "text",
                string.Concat(
                    text.Select(character =>
                        character switch
                        {
                            '[' or ']' or '\\' => $"\\{character}",
                            '{' or '}' => $"{character}{character}",
                            _ => $"{character}",
                        }
                    )
                )
            ));

    private static void Object(Utf8JsonWriter json, string name, Action writeProperties)
    {
        json.WriteStartObject(name);
        writeProperties();
        json.WriteEndObject();
    }

    private static void Array<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeProperties)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            json.WriteStartObject();
            writeProperties(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
