using System.Text.Json;
using IfcCodegen.Checks.Reports.Content;

namespace IfcCodegen.Checks.Reports.Sarif;

/// <summary>Writes where in which file a result or a notification belongs.</summary>
internal static class SarifLocation
{
    public static void Write(Utf8JsonWriter json, FileReport file, ReportedFinding? finding)
    {
        json.WriteStartArray("locations");
        json.WriteStartObject();
        json.WriteStartObject("physicalLocation");

        json.WriteStartObject("artifactLocation");
        json.WriteString("uri", UriOf(file.File));
        json.WriteEndObject();

        Region region = RegionOf(finding);
        json.WriteStartObject("region");
        json.WriteNumber("startLine", region.StartLine);
        json.WriteNumber("startColumn", region.StartColumn);
        json.WriteNumber("endLine", region.EndLine);
        json.WriteNumber("endColumn", region.EndColumn);
        json.WriteEndObject();

        json.WriteEndObject();
        json.WriteEndObject();
        json.WriteEndArray();
    }

    private static Region RegionOf(ReportedFinding? finding)
    {
        // Review tools show only what has a region, so what is about a whole file goes on its first line.
        long line = finding?.Line ?? 1;
        RecordExcerpt? record = finding?.Record;
        if (record?.StartLine is not { } recordLine || finding?.InstanceColumn is not { } recordColumn)
        {
            return new Region(line, StartColumn: 1, line, EndColumn: 2);
        }

        // A fault of syntax may lie on a later line of its record.
        long startColumn = line == recordLine ? recordColumn : 1;
        long lastLineStart = record.LineBreaks == 0 ? recordColumn : 1;
        return new Region(line, startColumn, recordLine + record.LineBreaks, lastLineStart + record.LastLineLength);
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

    /// <summary>Lines and columns count from 1. The end column is the one after the last character.</summary>
    private readonly record struct Region(long StartLine, long StartColumn, long EndLine, long EndColumn);
}
