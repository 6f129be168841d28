using IfcCodegen.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Model;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen.Validation;

/// <summary>Runs compiled rules on one thread, and makes a finding of each that is FALSE or cannot be finished.</summary>
internal sealed class RuleRunner(ModelFacts facts, EvaluationLimits limits, CancellationToken cancellation)
{
    // Every link of a chain a million long runs into the limits. Once a job has lost this many steps that way, its limits tighten.
    private const long MostWastedSteps = 200_000;

    private readonly Evaluation _context = new(facts.View.Schema, facts.View, limits, cancellation);
    private readonly RuleTrace _trace = new(facts);
    private readonly HashSet<(int Position, SchemaRule Rule)> _reportedOnValues = [];
    private int _reportedRow = -1;

    private enum Outcome
    {
        Holds,
        Broken,
        Unevaluated,
    }

    public List<Finding> Findings { get; private set; } = [];

    /// <summary>Starts a job. Jobs are the same on any number of threads, so nothing may carry over from one to the next.</summary>
    public void Start(List<Finding> findings) =>
        (Findings, _context.Limits, _context.WastedSteps) = (findings, limits, 0);

    public void RunOnInstance(SchemaRule[] rules, in Instance instance)
    {
        StepValue self = instance.Reference;
        foreach (SchemaRule rule in rules)
        {
            if (Run(rule, self) is not Outcome.Holds and var outcome)
            {
                Report(
                    outcome,
                    rule,
                    instance,
                    $"{instance}",
                    outcome == Outcome.Broken ? MentionedValues(rule, self) : ""
                );
            }
        }
    }

    /// <summary>Runs a type's rules on an attribute's value or on one of its elements. Each rule is reported once for an attribute.</summary>
    public void RunOnValue(SchemaRule[] rules, in StepValue value, in Instance instance, int position)
    {
        foreach (SchemaRule rule in rules)
        {
            if (
                !(_reportedRow == instance.Row && _reportedOnValues.Contains((position, rule)))
                && Run(rule, value) is not Outcome.Holds and var outcome
            )
            {
                if (_reportedRow != instance.Row)
                {
                    _reportedOnValues.Clear();
                }

                _reportedRow = instance.Row;
                _reportedOnValues.Add((position, rule));
                Report(
                    outcome,
                    rule,
                    instance,
                    $"{instance}: {ValueText.Of(value)} in {instance.Layout.Stored[position]!.Name}",
                    ""
                );
            }
        }
    }

    public void RunOnModel(SchemaRule rule)
    {
        Outcome outcome = Run(rule, default);
        if (outcome == Outcome.Unevaluated)
        {
            Findings.Add(
                new Finding(
                    Severity.Warning,
                    FindingKind.Unevaluated,
                    rule.Name,
                    $"The model cannot be checked against {rule}: {_context.Failure}."
                )
                {
                    RuleText = rule.Text,
                }
            );
        }
        else if (outcome == Outcome.Broken)
        {
            IEnumerable<string> details =
                _trace.PickedCount > 0
                    ? [Picked()]
                    : rule.Mentions.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(Population);
            Findings.Add(
                new Finding(
                    Severity.Error,
                    FindingKind.Global,
                    rule.Name,
                    $"The model breaks {rule}: {string.Join("; ", details)}."
                )
                {
                    RuleText = rule.Text,
                }
            );
        }
    }

    /// <summary>Null where the bound is <c>?</c>, or cannot be computed; the latter is a finding.</summary>
    public long? ComputeBound(in Bound bound, in Instance instance, int position)
    {
        _context.Restart();
        long? value = bound.For(_context, instance.Reference);
        ReportFailure(
            instance,
            position < 0 ? instance.Type.Name : $"{instance.Layout.Stored[position]}",
            bound.ToString()
        );
        return _context.Failure is null ? value : null;
    }

