using IfcCodegen.Checks.Rules;

namespace IfcCodegen.Checks;

/// <summary>
/// The model that one <see cref="Rule"/> is checking, and where its findings go. A null instance stands for the file.
/// </summary>
public sealed class RuleContext
{
    private readonly string _code;
    private readonly RuleReporter _reporter;
    private readonly HashSet<(StepEntity Instance, string Attribute)> _brokenAttributes = [];

    internal RuleContext(CheckedModel model, string code, RuleReporter reporter)
    {
        Checked = model;
        _code = code;
        _reporter = reporter;
    }

    /// <summary>The model in the core schema.</summary>
    public StepModel Model => Checked.Core;

    /// <summary>The one release that the model is of.</summary>
    public IfcReleases Release => Checked.Release;

    /// <inheritdoc cref="RuleReporter.CancellationToken"/>
    public CancellationToken CancellationToken => _reporter.CancellationToken;

    internal CheckedModel Checked { get; }

    /// <summary>
    /// The distance below which two points of an instance are the same, in the project's length unit. It is the largest
    /// Precision among the contexts of the representations that hold the instance, or 0.00001 if there is none.
    /// </summary>
    public double GetPrecision(StepEntity instance)
    {
        ArgumentNullException.ThrowIfNull(instance);
        return Precisions.For(Checked).Of(instance.InView(Model.Schema));
    }

    /// <inheritdoc cref="RuleReporter.Report"/>
    public void Report(StepEntity? instance, string message) => _reporter.Report(instance, message);

    /// <inheritdoc cref="RuleReporter.ReportWarning"/>
    public void ReportWarning(StepEntity? instance, string message) => _reporter.ReportWarning(instance, message);

    /// <inheritdoc cref="RuleReporter.ReportUnevaluated"/>
    public void ReportUnevaluated(StepEntity? instance, string message) =>
        _reporter.ReportUnevaluated(instance, message);

    /// <summary>
    /// Runs a check on each of some instances. One that reads a broken attribute is passed over, and that attribute
    /// makes the rule unevaluated once, however many instances lead to it.
    /// </summary>
    public void CheckEach<T>(IEnumerable<T> instances, Action<T> check)
    {
        ArgumentNullException.ThrowIfNull(instances);
        ArgumentNullException.ThrowIfNull(check);
        foreach (T instance in instances)
        {
            CancellationToken.ThrowIfCancellationRequested();
            try
            {
                check(instance);
            }
            catch (StepAttributeException exception)
            {
                bool isFirst = _brokenAttributes.Add((exception.Instance, exception.AttributeName));
                if (isFirst)
                {
                    ReportUnevaluated(exception.Instance, CannotCheck(instance, exception.Message));
                }
            }
        }
    }

    /// <summary>The message of a rule that is unevaluated for one subject.</summary>
    internal string CannotCheck(object? subject, string cause) =>
        $"{subject} cannot be checked against {_code}: {cause}";
}
