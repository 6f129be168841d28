using System.ComponentModel;
using System.Runtime.CompilerServices;
using IfcCodegen.Expressions;
using IfcCodegen.Metadata;
using IfcCodegen.Model;
using IfcCodegen.Primitives;
using IfcCodegen.Values;

namespace IfcCodegen.CompilerServices;

/// <summary>
/// Making, indexing and converting aggregates. They are values: no operation changes one that anything else can see.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Aggregates
{
    /// <summary>The initialiser <c>[a, b]</c>.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static StepValue Of(params StepValue[] elements) =>
        StepValue.Aggregate(elements.Length == 0 ? ValueList.Empty : new ValueList(elements, elements.Length), null);

    /// <summary>The initialiser <c>[a : 3, b : 1]</c>, as elements and their counts in turn.</summary>
    public static StepValue Repeating(Evaluation context, params StepValue[] elementsAndCounts)
    {
        var list = new ValueList();
        for (int i = 0; i < elementsAndCounts.Length; i += 2)
        {
            if (!Operators.TryTruncate(elementsAndCounts[i + 1], out long count) || count < 0)
            {
                return default;
            }

            bool isAffordable = context.Spend(count);
            if (!isAffordable)
            {
                return default;
            }

            for (long added = 0; added < count; added++)
            {
                list.Add(elementsAndCounts[i]);
            }
        }

        return StepValue.Aggregate(list, null);
    }

    /// <summary><c>value[index]</c>, of an aggregate, a string or a binary.</summary>
    public static StepValue At(StepValue value, StepValue index) =>
        Operators.TryTruncate(index, out long whole) ? At(value, whole) : default;

    /// <summary>The same for an index that is known to be an integer.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static StepValue At(in StepValue value, long index)
    {
        if (!value.IsAggregate)
        {
            return Range(value, index, index);
        }

        return AggregateIndexes.TryLocate(value, index, out int position) ? value.ElementAt(position) : default;
    }

    /// <summary><c>value[first : last]</c>, of a string or a binary.</summary>
    public static StepValue Range(StepValue value, StepValue first, StepValue last)
    {
        if (!Operators.TryTruncate(first, out long from) || !Operators.TryTruncate(last, out long to))
        {
            return default;
        }

        if (value.IsString)
        {
            return Characters.Between(value.Text, from, to);
        }

        string? bits = value.Tag == Tag.Binary ? Characters.Between(value.AsBinary().ToBits(), from, to) : null;
        return bits is null ? default(StepValue) : StepBinary.FromBits(bits);
    }

    /// <summary>The aggregate with one element replaced.</summary>
    public static StepValue With(StepValue aggregate, StepValue index, StepValue element)
    {
        object? none = null;
        return With(aggregate, index, element, ref none);
    }

    /// <summary>
    /// The same for a variable, by copy on write. <paramref name="exclusive"/> remembers a copy that only this variable
    /// has, which can change in place, so that filling an array is linear. <see cref="Share"/> forgets it.
    /// </summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static StepValue With(StepValue aggregate, StepValue index, StepValue element, ref object? exclusive)
    {
        if (aggregate.IsString || aggregate.Tag == Tag.Binary)
        {
            return WithRange(aggregate, index, index, element);
        }

        // Published functions fill a list by assigning to the place after its end, also in a variable that has no value
        // yet.
        aggregate = aggregate.IsAggregate ? aggregate : Of();
        if (!Operators.TryTruncate(index, out long whole))
        {
            return default;
        }

        bool isInside = AggregateIndexes.TryLocate(aggregate, whole, out int position);
        if (!isInside && position != aggregate.Length)
        {
            return default;
        }

        int spare = isInside ? 0 : 1;
        ValueList list = aggregate.Content == exclusive ? aggregate.List : ValueList.CopyOf(aggregate, spare);
        exclusive = list;
        if (isInside)
        {
            list[position] = element;
        }
        else
        {
            list.Add(element);
        }

        return StepValue.Aggregate(list, aggregate.Type);
    }

    /// <summary>The same, with an element that takes the type of the aggregate's elements.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static StepValue With(Evaluation context, StepValue aggregate, StepValue index, StepValue element) =>
        With(aggregate, index, DeclaredTypes.ApplyElement(context, element, aggregate.Type));

    /// <summary>The same for a variable.</summary>
    public static StepValue With(
        Evaluation context,
        StepValue aggregate,
        StepValue index,
        StepValue element,
        ref object? exclusive
    ) => With(aggregate, index, DeclaredTypes.ApplyElement(context, element, aggregate.Type), ref exclusive);

    /// <summary>The string or binary with a range of characters or bits replaced.</summary>
    public static StepValue WithRange(StepValue text, StepValue first, StepValue last, StepValue part)
    {
        if (!Operators.TryTruncate(first, out long from) || !Operators.TryTruncate(last, out long to))
        {
            return default;
        }

        StepValue changed = default;
        if (text.IsString && part.IsString)
        {
            changed = Characters.Replace(text.Text, from, to, part.Text);
        }
        else if (text.Content is StepBinary whole && part.Content is StepBinary inserted)
        {
            string? bits = Characters.Replace(whole.ToBits(), from, to, inserted.ToBits());
            changed = bits is null ? null : StepBinary.FromBits(bits);
        }

        return changed.Exists ? changed.WithType(text.Type as NamedType) : default;
    }

    /// <summary>Reads a variable whose elements are assigned to, as a whole.</summary>
    public static StepValue Share(StepValue value, out object? exclusive)
    {
        exclusive = null;
        return value;
    }

    /// <summary>
    /// An aggregate type as a variable, a result or a derived attribute declares it. An ARRAY whose first index is
    /// <c>?</c> stands for any aggregate.
    /// </summary>
    public static ExpressType Declare(ExpressTypeKind kind, StepValue lower, StepValue upper, ExpressType element)
    {
        var type = new AggregateType(kind, BoundOf(lower), BoundOf(upper), element);

        // The result of a union or a QUERY has the shared unbounded type, and then needs no converting.
        return type.IsUnbounded ? element.UnboundedAggregate(kind) : type;
    }

    /// <summary>A value with the kind and bounds of a declared type, at every level. Null leaves it as it is.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static StepValue As(Evaluation context, StepValue value, ExpressType? type) =>
        DeclaredTypes.Apply(context, value, type);

    /// <summary>The same for a parameter, which leaves a value its own bounds unless it states some.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static StepValue AsArgument(Evaluation context, StepValue value, ExpressType? type) =>
        DeclaredTypes.ApplyParameter(context, value, type);

    /// <summary>
    /// A variable before its first assignment. An ARRAY has its positions at every level, and all else is <c>?</c>.
    /// </summary>
    public static StepValue Blank(Evaluation context, ExpressType? type)
    {
        if (
            type?.Base
            is not AggregateType { Kind: ExpressTypeKind.Array, LowerBound: { } first, UpperBound: { } last } array
        )
        {
            return default;
        }

        StepValue count = Operators.Add(context, Operators.Subtract(last, first), 1);
        StepValue blank = Repeating(context, Blank(context, array.ElementType), count);
        return blank.Exists ? blank.WithType(type) : default;
    }

    /// <summary>For code that release 0.1.0 generated: a value as a LIST, SET or BAG.</summary>
    public static StepValue AsKind(Evaluation context, StepValue value, ExpressTypeKind kind) =>
        AggregateBuilder.AsKind(context, value, kind);

    /// <summary>For code that release 0.1.0 generated: a value as an ARRAY whose indexes start at a bound.</summary>
    public static StepValue AsArray(StepValue value, StepValue firstIndex)
    {
        if (!value.IsAggregate || !Operators.TryTruncate(firstIndex, out long first))
        {
            return value;
        }

        if (value.Type?.Kind == ExpressTypeKind.Array && AggregateIndexes.FirstIndex(value) == first)
        {
            return value;
        }

        long last = first + value.Length - 1;
        ExpressType element = value.Type?.Element ?? AggregateType.AnyList.ElementType;
        return value.WithType(new AggregateType(ExpressTypeKind.Array, first, last, element));
    }

    /// <summary>For code that release 0.1.0 generated: an ARRAY whose elements are all <c>?</c>.</summary>
    public static StepValue BlankArray(Evaluation context, StepValue firstIndex, StepValue lastIndex)
    {
        StepValue count = Operators.Add(context, Operators.Subtract(lastIndex, firstIndex), 1);
        return AsArray(Repeating(context, default, count), firstIndex);
    }

    /// <summary>The procedure INSERT: the list with an element put after a position.</summary>
    public static StepValue Insert(StepValue list, StepValue element, StepValue position) =>
        Operators.TryTruncate(position, out long after)
            ? Spliced(list, after, 0, new ValueList([element], 1))
            : default;

    /// <summary>The same, with an element that takes the type of the list's elements.</summary>
    public static StepValue Insert(Evaluation context, StepValue list, StepValue element, StepValue position) =>
        Insert(list, DeclaredTypes.ApplyElement(context, element, list.Type), position);

    /// <summary>The procedure REMOVE: the list without the element at a position.</summary>
    public static StepValue Remove(StepValue list, StepValue position) =>
        Operators.TryTruncate(position, out long at) ? Spliced(list, at - 1, 1, ValueList.Empty) : default;

    private static Bound BoundOf(in StepValue value) =>
        Operators.TryTruncate(value, out long whole) ? whole : default(Bound);

    private static StepValue Spliced(in StepValue list, long index, int removed, ValueList inserted)
    {
        if (!list.IsAggregate || index < 0 || index > list.Length - removed)
        {
            return default;
        }

        var copy = new ValueList(list.Length - removed + inserted.Count);
        copy.AddRange(list, 0, (int)index);
        copy.AddRange(StepValue.Aggregate(inserted, null), 0, inserted.Count);
        copy.AddRange(list, (int)index + removed, list.Length);
        return StepValue.Aggregate(copy, list.Type);
    }
}
