using System.Reflection;
using System.Text;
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
        json.WriteStartArray("runs");
        json.WriteStartObject();
        WriteTool(json, files);
        WriteInvocation(json, files);
        WriteResults(json, files);
        json.WriteEndObject();
        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void WriteTool(Utf8JsonWriter json, IReadOnlyList<FileReport> files)
    {
        var version = typeof(SarifReport).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>();
        IEnumerable<Finding> firstOfEachRule = files
            .SelectMany(file => file.Findings)
            .DistinctBy(finding => finding.Rule);

        json.WriteStartObject("tool");
        json.WriteStartObject("driver");
        json.WriteString("name", "IfcCodegen");
        json.WriteString("version", version?.InformationalVersion);
        json.WriteObjects("rules", firstOfEachRule, finding =>
        {
            json.WriteString("id", finding.Rule);
            WriteMessage(json, "shortDescription", finding.Rule);
            WriteMessage(json, "fullDescription", finding.RuleText ?? finding.Rule);
        });
        json.WriteEndObject();
        json.WriteEndObject();
    }

    private static void WriteInvocation(Utf8JsonWriter json, IReadOnlyList<FileReport> files)
    {
        FileReport[] unreadable = [.. files.Where(file => file.Failure is not null)];

        json.WriteStartArray("invocations");
        json.WriteStartObject();
        json.WriteBoolean("executionSuccessful", unreadable.Length == 0);
        json.WriteObjects("toolExecutionNotifications", unreadable, file =>
        {
            json.WriteString("level", "error");
            WriteMessage(json, "message", file.Failure!);
            WriteLocation(json, file, finding: null);
        });
        json.WriteEndObject();
        json.WriteEndArray();
    }

    private static void WriteResults(Utf8JsonWriter json, IReadOnlyList<FileReport> files)
    {
        json.WriteStartArray("results");
        foreach (FileReport file in files)
        {
            foreach (Finding finding in file.Findings)
            {
                WriteResult(json, file, finding);
                json.FlushIfLong();
            }
        }

        json.WriteEndArray();
    }

    private static void WriteResult(Utf8JsonWriter json, FileReport file, Finding finding)
    {
        string message = finding.Owner is { } owner ? $"{finding.Message} In {owner}." : finding.Message;

        json.WriteStartObject();
        json.WriteString("ruleId", finding.Rule);
        json.WriteString("level", finding.Severity.Word());
        WriteMessage(json, "message", message);
        WriteLocation(json, file, finding);
        json.WriteEndObject();
    }

    private static void WriteLocation(Utf8JsonWriter json, FileReport file, Finding? finding)
    {
        json.WriteStartArray("locations");
        json.WriteStartObject();
        json.WriteStartObject("physicalLocation");

        json.WriteStartObject("artifactLocation");
        json.WriteString("uri", UriOf(file.File));
        json.WriteEndObject();

        // Review tools show only what has a line, so a finding about the whole model goes on the first.
        json.WriteStartObject("region");
        json.WriteNumber("startLine", finding?.Line ?? 1);
        json.WriteEndObject();

        json.WriteEndObject();
        json.WriteEndObject();
        json.WriteEndArray();
    }

    /// <summary>Relative for a file under the working folder, which is how a pull request knows it.</summary>
    private static string UriOf(string path)
    {
        string full = Path.GetFullPath(path.Length == 0 ? "." : path);
        string[] segments = Path.GetRelativePath(".", full).Split(Path.DirectorySeparatorChar);
        bool isOnAnotherDrive = segments[0].EndsWith(':');
        if (segments[0] != ".." && !isOnAnotherDrive)
        {
            return string.Join('/', segments.Select(Uri.EscapeDataString));
        }

        // UriBuilder would take a percent sign in a name for the start of an escape.
        var absolute = new UriBuilder("file", "") { Path = full.Replace("%", "%25", StringComparison.Ordinal) };
        return absolute.Uri.AbsoluteUri;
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
}
