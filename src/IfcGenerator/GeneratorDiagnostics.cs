using ExpressParser;

namespace IfcGenerator;

/// <summary>The kinds of fault that only the generator finds.</summary>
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
}
