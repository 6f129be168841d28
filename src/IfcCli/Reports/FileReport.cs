namespace IfcCodegen.Cli.Reports;

/// <summary>What a report needs of one file, taken while its model is open.</summary>
internal sealed record FileReport(string File)
{
    /// <summary>Why the file could not be read. It then has no other value.</summary>
    public string? Failure { get; init; }

    public string? Schema { get; init; }

    public ValidationReport? Report { get; init; }

    public IReadOnlyList<Finding> Findings => Report?.Findings ?? [];

    private Dictionary<Finding, RecordExcerpt> Records { get; } = [];

    public static FileReport Of(string file, StepModel model, ValidationReport report)
    {
        var result = new FileReport(file) { Schema = model.Schema.Name, Report = report };

        // One huge record may have a finding for each of its elements.
        Dictionary<StepEntity, RecordExcerpt> byInstance = [];
        foreach (Finding finding in report.Findings)
        {
            if (finding.Instance is not { } instance)
            {
                continue;
            }

            if (!byInstance.TryGetValue(instance, out RecordExcerpt? record))
            {
                record = RecordExcerpt.Of(instance);
                byInstance.Add(instance, record);
            }

            result.Records[finding] = record;
        }

        return result;
    }

    /// <summary>The record that a finding is about, if it is about one.</summary>
    public RecordExcerpt? RecordOf(Finding finding) => Records.GetValueOrDefault(finding);
}
