using IfcCodegen.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Values;

namespace IfcCodegen.Expressions;

/// <summary>Union, difference, intersection and subset. An aggregate without a type is an initialiser, and takes the other operand's kind.</summary>
internal static class SetOperations
{
    private const int LongestSearched = 16;

    public static StepValue Union(Evaluation context, in StepValue left, in StepValue right)
    {
        bool leftIsElement = !left.IsAggregate || (right.IsAggregate && IsElementOf(left, right));
        AggregateType? type = leftIsElement ? TypeOfResult(right, default) : TypeOfResult(left, right);
        ElementComparer? set = type?.Kind == ExpressTypeKind.Set ? ElementComparer.For(type) : null;
        ValueList result;
        if (leftIsElement)
        {
            result = new ValueList(right.Length + 1) { Appender = context };
            result.Add(left);
        }
        else
        {
            result = Appendable(context, left, isSet: set is not null);
        }

        if (!right.IsAggregate || (!leftIsElement && IsElementOf(right, left)))
        {
            Append(result, right, set);
        }
        else if (context.Spend(right.Length))
        {
            for (int i = 0, count = right.Length; i < count; i++)
            {
                Append(result, right.ElementAt(i), set);
            }
        }

        return StepValue.Aggregate(result, type);
    }

    public static StepValue Difference(in StepValue left, in StepValue right) =>
        Filter(
            left,
            right.IsAggregate && !IsElementOf(right, left) ? right : Single(right),
            keepsMatches: false,
            TypeOfResult(left, default)
        );

    public static StepValue Intersection(in StepValue left, in StepValue right)
    {
        // Published schemas intersect with a bare string where they mean a set of one.
        (StepValue first, StepValue second) = (
            left.IsAggregate ? left : Single(left),
            right.IsAggregate ? right : Single(right)
        );
        bool isSet = first.Type?.Kind == ExpressTypeKind.Set || second.Type?.Kind == ExpressTypeKind.Set;
        return Filter(first, second, keepsMatches: true, isSet ? AggregateType.AnySet : TypeOfResult(first, second));
    }

    public static bool IsSubset(in StepValue left, in StepValue right) =>
        Filter(left, right, keepsMatches: true, null).Length == left.Length;

    public static ValueList Distinct(Evaluation context, in StepValue aggregate)
    {
        var set = new ValueList(aggregate.Length) { Appender = context };
        for (int i = 0; i < aggregate.Length; i++)
        {
            Append(set, aggregate.ElementAt(i), ElementComparer.For(aggregate.Type));
        }

        return set;
    }

    private static StepValue Single(in StepValue element) => StepValue.Aggregate(new ValueList([element], 1), null);

    private static StepValue Filter(in StepValue source, in StepValue other, bool keepsMatches, AggregateType? type)
    {
        var pool = new ElementPool(other, source);
        ValueList? kept = null;
        for (int i = 0; i < source.Length; i++)
        {
            StepValue element = source.ElementAt(i);
            if (pool.Take(element) == keepsMatches)
            {
                (kept ??= new ValueList()).Add(element);
            }
        }

        return StepValue.Aggregate(kept ?? ValueList.Empty, type);
    }

    private static AggregateType? TypeOfResult(in StepValue first, in StepValue second) =>
        (first.Type?.Base as AggregateType ?? (second.IsAggregate ? second.Type?.Base : null)) is AggregateType type
            ? type.As(type.Kind == ExpressTypeKind.Array ? ExpressTypeKind.List : type.Kind)
            : null;

    /// <summary>Tells <c>list_of_lists + list</c>, which adds one element, from the union of two aggregates.</summary>
    private static bool IsElementOf(in StepValue candidate, in StepValue aggregate) =>
        candidate.Length > 0 && aggregate.Length > 0 && Nesting(candidate) < Nesting(aggregate);

    private static int Nesting(StepValue value)
    {
        int depth = 0;
        for (; value.IsAggregate; depth++)
        {
            value = value.Length > 0 ? value.ElementAt(0) : default;
        }

        return depth;
    }

    /// <summary>
    /// The list to append to. A loop of <c>s := s + x</c> stays linear, because the last value made from a list
    /// may grow in place: earlier values do not see past their own count.
    /// </summary>
    private static ValueList Appendable(Evaluation context, in StepValue aggregate, bool isSet)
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
    private static void Append(ValueList list, in StepValue element, ElementComparer? set)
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
