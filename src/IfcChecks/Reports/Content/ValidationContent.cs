namespace IfcCodegen.Checks.Reports.Content;

/// <summary>Turns the result of a validation into what the reports show.</summary>
internal static class ValidationContent
{
    public static FileReport Read(string file, string checkedAgainst, ValidationReport result, PlaceReader reader) =>
        new(file)
        {
            CheckedAgainst = checkedAgainst,
            InstanceCount = result.InstanceCount,
            IsComplete = result.IsComplete,
            Findings = [.. result.Findings.Select(finding => Read(finding, reader))],
        };

    private static ReportedFinding Read(Finding finding, PlaceReader reader)
    {
        StepEntity? instance = finding.Instance;
        bool isOfFormat = finding.Kind is FindingKind.Syntax or FindingKind.Header;
        return new ReportedFinding(finding.Severity, finding.Rule, finding.Message)
        {
            IsUnevaluated = finding.Kind == FindingKind.Unevaluated,
            RuleText = finding.RuleText,
            Help = HelpFor(finding),
            Subject = isOfFormat ? Subjects.FileFormat : Subjects.Of(instance),
            Explanation = finding.Explanation,
            Line = finding.Line,
            InstanceId = finding.InstanceId,
            InstanceColumn = finding.InstanceColumn,
            Record = reader.RecordOf(instance),
            Place = reader.PlaceOf(finding.Owner),
        };
    }

    private static string HelpFor(Finding finding)
    {
        string help = HelpFor(finding.Kind);
        if (finding.RuleText is null)
        {
            return help;
        }

        bool isExpress =
            finding.Kind is FindingKind.Where or FindingKind.Global or FindingKind.Unique or FindingKind.Inverse;
        return isExpress ? $"{help} In EXPRESS: {finding.RuleText}" : $"{help} The rule: {finding.RuleText}";
    }

    private static string HelpFor(FindingKind kind) =>
        kind switch
        {
            FindingKind.Syntax => "The text of the file must follow ISO 10303-21.",
            FindingKind.Header => "The header of the file must have the entries and values of ISO 10303-21.",
            FindingKind.Attribute => "Each instance must have the entity, values and types that the schema declares.",
            FindingKind.Inverse => "The schema bounds how many instances may refer to this one in this role.",
            FindingKind.Unique => "No two instances of the entity may share these values.",
            FindingKind.Where => "Each instance or value of the type must meet this condition.",
            FindingKind.Global => "The model as a whole must meet this condition.",
            FindingKind.Proposition => "The specification of IFC states this in words.",
            FindingKind.Agreement => "Implementers of IFC have agreed on this.",
            FindingKind.Practice => "This is the usual practice, which other programs may rely on.",
            FindingKind.Requirement => "The model must meet this specification of an IDS.",
            _ => "This check could not be finished, so the model may or may not pass it.",
        };
}
