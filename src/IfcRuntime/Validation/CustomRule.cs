using IfcCodegen.Storage;

namespace IfcCodegen;

/// <summary>
/// A rule of your own, for <see cref="ValidationOptions.CustomRules"/>. Different rules may run on different threads at
/// once.
/// </summary>
public sealed class CustomRule
{
    private CustomRule(
        string name,
        string requirement,
        Severity severity,
        FindingKind kind,
        Action<ModelView, RuleReporter> check
    )
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(requirement);
        Name = name;
        Requirement = requirement;
        Severity = severity;
        Kind = kind;
        Check = check;
    }

    /// <summary>The <see cref="Finding.Rule"/> of its findings.</summary>
    public string Name { get; }

    /// <summary>What the rule asks for, which is the <see cref="Finding.RuleText"/> of its findings.</summary>
    public string Requirement { get; }

    /// <summary>The severity of its findings.</summary>
    public Severity Severity { get; }

    internal FindingKind Kind { get; }

    internal string? Explanation { get; private init; }

    internal Action<ModelView, RuleReporter> Check { get; }

    /// <summary>
    /// A rule that every instance of an entity must meet. <typeparamref name="T"/> is of the schema of the model or
    /// view that is validated. Where <paramref name="holds"/> reads a broken attribute the rule is unevaluated; any
    /// other exception ends the validation.
    /// </summary>
    public static CustomRule For<T>(
        string name,
        string requirement,
        Func<T, bool> holds,
        Severity severity = Severity.Error
    )
        where T : StepEntity
    {
        ArgumentNullException.ThrowIfNull(holds);
        return new CustomRule(name, requirement, severity, FindingKind.Where, (view, reporter) =>
            CheckEach(view.All<T>(), name, holds, reporter)
        );
    }

    /// <summary>
    /// A rule that looks at the whole model, and reports what it finds in its own words. If <paramref name="check"/>
    /// reads a broken attribute the rule is unevaluated from there on; any other exception ends the validation.
    /// </summary>
    /// <param name="name">The <see cref="Finding.Rule"/> of its findings.</param>
    /// <param name="requirement">What the rule asks for.</param>
    /// <param name="check">Runs once in each validation.</param>
    /// <param name="severity">The severity of its findings.</param>
    /// <param name="kind">The kind of its findings.</param>
    /// <param name="explanation">The <see cref="Finding.Explanation"/> of its findings.</param>
    public static CustomRule ForModel(
        string name,
        string requirement,
        Action<RuleReporter> check,
        Severity severity = Severity.Error,
        FindingKind kind = FindingKind.Global,
        string? explanation = null
    )
    {
        ArgumentNullException.ThrowIfNull(check);
        return new CustomRule(name, requirement, severity, kind, (_, reporter) => CheckWhole(name, check, reporter))
        {
            Explanation = explanation,
        };
    }

    private static void CheckEach<T>(
        IReadOnlyList<T> instances,
        string name,
        Func<T, bool> holds,
        RuleReporter reporter
    )
        where T : StepEntity
    {
        foreach (T instance in instances)
        {
            reporter.CancellationToken.ThrowIfCancellationRequested();
            try
            {
                if (!holds(instance))
                {
                    reporter.Report(instance, $"{instance} breaks {name}.");
                }
            }
            catch (StepAttributeException exception)
            {
                reporter.ReportUnevaluated(
                    instance,
                    $"{instance} cannot be checked against {name}: {exception.Message}"
                );
            }
        }
    }

    private static void CheckWhole(string name, Action<RuleReporter> check, RuleReporter reporter)
    {
        try
        {
            check(reporter);
        }
        catch (StepAttributeException exception)
        {
            reporter.ReportUnevaluated(exception.Instance, $"{name} cannot be finished: {exception.Message}");
        }
    }
}
