using IfcCodegen.Metadata;
using IfcCodegen.Model;
using IfcCodegen.Storage;

namespace IfcCodegen.Validation;

/// <summary>
/// Watches a failed rule run again. If it reads a value that has a finding of its own, the failure is only an echo
/// of that one, and is not reported.
/// </summary>
internal sealed class RuleTrace(ModelFacts facts) : IEvaluationTrace
{
    public const int MaxShown = 5;

    private readonly ValueChecker _checker = new(facts, rules: null);
    private HashSet<(int Row, int Position)> _checked = [];

    public bool HasReadFault { get; private set; }

    /// <summary>The first elements that the rule's outermost QUERY picked.</summary>
    public List<StepValue> FirstPicked { get; } = [];

    public long PickedCount { get; private set; }

    public void Restart()
    {
        HasReadFault = false;
        PickedCount = 0;
        FirstPicked.Clear();

        // Clearing a set costs as much as its capacity, so a large one would slow every later rule down.
        const int MaxReusedCount = 256;
        if (_checked.Count > MaxReusedCount)
        {
            _checked = [];
        }

        _checked.Clear();
    }

    public void Reading(in Instance instance, int position)
    {
        if (HasReadFault || instance.View != facts.View)
        {
            return;
        }

        bool isFirstReading = _checked.Add((instance.Row, position));
        HasReadFault = isFirstReading && SpoilsRules(instance, position);
    }

    /// <summary>Takes null for USEDIN, which has no bounds.</summary>
    public void ReadingReferrers(in Instance instance, EntityAttribute? inverse)
    {
        if (instance.View != facts.View)
        {
            return;
        }

        bool breaksBounds =
            inverse is not null && InverseBounds.Compare(instance, inverse, rules: null) != ReferrerCount.Allowed;
        HasReadFault |= breaksBounds || facts.HasUnreadableReferrer(instance.Row);
    }

    public void Picked(in StepValue element)
    {
        PickedCount++;
        if (FirstPicked.Count < MaxShown)
        {
            FirstPicked.Add(element);
        }
    }

    private bool SpoilsRules(in Instance instance, int position)
    {
        if (!ModelFacts.IsReadable(instance) || position >= instance.ValueCount)
        {
            return true;
        }

        AttributePlan[] attributes = facts.PlanOf(facts.View.Store.Index.Types[instance.Row]).Attributes;
        _checker.Check(instance, Array.Find(attributes, attribute => attribute.Position == position)!);
        return _checker.Faults.SpoilsRules;
    }
}
