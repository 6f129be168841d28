using ExpressParser;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace IfcGenerator;

/// <summary>The faults that only the generator knows, and the way of every fault to the compiler.</summary>
internal static class GeneratorDiagnostics
{
    public static readonly DiagnosticKind Unreadable = new("EXP201", true, "A schema's file cannot be read as text");
    public static readonly DiagnosticKind Erratum = new("EXP202", true, "An erratum is malformed or matches nothing");
    public static readonly DiagnosticKind Map = new("EXP203", true, "An entry of a release map is wrong");
    public static readonly DiagnosticKind Naming = new("EXP204", true, "A schema's namespace or name cannot be used");

    public static Microsoft.CodeAnalysis.Diagnostic ToRoslyn(ExpressParser.Diagnostic diagnostic)
    {
        LinePosition Position(int offset) =>
            diagnostic.File.PositionOf(offset) is var (line, column) ? new LinePosition(line - 1, column - 1) : default;

        DiagnosticKind kind = diagnostic.Kind;
        var descriptor = new DiagnosticDescriptor(
            kind.Code,
            kind.Title,
            "{0}",
            "Express",
            kind.IsError ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
            isEnabledByDefault: true
        );
        var lines = new LinePositionSpan(Position(diagnostic.Offset), Position(diagnostic.Offset + diagnostic.Length));
        return Microsoft.CodeAnalysis.Diagnostic.Create(
            descriptor,
            Location.Create(diagnostic.File.Path, new TextSpan(diagnostic.Offset, diagnostic.Length), lines),
            diagnostic.Message
        );
    }
}
