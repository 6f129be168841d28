using System.Globalization;

namespace IfcCodegen.Cli.Output;

internal static class Wording
{
    /// <summary>As in "1 error" and "1,204 errors".</summary>
    public static string Count(long count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    public static string Word(this Severity severity) => severity == Severity.Error ? "error" : "warning";

    public static string Word(this FindingKind kind) =>
        kind switch
        {
            FindingKind.Syntax => "syntax",
            FindingKind.Header => "header",
            FindingKind.Attribute => "attribute",
            FindingKind.Inverse => "inverse",
            FindingKind.Unique => "unique",
            FindingKind.Where => "where",
            FindingKind.Global => "global",
            FindingKind.Proposition => "proposition",
            FindingKind.Agreement => "agreement",
            FindingKind.Practice => "practice",
            FindingKind.Requirement => "requirement",
            _ => "unevaluated",
        };

    /// <summary>As in <c>house.ifc:12</c>, which editors and terminals follow.</summary>
    public static string Place(string file, Finding finding) =>
        finding.Line is { } line ? string.Create(CultureInfo.InvariantCulture, $"{file}:{line}") : file;
}
