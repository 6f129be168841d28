namespace IfcCodegen.Checks.Tests.Standard;

internal static class StandardCheck
{
    /// <summary>The findings of one of the standard's rules on some records.</summary>
    public static Finding[] Findings(string code, string release, string records)
    {
        using StepModel model = Releases.Open(release, records);
        Rule rule = StandardValidation.Rules.Single(rule => rule.Code == code);
        ValidationReport report = model.ValidateStandard(new ValidationOptions(), [rule]);
        return [.. report.Findings.Where(finding => finding.Rule == code)];
    }
}
