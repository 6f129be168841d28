using System.Diagnostics;
using System.Text.Json.Serialization;

namespace IfcCodegen;

/// <summary>The result of validating a model.</summary>
/// <remarks>System.Text.Json writes it as it is, with the verdict before the findings.</remarks>
[DebuggerDisplay("{ToString(),nq}")]
public sealed class ValidationReport
{
    internal ValidationReport(List<Finding> findings, int instanceCount)
    {
        Findings = findings.AsReadOnly();
        InstanceCount = instanceCount;
        ErrorCount = findings.Count(finding => finding.Severity == Severity.Error);
        IsComplete = !findings.Exists(finding => finding.Kind == FindingKind.Unevaluated);
    }

    /// <summary>The findings in the order of their lines; those without a line come last.</summary>
    [JsonPropertyOrder(1)]
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>The number of instances in the model.</summary>
    public int InstanceCount { get; }

    /// <summary>The number of findings that are errors.</summary>
    public int ErrorCount { get; }

    /// <summary>Whether every check could be finished.</summary>
    public bool IsComplete { get; }

    /// <summary>Whether every check was finished and none found an error.</summary>
    public bool IsValid => IsComplete && ErrorCount == 0;

    /// <summary>As in <c>Not valid. Errors: 2, warnings: 1, instances: 310.</c></summary>
    public override string ToString()
    {
        string verdict = this switch
        {
            { IsValid: true } => "Valid",
            { ErrorCount: > 0 } => "Not valid",
            _ => "Not completely checked",
        };
        int warnings = Findings.Count - ErrorCount;
        return FormattableString.Invariant(
            $"{verdict}. Errors: {ErrorCount}, warnings: {warnings}, instances: {InstanceCount}."
        );
    }
}
