using ExpressParser;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace IfcGenerator;

/// <summary>Hands the files and the faults of a generation to the compiler.</summary>
internal static class Publisher
{
    public static void Publish(SourceProductionContext production, GeneratorOutput output)
    {
        foreach (ExpressParser.Diagnostic diagnostic in output.Diagnostics)
        {
            production.ReportDiagnostic(ToRoslyn(diagnostic));
        }

        foreach (GeneratedFile file in output.Files)
        {
            production.AddSource(file.Name, file.Text);
        }
    }

    private static Microsoft.CodeAnalysis.Diagnostic ToRoslyn(ExpressParser.Diagnostic diagnostic)
    {
        DiagnosticKind kind = diagnostic.Kind;
        var descriptor = new DiagnosticDescriptor(
            kind.Code,
            kind.Title,
            "{0}",
            "Express",
            kind.IsError ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
            isEnabledByDefault: true
        );
        var span = new TextSpan(diagnostic.Offset, diagnostic.Length);
        var lines = new LinePositionSpan(
            PositionOf(diagnostic.File, span.Start),
            PositionOf(diagnostic.File, span.End)
        );
        var location = Location.Create(diagnostic.File.Path, span, lines);
        return Microsoft.CodeAnalysis.Diagnostic.Create(descriptor, location, diagnostic.Message);
    }

    /// <summary>Roslyn counts lines and columns from zero.</summary>
    private static LinePosition PositionOf(SourceFile file, int offset)
    {
        (int line, int column) = file.PositionOf(offset);
        return new LinePosition(line - 1, column - 1);
    }
}
