namespace IfcCodegen.Checks.Reports.Content;

/// <summary>All that a report shows.</summary>
internal sealed record RunReport(IReadOnlyList<FileReport> Files, IReadOnlyList<string> IgnoredRules);
