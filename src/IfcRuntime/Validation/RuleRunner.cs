using System.Runtime.CompilerServices;
using IfcCodegen.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Model;
using IfcCodegen.Primitives;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen.Validation;

/// <summary>
/// Runs compiled rules on one thread, and makes a finding of each that is FALSE or cannot be finished.
/// </summary>
internal sealed class RuleRunner(ModelFacts facts, EvaluationLimits limits, CancellationToken cancellation)
{
    // Every link of a chain a million long runs into the limits. Once a job has lost this many steps that way, its
    // limits tighten.
    private const long MaxWastedSteps = 200_000;

    private readonly Evaluation _evaluation = new(facts.View.Schema, facts.View, limits, cancellation);
    private readonly RecordStore _store = facts.View.Store;
    private readonly RuleTrace _trace = new(facts);
    private readonly HashSet<(int Position, SchemaRule Rule)> _reportedOnValues = [];

    /// <summary>The row that <see cref="_reportedOnValues"/> is about.</summary>
    private int _reportedRow = -1;

    private RuleExplanations? _explanations;

    private enum Outcome
    {
        Holds,
        Broken,
        Unevaluated,
    }

    public List<Finding> Findings { get; private set; } = [];

    public RuleExplanations Explanations =>
        _explanations ??= new RuleExplanations(facts.View, limits.Tightened, _trace);

