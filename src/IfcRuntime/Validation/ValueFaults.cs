namespace IfcCodegen.Validation;

/// <summary>
/// Collects the faults of one attribute's value. Of each severity it keeps the first, so that a long list gives one
/// finding.
/// </summary>
/// <param name="isOfOtherRelease">Whether an error that holds in any release displaces one that may not.</param>
internal sealed class ValueFaults(bool isOfOtherRelease)
{
    public ValueFault? Error { get; private set; }

    public ValueFault? Warning { get; private set; }

    public bool SpoilsRules { get; private set; }

    public void Clear()
    {
        Error = null;
        Warning = null;
        SpoilsRules = false;
    }

    /// <summary>Reports an error after which the rules that read the value cannot be judged.</summary>
    public void Fail(ValueFaultKind kind, string text) =>
        Report(new ValueFault(Severity.Error, text, SpoilsRules: true) { Kind = kind });

    public void FailInAnyRelease(ValueFaultKind kind, string text, string? syntaxRule = null) =>
        Report(
            new ValueFault(Severity.Error, text, SpoilsRules: true, syntaxRule)
            {
                Kind = kind,
                HoldsInAnyRelease = true,
            }
        );

    /// <summary>Spoils the rules that read the value, where another finding tells the cause.</summary>
    public void FailSilently() => SpoilsRules = true;

    public void FailUnless(bool isExplainedElsewhere, ValueFaultKind kind, string text) =>
        Report(new ValueFault(Severity.Error, isExplainedElsewhere ? null : text, SpoilsRules: true) { Kind = kind });

    /// <summary>Reports an error that leaves the value fit for rules to read.</summary>
    public void ReportUsable(ValueFaultKind kind, string text) =>
        Report(new ValueFault(Severity.Error, text, SpoilsRules: false) { Kind = kind });

    public void Warn(string text, string? syntaxRule = null) =>
        Report(
            new ValueFault(Severity.Warning, text, SpoilsRules: false, syntaxRule) { Kind = ValueFaultKind.Notation }
        );

    public void Report(ValueFault fault)
    {
        SpoilsRules |= fault.SpoilsRules;
        if (fault.Severity == Severity.Warning)
        {
            // An unevaluated value decides the verdict, so a mere warning must not hide it.
            if (Warning is null || (fault.IsUnevaluated && !Warning.IsUnevaluated))
            {
                Warning = fault;
            }
        }
        else if (fault.Text is not null)
        {
            bool weighsMore = isOfOtherRelease && fault.HoldsInAnyRelease && Error?.HoldsInAnyRelease == false;
            if (Error is null || weighsMore)
            {
                Error = fault;
            }
        }
    }
}
