namespace IfcCodegen.Checks;

/// <summary>How a model does against an IDS.</summary>
public sealed class IdsReport
{
    private const string ModelRuleName = "Ids.Model";

    private readonly StepModel _model;

    internal IdsReport(
        StepModel model,
        IdsDocument document,
        IReadOnlyList<IdsResult> results,
        IReadOnlyList<IdsProblem> modelProblems
    )
    {
        _model = model;
        Document = document;
        Results = results;
        ModelProblems = modelProblems;
    }

    /// <summary>The IDS.</summary>
    public IdsDocument Document { get; }

    /// <summary>One for each specification, in their order.</summary>
    public IReadOnlyList<IdsResult> Results { get; }

    /// <summary>Damage to the file that may hide instances from every specification.</summary>
    public IReadOnlyList<IdsProblem> ModelProblems { get; }

    /// <summary>Whether all could be decided.</summary>
    public bool IsComplete => ModelProblems.Count == 0 && Results.All(result => result.Unevaluated.Count == 0);

    /// <summary>Whether all could be decided, and every specification passes.</summary>
    public bool IsValid => IsComplete && Results.All(result => result.Passed);

    /// <summary>
    /// The same as findings, with lines and owners. A finding's rule is the name of its specification, and its
    /// explanation the author's instructions or description. Notes are warnings.
    /// </summary>
    /// <exception cref="ObjectDisposedException">The model is disposed.</exception>
    public ValidationReport ToValidationReport(CancellationToken cancellationToken = default)
    {
        CustomRule ofModel = CustomRule.ForModel(ModelRuleName, "All records of the file can be read.", reporter =>
            ReportUnevaluated(ModelProblems, reporter)
        );
        var options = new ValidationOptions
        {
            CustomRules = [ofModel, .. Results.Select(RuleOf)],
            CustomRulesOnly = true,
            MaxFindings = int.MaxValue,
            CancellationToken = cancellationToken,
        };
        return _model.Validate(options);
    }

    /// <summary>As in <c>6 of 8 specifications pass</c>.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{Results.Count(result => result.Passed)} of {Results.Count} specifications pass");

    private static CustomRule RuleOf(IdsResult result)
    {
        IdsSpecification specification = result.Specification;
        return CustomRule.ForModel(
            specification.Name,
            specification.Summary,
            reporter => Report(result, reporter),
            Severity.Error,
            FindingKind.Requirement,
            specification.Instructions ?? specification.Description
        );
    }

    private static void Report(IdsResult result, RuleReporter reporter)
    {
        foreach (IdsProblem failure in result.Failures)
        {
            string advice = failure.Instructions is null ? "" : $" Instructions: {failure.Instructions}";
            reporter.Report(failure.Instance, failure.Message + advice);
        }

        ReportUnevaluated(result.Unevaluated, reporter);
        foreach (string note in result.Notes)
        {
            reporter.ReportWarning(null, note);
        }
    }

    private static void ReportUnevaluated(IReadOnlyList<IdsProblem> problems, RuleReporter reporter)
    {
        foreach (IdsProblem problem in problems)
        {
            reporter.ReportUnevaluated(problem.Instance, problem.Message);
        }
    }
}
