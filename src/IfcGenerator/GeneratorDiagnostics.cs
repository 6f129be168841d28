using ExpressParser;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace IfcGenerator;

/// <summary>
/// The kinds of fault that only the generator finds, and the conversion of any fault for the compiler.
/// </summary>
internal static class GeneratorDiagnostics
{
    public static readonly DiagnosticKind Unreadable = new("EXP201", true, "A schema's file cannot be read as text");
    public static readonly DiagnosticKind Erratum = new("EXP202", true, "An erratum is malformed or matches nothing");
    public static readonly DiagnosticKind Map = new("EXP203", true, "An entry of a release map is wrong");
    public static readonly DiagnosticKind Naming = new("EXP204", true, "A schema's namespace or name cannot be used");
    public static readonly DiagnosticKind XmlForm = new("EXP205", true, "An entry of an XML form is wrong");
    public static readonly DiagnosticKind Explanation = new(
        "EXP206",
        true,
        "An explanation is wrong or matches no rule"
    );

    public static Microsoft.CodeAnalysis.Diagnostic ToRoslyn(ExpressParser.Diagnostic diagnostic)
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
