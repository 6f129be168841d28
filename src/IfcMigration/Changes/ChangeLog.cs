namespace IfcCodegen.Migration;

/// <summary>Collects the changes of one migration.</summary>
internal sealed class ChangeLog
{
    private readonly List<(MigrationChange Change, StepEntity? Result)> _entries = [];

    /// <param name="change">The change.</param>
    /// <param name="result">
    /// The new record that it describes. If nothing comes to use that record, as with the profile of a solid that is
    /// then meshed, the change is not listed.
    /// </param>
    public void Add(MigrationChange change, StepEntity? result = null) => _entries.Add((change, result));

    public void Changed(StepEntity source, string message, StepEntity? result = null) =>
        Add(new MigrationChange(MigrationChangeKind.Changed, source, attributeName: null, message), result);

    public void Supplied(StepEntity source, string message) =>
        Add(new MigrationChange(MigrationChangeKind.Supplied, source, attributeName: null, message));

    public void Lost(StepEntity? source, string message, StepEntity? result = null) =>
        Add(new MigrationChange(MigrationChangeKind.Lost, source, attributeName: null, message), result);

    /// <summary>Notes the damage that opening found, some of which lies between the records.</summary>
    public void AddUnreadText(StepModel source)
    {
        foreach (Finding finding in source.OpeningFindings)
        {
            if (finding is { Kind: FindingKind.Syntax, Severity: Severity.Error })
            {
                Lost(finding.Instance, FormattableString.Invariant($"Line {finding.Line}: {finding.Message}"));
            }
        }
    }

    /// <summary>Call it when the new model is complete.</summary>
    public List<MigrationChange> ToList() =>
        [
            .. _entries
                .Where(entry => entry.Result is null || entry.Result.Model is not null)
                .Select(entry => entry.Change)
                .OrderBy(change => change.InstanceId),
        ];
}
