using IfcCodegen.Storage;

namespace IfcCodegen;

/// <summary>
/// Takes the findings of one <see cref="CustomRule"/>, on the thread that runs it. Each is about an instance of the
/// model that is validated, in any of its views, or for null about the file as a whole.
/// </summary>
public sealed class RuleReporter
{
    private readonly CustomRule _rule;
    private readonly RecordStore _store;
    private readonly List<Finding> _findings;
    private readonly TextArena _messages = new();

    internal RuleReporter(CustomRule rule, RecordStore store, List<Finding> findings, CancellationToken cancellation)
    {
        _rule = rule;
        _store = store;
        _findings = findings;
        CancellationToken = cancellation;
    }

    /// <summary>The validation's token, for a rule to test in its long loops.</summary>
    public CancellationToken CancellationToken { get; }

    /// <summary>The rule is broken.</summary>
    /// <exception cref="ArgumentException">The instance is not of the model.</exception>
    public void Report(StepEntity? instance, string message) => Add(instance, _rule.Severity, _rule.Kind, message);

    /// <summary>The rule is broken in a way that counts only as a warning, whatever the rule's severity.</summary>
    /// <inheritdoc cref="Report"/>
    public void ReportWarning(StepEntity? instance, string message) =>
        Add(instance, Severity.Warning, _rule.Kind, message);

    /// <summary>The rule cannot be decided, which makes the report incomplete.</summary>
    /// <inheritdoc cref="Report"/>
    public void ReportUnevaluated(StepEntity? instance, string message) =>
        Add(instance, Severity.Warning, FindingKind.Unevaluated, message);

    private void Add(StepEntity? instance, Severity severity, FindingKind kind, string message)
    {
        ArgumentNullException.ThrowIfNull(message);
        if (instance is not null && instance.Instance.View?.Store != _store)
        {
            throw new ArgumentException($"{instance} is not of the model that is validated.", nameof(instance));
        }

        Finding finding = instance is null
            ? new Finding(severity, kind, _rule.Name, message)
            : Finding.About(instance.Instance, severity, kind, _rule.Name, message);
        finding.RuleText = _rule.Requirement;
        finding.Explanation = kind == FindingKind.Unevaluated ? null : _rule.Explanation;

        // A custom rule is not of the schema, so the release that the file names is its own concern.
        finding.HoldsInAnyRelease = true;
        if (_findings.Count >= TextArena.MinFindings)
        {
            finding.PackMessage(_messages);
        }

        _findings.Add(finding);
    }
}
