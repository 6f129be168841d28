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
    public const int MostShown = 5;

    private readonly ValueChecker _checker = new(facts.View, null);
    private HashSet<(int Row, int Position)> _checked = [];

    public bool HasReadFault { get; private set; }

    /// <summary>The first elements that the rule's outermost QUERY picked.</summary>
    public List<StepValue> FirstPicked { get; } = [];

    public long PickedCount { get; private set; }

    public void Restart()
    {
        const int LargestReused = 256;
        (HasReadFault, PickedCount) = (false, 0);
        FirstPicked.Clear();
        _checked = _checked.Count > LargestReused ? [] : _checked;
        _checked.Clear();
    }

    public void Reading(in Instance instance, int position)
    {
        if (HasReadFault || instance.View != facts.View || !_checked.Add((instance.Row, position)))
        {
            return;
        }

        HasReadFault = !ModelFacts.IsReadable(instance) || position >= instance.ValueCount;
        if (!HasReadFault)
        {
            _checker.Check(
                instance,
                Array.Find(facts.PlanOf(instance.Row).Attributes, attribute => attribute.Position == position)!
            );
            HasReadFault = _checker.SpoilsRules;
        }
    }

    /// <summary>Takes null for USEDIN, which has no bounds.</summary>
    public void ReadingReferrers(in Instance instance, EntityAttribute? inverse) =>
        HasReadFault |=
            instance.View == facts.View
            && (
                facts.HasUnreadableReferrer(instance.Row)
                || (inverse is not null && InverseBounds.IsBroken(instance, inverse, null, out _))
            );

    public void Picked(in StepValue element)
    {
        if (PickedCount++ < MostShown)
        {
            FirstPicked.Add(element);
        }
    }
}