    /// <summary>
    /// Starts a job. Jobs are the same on any number of threads, so nothing may carry over from one to the next.
    /// </summary>
    public void Start(List<Finding> findings)
    {
        Findings = findings;
        _evaluation.Allowance.Limits = limits;
        _evaluation.Allowance.WastedSteps = 0;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    public void RunOnInstance(SchemaRule[] rules, int row)
    {
        var self = StepValue.Row(_store, row);
        foreach (SchemaRule rule in rules)
        {
            bool isFalse = IsFalse(rule, self);
            if (isFalse || _evaluation.Failure is not null)
            {
                ReportOnInstance(Judge(rule, self, isFalse), rule, row);
            }
        }
    }

    /// <summary>
    /// Whether a value meets its type's rules. It leaves no trace, so that <see cref="RunOnValue"/> can follow.
    /// </summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public bool AllHold(SchemaRule[] rules, in StepValue value)
    {
        long wastedSteps = _evaluation.Allowance.WastedSteps;
        foreach (SchemaRule rule in rules)
        {
            if (IsFalse(rule, value) || _evaluation.Failure is not null)
            {
                _evaluation.Allowance.WastedSteps = wastedSteps;
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Runs a type's rules on an attribute's value or on one of its elements. Each rule is reported once for an
    /// attribute.
    /// </summary>
    public void RunOnValue(SchemaRule[] rules, in StepValue value, in Instance instance, int position)
    {
        foreach (SchemaRule rule in rules)
        {
            bool wasReported = _reportedRow == instance.Row && _reportedOnValues.Contains((position, rule));
            Outcome outcome = wasReported ? Outcome.Holds : Run(rule, value);
            if (outcome != Outcome.Holds)
            {
                ReportOnValue(outcome, rule, value, instance, position);
            }
        }
    }

    public void RunOnModel(SchemaRule rule)
    {
        Outcome outcome = Run(rule, default);
        if (outcome == Outcome.Unevaluated)
        {
            string message = $"The model cannot be checked against {rule}: {_evaluation.Failure}.";
            Findings.Add(
                new Finding(Severity.Warning, FindingKind.Unevaluated, rule.Name, message) { RuleText = rule.Text }
            );
        }
        else if (outcome == Outcome.Broken)
        {
            string message = $"The model breaks {rule}: {Explainer().ExplainOnModel(rule)}.";
            var finding = new Finding(Severity.Error, FindingKind.Global, rule.Name, message)
            {
                RuleText = rule.Text,
                Explanation = Explanations.OfBroken(rule, default),
            };
            Findings.Add(finding);
        }
    }

    /// <summary>Null where the bound is <c>?</c>, or cannot be computed; the latter is a finding.</summary>
    /// <param name="bound">A bound that is an expression.</param>
    /// <param name="instance">The instance whose attributes the expression reads.</param>
    /// <param name="position">The position of the attribute that has the bound, or null for an inverse one.</param>
    public long? ComputeBound(in Bound bound, in Instance instance, int? position)
    {
        _evaluation.Restart();
        long? value = bound.For(_evaluation, instance.Reference);
        if (_evaluation.Failure is null)
        {
            return value;
        }

        string rule = position is { } stored ? $"{instance.Layout.Stored[stored]}" : instance.Type.Name;
        ReportUnevaluated(instance, $"{instance}", rule, bound.ToString());
        return null;
    }

    /// <summary>An attribute of any kind; <c>?</c> where it cannot be computed, which is a finding.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public StepValue ReadFor(SchemaRule rule, in Instance instance, int attribute)
    {
        _evaluation.Restart();
        StepValue value = _evaluation.Read(instance, attribute);
        if (_evaluation.Failure is null)
        {
            return value;
        }

        ReportOnInstance(Outcome.Unevaluated, rule, instance.Row);
        return default;
    }

    private Outcome Run(SchemaRule rule, in StepValue self) => Judge(rule, self, IsFalse(rule, self));

    /// <summary>The outcome of the run that has just ended.</summary>
    private Outcome Judge(SchemaRule rule, in StepValue self, bool isFalse)
    {
        if (_evaluation.Failure is not null)
        {
            return Outcome.Unevaluated;
        }

        if (!isFalse)
        {
            return Outcome.Holds;
        }

        // Tracing is slow and few rules are FALSE, so only those run again with a trace.
        _trace.Restart();
        _evaluation.Trace = _trace;
        IsFalse(rule, self);
        _evaluation.Trace = null;
        return _trace.HasReadFault ? Outcome.Holds : Outcome.Broken;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private bool IsFalse(SchemaRule rule, in StepValue self)
    {
        if (_evaluation.Allowance.WastedSteps > MaxWastedSteps)
        {
            _evaluation.Allowance.Limits = limits.Tightened;
        }

        _evaluation.Restart();
        try
        {
            return rule.Body!(_evaluation, self).IsFalse;
        }
        catch (InsufficientExecutionStackException)
        {
            _evaluation.Fail("it builds aggregates that nest too deeply to compare");
            return false;
        }
    }

    private RuleExplainer Explainer() => new(facts.View, _evaluation, _trace);

    private void ReportOnInstance(Outcome outcome, SchemaRule rule, int row)
    {
        var instance = Instance.At(facts.View, row);
        if (outcome == Outcome.Broken)
        {
            string details = Explainer().ExplainOnInstance(rule, instance.Reference);
            ReportBroken(instance, $"{instance}", rule, details, Explanations.OfBroken(rule, instance.Reference));
        }
        else if (outcome == Outcome.Unevaluated)
        {
            ReportUnevaluated(instance, $"{instance}", rule.Name, rule.Text);
        }
    }

    private void ReportOnValue(Outcome outcome, SchemaRule rule, in StepValue value, in Instance instance, int position)
    {
        if (_reportedRow != instance.Row)
        {
            _reportedOnValues.Clear();
            _reportedRow = instance.Row;
        }

        _reportedOnValues.Add((position, rule));
        string subject = $"{instance}: {ValueText.Of(value)} in {instance.Layout.Stored[position]!.Name}";
        if (outcome == Outcome.Broken)
        {
            string explanation = Explanations.OfBroken(rule, value, instance.Layout.Stored[position]);
            ReportBroken(instance, subject, rule, details: "", explanation);
        }
        else
        {
            ReportUnevaluated(instance, subject, rule.Name, rule.Text);
        }
    }

    private void ReportBroken(in Instance instance, string subject, SchemaRule rule, string details, string explanation)
    {
        string message = details.Length == 0 ? $"{subject} breaks {rule}." : $"{subject} breaks {rule}: {details}.";
        Findings.Add(
            Finding.About(instance, Severity.Error, FindingKind.Where, rule.Name, message, rule.Text, explanation)
        );
    }

    private void ReportUnevaluated(in Instance instance, string subject, string rule, string ruleText)
    {
        string message = $"{subject} cannot be checked against {rule}: {_evaluation.Failure}.";
        Findings.Add(Finding.About(instance, Severity.Warning, FindingKind.Unevaluated, rule, message, ruleText));
    }
}
