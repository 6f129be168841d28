using IfcCodegen.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;
using IfcCodegen.Values;

namespace IfcCodegen.Model;

/// <summary>Builds the aggregates that an evaluation computes, keeping the elements of a SET distinct.</summary>
internal static class AggregateBuilder
{
    private const int LongestSearched = 16;

    /// <summary>An aggregate as a LIST, SET or BAG. Any other value stays as it is.</summary>
    public static StepValue AsKind(Evaluation context, StepValue value, ExpressTypeKind kind)
    {
        if (!value.IsAggregate || value.Type?.Kind == kind || kind is < ExpressTypeKind.List or ExpressTypeKind.Array)
        {
            return value;
        }

        AggregateType type = (value.Type?.Base as AggregateType ?? AggregateType.AnyList).As(kind);
        return kind == ExpressTypeKind.Set && value.Length > 1
            ? StepValue.Aggregate(Distinct(context, value), type)
            : value.WithType(type);
    }

    public static ValueList Distinct(Evaluation context, in StepValue aggregate)
    {
        var set = new ValueList(aggregate.Length) { Appender = context };
        for (int i = 0; i < aggregate.Length; i++)
        {
            Append(set, aggregate.ElementAt(i), ElementComparer.For(aggregate.Type));
        }

        return set;
    }

    /// <summary>
    /// The list to append to. A loop of <c>s := s + x</c> stays linear, because the last value made from a list
    /// may grow in place: earlier values do not see past their own count.
    /// </summary>
    public static ValueList Appendable(Evaluation context, in StepValue aggregate, bool isSet)
    {
        if (isSet && aggregate.Type?.Kind != ExpressTypeKind.Set)
        {
            return Distinct(context, aggregate);
        }

        if (aggregate.Tag == Tag.List && aggregate.List.Appender == context && aggregate.List.Count == aggregate.Length)
        {
            return aggregate.List;
        }

        context.Spend(aggregate.Length >> 2);
        ValueList copy = ValueList.CopyOf(aggregate, spare: 1);
        copy.Appender = context;
        return copy;
    }

    /// <summary>For a set, which has a comparer, an element that is there already is left out.</summary>
    public static void Append(ValueList list, in StepValue element, ElementComparer? set)
    {
        if (
            set is not null
            && list.Positions is null
            && list.Count > LongestSearched
            && !TypeNames.AreAmong(StepValue.Aggregate(list, null))
        )
        {
            list.Positions = [];
            for (int i = 0; i < list.Count; i++)
            {
                list.Positions.TryAdd(list[i], i);
            }
        }

        // The index knows values and not types, so it can only prove that an element is new.
        int first =
            list.Positions is not { } positions ? 0
            : positions.TryAdd(element, list.Count) ? list.Count
            : positions[element];
        for (int i = first; set is not null && i < list.Count; i++)
        {
            if (set.Equals(element, list[i]))
            {
                return;
            }
        }

        list.Add(element);
    }
}
