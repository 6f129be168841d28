using System.Runtime.CompilerServices;
using IfcCodegen.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;
using IfcCodegen.Values;

namespace IfcCodegen.Model;

/// <summary>Builds the aggregates that an evaluation computes, keeping the elements of a SET distinct.</summary>
internal static class AggregateBuilder
{
    /// <summary>Up to this length, searching a set for a new element is faster than hashing.</summary>
    private const int MaxSearchedLength = 64;

    /// <summary>An empty aggregate that is added to is mostly about to be filled by a loop.</summary>
    private const int FirstCapacity = 8;

    /// <summary>Copying this many elements counts as one step of the evaluation.</summary>
    private const int ElementsPerStep = 4;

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
    [MethodImpl(Jit.OptimizeAtOnce)]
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

        context.Spend(aggregate.Length / ElementsPerStep);
        ValueList copy = ValueList.CopyOf(aggregate, spare: aggregate.Length == 0 ? FirstCapacity : 1);
        copy.Appender = context;
        return copy;
    }

    /// <summary>For a set, which has a comparer, an element that is there already is left out.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static void Append(ValueList list, in StepValue element, ElementComparer? set)
    {
        if (set is null)
        {
            NotePosition(list, element);
            list.Add(element);
            return;
        }

        if (list.Positions is null && list.Count > MaxSearchedLength)
        {
            Index(list);
        }

        // A string with escapes is decoded once here, and not for each element that it is compared with.
        bool hasEscapes = element.Tag == Tag.SourceString && ValueIdentity.Outline(element) == ValueIdentity.NoOutline;
        StepValue member = hasEscapes ? ((StepValue)element.Text).WithType(element.Type) : element;
        int firstCandidate = NotePosition(list, member);
        if (!Holds(list, firstCandidate, member, set))
        {
            list.Add(member);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Holds(ValueList list, int firstCandidate, in StepValue element, ElementComparer comparer)
    {
        int outline = ValueIdentity.Outline(element);
        for (int i = firstCandidate; i < list.Count; i++)
        {
            int other = ValueIdentity.Outline(list[i]);
            bool mayBeSame = other == outline || other == ValueIdentity.NoOutline || outline == ValueIdentity.NoOutline;
            if (mayBeSame && comparer.Equals(element, list[i]))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Type names are equal to many spellings, which no hash can follow, so a set of them is always searched.
    /// </summary>
    private static void Index(ValueList set)
    {
        if (TypeNames.AreAmong(StepValue.Aggregate(set, null)))
        {
            return;
        }

        set.Positions = [];
        for (int i = 0; i < set.Count; i++)
        {
            set.Positions.TryAdd(set[i], i);
        }
    }

    /// <summary>
    /// Enters an element into the list's index, if it has one, and gives the first position that may hold its equal.
    /// The index knows values and not types, so it can only prove that an element is new.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int NotePosition(ValueList list, in StepValue element) =>
        list.Positions is null ? 0 : NotePosition(list.Positions, list.Count, element);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int NotePosition(Dictionary<StepValue, int> positions, int next, in StepValue element)
    {
        bool isNew = positions.TryAdd(element, next);
        return isNew ? next : positions[element];
    }
}
