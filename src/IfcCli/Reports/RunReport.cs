namespace IfcCodegen.Cli.Reports;

/// <summary>What a report needs of one run of the tool.</summary>
internal sealed record RunReport(IReadOnlyList<FileReport> Files, IReadOnlyList<string> IgnoredRules);
