using IfcCodegen.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen.Validation;

/// <summary>Says which values made a rule FALSE, from the trace of the run that has just ended.</summary>
internal sealed class RuleExplainer(ModelView view, Evaluation evaluation, RuleTrace trace)
{
    /// <summary>The attributes that a WHERE rule mentions, and what its QUERY picked. It may be empty.</summary>
    public string ExplainOnInstance(SchemaRule rule, in StepValue self)
    {
        var values = new List<string>();
        foreach (string[] path in rule.Mentions)
        {
            evaluation.Restart();
            StepValue value = path.Aggregate(self, evaluation.Get);
            values.Add($"{string.Join('.', path)} = {WithContent(value)}");
        }

        string mentioned = string.Join(", ", values);
        if (trace.PickedCount == 0)
        {
            return mentioned;
        }

        return values.Count == 0 ? Picked() : $"{mentioned}; {Picked()}";
    }

    /// <summary>What a global rule's QUERY picked, or else the instances of the entities that it mentions.</summary>
    public string ExplainOnModel(SchemaRule rule)
    {
        if (trace.PickedCount > 0)
        {
            return Picked();
        }

        return string.Join("; ", rule.EntityIds.Select(Population));
    }

    private static string Listing(IEnumerable<string> first, long count)
    {
        string shown = string.Join(", ", first);
        long hidden = count - RuleTrace.MaxShown;
        return hidden > 0 ? FormattableString.Invariant($"{shown} and {hidden} more") : shown;
    }

    /// <summary>An instance is shown with its values, because a bare id says nothing of what is wrong.</summary>
    private string WithContent(in StepValue value)
    {
        if (!value.TryGetRow(out _, out int row))
        {
            return ValueText.Of(value);
        }

        var instance = Instance.At(view, row);
        IEnumerable<StepValue> values = Enumerable
            .Range(0, instance.ValueCount)
            .Select(position => instance.ValueAt(position));
        return $"{instance}{ValueText.Of(StepValue.FromElements(values))}";
    }

    private string Picked()
    {
        IEnumerable<string> first = trace.FirstPicked.Select(element => ValueText.Described(element));
        return $"its QUERY finds {Listing(first, trace.PickedCount)}";
    }

    private string Population(int entityId)
    {
        EntityType entity = view.Schema.EntityAt(entityId);
        IReadOnlyList<StepEntity> instances = view.All(entity);
        if (instances.Count == 0)
        {
            return $"it has no {entity}";
        }

        IEnumerable<string> first = instances.Take(RuleTrace.MaxShown).Select(instance => instance.ToString());
        return $"it has {Listing(first, instances.Count)}";
    }
}