    /// <summary>An attribute of any kind; <c>?</c> where it cannot be computed, which is a finding.</summary>
    public StepValue ReadFor(SchemaRule rule, in Instance instance, int attribute)
    {
        _context.Restart();
        StepValue value = _context.Read(instance, attribute);
        ReportFailure(instance, rule.Name, rule.Text);
        return _context.Failure is null ? value : default;
    }

    private void ReportFailure(in Instance instance, string rule, string text)
    {
        if (_context.Failure is not null)
        {
            Findings.Add(
                Finding.About(
                    instance,
                    Severity.Warning,
                    FindingKind.Unevaluated,
                    rule,
                    $"{instance} cannot be checked against {rule}: {_context.Failure}.",
                    text
                )
            );
        }
    }

    private Outcome Run(SchemaRule rule, in StepValue self)
    {
        if (!IsFalse(rule, self) || _context.Failure is not null)
        {
            return _context.Failure is null ? Outcome.Holds : Outcome.Unevaluated;
        }

        _trace.Restart();
        _context.Trace = _trace;
        IsFalse(rule, self);
        _context.Trace = null;
        return _trace.HasReadFault ? Outcome.Holds : Outcome.Broken;
    }

    private bool IsFalse(SchemaRule rule, in StepValue self)
    {
        if (_context.WastedSteps > MostWastedSteps)
        {
            _context.Limits = limits.Tightened;
        }

        _context.Restart();
        try
        {
            return rule.Body!(_context, self).IsFalse;
        }
        catch (InsufficientExecutionStackException)
        {
            _context.Fail("it builds aggregates that nest too deeply to compare");
            return false;
        }
    }

    private void Report(Outcome outcome, SchemaRule rule, in Instance instance, string subject, string details) =>
        Findings.Add(
            outcome == Outcome.Broken
                ? Finding.About(
                    instance,
                    Severity.Error,
                    FindingKind.Where,
                    rule.Name,
                    $"{subject} breaks {rule}{(details.Length > 0 ? ": " : "")}{details}.",
                    rule.Text
                )
                : Finding.About(
                    instance,
                    Severity.Warning,
                    FindingKind.Unevaluated,
                    rule.Name,
                    $"{subject} cannot be checked against {rule}: {_context.Failure}.",
                    rule.Text
                )
        );

    private string MentionedValues(SchemaRule rule, StepValue self)
    {
        var details = new List<string>();
        foreach (string path in rule.Mentions.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            _context.Restart();
            details.Add($"{path} = {WithContent(path.Split('.').Aggregate(self, _context.Get))}");
        }

        return string.Join(", ", details)
            + (_trace.PickedCount > 0 ? $"{(details.Count > 0 ? "; " : "")}{Picked()}" : "");
    }

    /// <summary>An instance is shown with its values, because a bare id says nothing of what is wrong with it.</summary>
    private string WithContent(in StepValue value)
    {
        if (!value.TryGetRow(out _, out int row))
        {
            return ValueText.Of(value);
        }

        var instance = Instance.At(facts.View, row);
        return $"{instance}{ValueText.Of(StepValue.FromElements(Enumerable.Range(0, instance.ValueCount).Select(position => instance.ValueAt(position))))}";
    }

    private string Picked() =>
        $"its QUERY finds {Listing(_trace.FirstPicked.Select(element => ValueText.Described(element)), _trace.PickedCount)}";

    private string Population(string entity)
    {
        IReadOnlyList<StepEntity> instances = facts.View.All(facts.View.Schema.FindType(entity)!);
        return instances.Count == 0
            ? $"it has no {entity}"
            : $"it has {Listing(instances.Take(RuleTrace.MostShown).Select(instance => $"{instance}"), instances.Count)}";
    }

    private static string Listing(IEnumerable<string> first, long count) =>
        string.Join(", ", first)
        + (count > RuleTrace.MostShown ? FormattableString.Invariant($" and {count - RuleTrace.MostShown} more") : "");
}
