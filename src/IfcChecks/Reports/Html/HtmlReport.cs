using System.Text;
using System.Text.Json;
using IfcCodegen.Checks.Reports.Content;
using IfcCodegen.Checks.Reports.Json;

namespace IfcCodegen.Checks.Reports.Html;

/// <summary>
/// Writes findings as one page. All text from models goes in as JSON, whose encoder leaves no <c>&lt;</c>, and the
/// script shows it only as text. The page's policy lets nothing load, and no script run but that one.
/// </summary>
internal static class HtmlReport
{
    /// <summary>Joined into one script, in which each uses only those before it.</summary>
    private static readonly string[] Scripts =
    [
        "dom.js",
        "scene.js",
        "camera.js",
        "renderer.js",
        "viewer.js",
        "findings.js",
        "summary.js",
        "report.js",
    ];

    public static void Write(Stream stream, RunReport run)
    {
        string template = Resource("report.html")
            .Replace("{style}", Resource("report.css"), StringComparison.Ordinal)
            .Replace("{nonce}", Guid.NewGuid().ToString("N"), StringComparison.Ordinal)
            .Replace("{script}", string.Join('\n', Scripts.Select(Resource)), StringComparison.Ordinal);
        string[] aroundData = template.Split("{data}");
        stream.Write(Encoding.UTF8.GetBytes(aroundData[0]));
        using (var json = new Utf8JsonWriter(stream))
        {
            json.WriteStartObject();
            json.WriteStrings("ignoredRules", run.IgnoredRules);
            json.WriteObjects("files", run.Files, file => new FileJson(json, file).Write());
            json.WriteEndObject();
        }

        stream.Write(Encoding.UTF8.GetBytes(aroundData[1]));
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
