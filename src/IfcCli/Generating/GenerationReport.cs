using System.Text.Json;
using ExpressParser;
using IfcCodegen.Cli.Output;
using IfcGenerator;

namespace IfcCodegen.Cli.Generating;

/// <summary>Prints what <c>ifc generate</c> did with a schema, as text or as a line of JSON.</summary>
internal sealed class GenerationReport(Terminal terminal, string schema, bool wantsJson)
{
    public void Write(string output, IReadOnlyList<GeneratedFile> files, IReadOnlyList<Diagnostic> diagnostics)
    {
        if (wantsJson)
        {
            terminal.Json(json => WriteJson(json, output, files, diagnostics));
            return;
        }

        foreach (Diagnostic diagnostic in diagnostics)
        {
            // This is the form that build tools and editors recognise.
            (int line, int column) = diagnostic.File.PositionOf(diagnostic.Offset);
            string place = FormattableString.Invariant($"{diagnostic.File.Path}({line},{column})");
            terminal.Line($"{place}: {SeverityOf(diagnostic)} {diagnostic.Kind.Code}: {diagnostic.Message}");
        }

        terminal.Line($"{output}: {Wording.Count(files.Count, "file")} written.");
    }

    public void WriteFailure(Failure failure)
    {
        if (wantsJson)
        {
            terminal.Json(json =>
            {
                json.WriteString("file", schema);
                json.WriteString("error", failure.Cause);
            });
        }
        else
        {
            terminal.Error(failure.Cause);
        }

        failure.WriteStackTrace(terminal);
    }

    private static string SeverityOf(Diagnostic diagnostic) => diagnostic.Kind.IsError ? "error" : "warning";

    private static void WriteDiagnostic(Utf8JsonWriter json, Diagnostic diagnostic)
    {
        (int line, int column) = diagnostic.File.PositionOf(diagnostic.Offset);
        json.WriteStartObject();
        json.WriteString("severity", SeverityOf(diagnostic));
        json.WriteString("code", diagnostic.Kind.Code);
        json.WriteString("file", diagnostic.File.Path);
        json.WriteNumber("line", line);
        json.WriteNumber("column", column);
        json.WriteString("message", diagnostic.Message);
        json.WriteEndObject();
    }

    private void WriteJson(
        Utf8JsonWriter json,
        string output,
        IReadOnlyList<GeneratedFile> files,
        IReadOnlyList<Diagnostic> diagnostics
    )
    {
        json.WriteString("file", schema);
        json.WriteString("output", output);
        json.WriteStrings("files", files.Select(file => file.Name));
        json.WriteStartArray("diagnostics");
        foreach (Diagnostic diagnostic in diagnostics)
        {
            WriteDiagnostic(json, diagnostic);
        }

        json.WriteEndArray();
    }
}
