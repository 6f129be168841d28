namespace IfcCodegen.Cli.Output;

/// <summary>How the terminal groups findings.</summary>
internal static class FindingGroups
{
    /// <summary>By rule, errors first, and otherwise in the order of each rule's first finding.</summary>
    public static IEnumerable<Finding[]> Of(IEnumerable<Finding> findings) =>
        findings
            .GroupBy(finding => (LabelOf(finding), finding.Rule))
            .Select(group => group.ToArray())
            .OrderByDescending(group => group[0].Severity);

    public static string LabelOf(Finding finding) =>
        finding.Kind == FindingKind.Unevaluated ? finding.Kind.Word() : finding.Severity.Word();
}
