using ExpressParser;

namespace IfcGenerator.PropertySets.Common;

/// <summary>The kinds of fault in IfcPropertySet items and in the files that they name.</summary>
internal static class SetDiagnostics
{
    public static readonly DiagnosticKind UnknownSet = new("IFCP001", true, "No standard set has this name");
    public static readonly DiagnosticKind NoBuildings = new("IFCP002", true, "IfcCodegen.Buildings is not referenced");
    public static readonly DiagnosticKind Malformed = new("IFCP003", true, "A file of property sets cannot be read");
    public static readonly DiagnosticKind NoRelease = new("IFCP101", false, "The project has no IFC release");
    public static readonly DiagnosticKind NoTemplates = new("IFCP102", false, "A release's templates are missing");
    public static readonly DiagnosticKind LeftOut = new("IFCP103", false, "Part of a file gives no typed accessor");
}
