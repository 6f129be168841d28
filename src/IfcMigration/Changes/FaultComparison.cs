namespace IfcCodegen.Migration;

/// <summary>Tells the faults that a migration brought about from those that the source had already.</summary>
/// <param name="source">The model that was migrated.</param>
/// <param name="sourceIds">For the id of a new record, the id of the one that it was made from.</param>
internal sealed class FaultComparison(StepModel source, Dictionary<long, long> sourceIds)
{
    public List<Finding> NewFaultsOf(StepModel migrated, CancellationToken cancellationToken)
    {
        var options = new ValidationOptions { CancellationToken = cancellationToken };
        List<Finding> faults = [.. migrated.Validate(options).Findings.Where(IsErrorOrUnevaluated)];
        if (faults.Count == 0)
        {
            return faults;
        }

        ILookup<long?, Finding> errorsOfSource = source
            .Validate(options)
            .Findings.Where(finding => finding.Severity == Severity.Error)
            .ToLookup(finding => finding.InstanceId);
        faults.RemoveAll(fault => IsInherited(fault, errorsOfSource, migrated.Schema));
        return faults;
    }

    private static bool IsErrorOrUnevaluated(Finding finding) =>
        finding.Severity == Severity.Error || finding.Kind == FindingKind.Unevaluated;

    /// <summary>The rule's EXPRESS without its label, its spaces and the schema's name.</summary>
    private static string? ConditionOf(Finding finding, StepSchema schema)
    {
        if (finding.RuleText is not { } text)
        {
            return null;
        }

        string compact = string.Concat(text.Where(character => !char.IsWhiteSpace(character)));
        string label = finding.Rule[(finding.Rule.LastIndexOf('.') + 1)..] + ":";
        string condition = compact.StartsWith(label, StringComparison.Ordinal) ? compact[label.Length..] : compact;
        return condition.Replace($"'{schema.Name}.", "'", StringComparison.OrdinalIgnoreCase);
    }

    private bool IsInherited(Finding fault, ILookup<long?, Finding> errorsOfSource, StepSchema target)
    {
        // A rule on the whole model has no id, in either model.
        long? sourceId = null;
        if (fault.InstanceId is { } id)
        {
            if (!sourceIds.TryGetValue(id, out long original))
            {
                return false;
            }

            sourceId = original;
        }

        return errorsOfSource[sourceId].Any(error => IsSameRule(error, fault, target));
    }

    /// <summary>IFC4 gave new labels to most rules of IFC2X3, so a rule is also known by its condition.</summary>
    private bool IsSameRule(Finding ofSource, Finding ofTarget, StepSchema target)
    {
        if (ofSource.Kind != ofTarget.Kind)
        {
            return false;
        }

        if (ofSource.Rule == ofTarget.Rule)
        {
            return true;
        }

        string? condition = ConditionOf(ofSource, source.Schema);
        return condition is not null && condition == ConditionOf(ofTarget, target);
    }
}
