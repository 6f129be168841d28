namespace IfcCodegen.Cli.Reports;

/// <summary>What a report needs of one file, taken while its model is open.</summary>
internal sealed record FileReport(string File)
{
    private const int MaxRecordLength = 400;

    /// <summary>Why the file could not be read. It then has no other value.</summary>
    public string? Failure { get; init; }

    public string? Schema { get; init; }

    public ValidationReport? Report { get; init; }

    public IReadOnlyList<Finding> Findings => Report?.Findings ?? [];

    private Dictionary<Finding, string> Records { get; } = [];

    public static FileReport Of(string file, StepModel model, ValidationReport report)
    {
        var result = new FileReport(file) { Schema = model.Schema.Name, Report = report };
        foreach (Finding finding in report.Findings)
        {
            if (finding.Instance?.GetRecordText() is { } record)
            {
                result.Records[finding] = record.Length > MaxRecordLength ? record[..MaxRecordLength] + "…" : record;
            }
        }

        return result;
    }

    /// <summary>The start of the record that a finding is about.</summary>
    public string? RecordOf(Finding finding) => Records.GetValueOrDefault(finding);
}
