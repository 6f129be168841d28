using System.ComponentModel;
using System.Runtime.CompilerServices;
using IfcCodegen.Expressions;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;
using IfcCodegen.Values;

namespace IfcCodegen.CompilerServices;

/// <summary>The relational operators of EXPRESS. A comparison with <c>?</c> is UNKNOWN.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Comparisons
{
    /// <summary><c>=</c>: instances are equal where their values are.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static Logical Equal(Evaluation context, StepValue left, StepValue right) =>
        left.IsEntity || left.IsAggregate
            ? EqualInside(context, left, right)
            : InstanceEquality.SameOrUnknown(left, right);

    /// <summary><c>:=:</c>: instances are equal only to themselves.</summary>
    public static Logical Identical(StepValue left, StepValue right) => InstanceEquality.Of(left, right);

    /// <summary><c>&lt;</c>.</summary>
    public static Logical Less(StepValue left, StepValue right) =>
        Order(left, right) is { } order ? order < 0 : Logical.Unknown;

    /// <summary><c>&gt;</c>.</summary>
    public static Logical Greater(StepValue left, StepValue right) => Less(right, left);

    /// <summary><c>&lt;=</c>, which for aggregates is subset.</summary>
    public static Logical LessOrEqual(StepValue left, StepValue right)
    {
        if (Order(left, right) is { } order)
        {
            return order <= 0;
        }

        return left.IsAggregate && right.IsAggregate ? SetOperations.IsSubset(left, right) : Logical.Unknown;
    }

    /// <summary><c>&gt;=</c>, which for aggregates is superset.</summary>
    public static Logical GreaterOrEqual(StepValue left, StepValue right) => LessOrEqual(right, left);

    /// <summary><c>{low &lt; item &lt;= high}</c>.</summary>
    public static Logical Between(StepValue low, bool includesLow, StepValue item, bool includesHigh, StepValue high)
    {
        if (!low.Exists || !item.Exists || !high.Exists)
        {
            return Logical.Unknown;
        }

        Logical isAboveLow = includesLow ? LessOrEqual(low, item) : Less(low, item);
        Logical isBelowHigh = includesHigh ? LessOrEqual(item, high) : Less(item, high);
        return isAboveLow & isBelowHigh;
    }

    /// <summary><c>IN</c>, by instance equality.</summary>
    public static Logical In(StepValue item, StepValue aggregate)
    {
        if (!item.Exists || !aggregate.IsAggregate)
        {
            return Logical.Unknown;
        }

        // A long set that a rule built has an index, which cannot find a type's name by all its spellings,
        // nor tell that a comparison of aggregates is UNKNOWN.
        bool isHashable = !item.IsAggregate && !TypeNames.IsOne(item);
        if (isHashable && aggregate.Tag == Tag.List && aggregate.List.Positions is { } positions)
        {
            return positions.TryGetValue(item, out int position) && position < aggregate.Length;
        }

        Logical found = false;
        for (int i = 0, count = aggregate.Length; i < count && !found.IsTrue; i++)
        {
            found |= InstanceEquality.Of(item, aggregate.ElementAt(i));
        }

        return found;
    }

    /// <summary><c>LIKE</c>.</summary>
    public static Logical Like(StepValue text, StepValue pattern) =>
        text.IsString && pattern.IsString ? LikePattern.Matches(text.Text, pattern.Text) : Logical.Unknown;

    /// <summary>
    /// The order of EXPRESS for a comparer, with <c>?</c> first. It is for values of one simple type.
    /// </summary>
    public static int Compare(StepValue left, StepValue right) =>
        Order(left, right) ?? left.Exists.CompareTo(right.Exists);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Logical EqualInside(Evaluation context, in StepValue left, in StepValue right) =>
        new ValueEquality(context).Equal(left, right);

    /// <summary>Below, at or above zero, as for a comparer. Null for values that have no order between them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int? Order(in StepValue left, in StepValue right)
    {
        if (left.IsNumber && right.IsNumber)
        {
            return left.IsInteger && right.IsInteger
                ? left.Integer.CompareTo(right.Integer)
                : left.Number.CompareTo(right.Number);
        }

        return OrderOfOthers(left, right);
    }

    private static int? OrderOfOthers(in StepValue left, in StepValue right)
    {
        if (left.Kind != right.Kind)
        {
            return null;
        }

        return left.Kind switch
        {
            StepValueKind.String => Characters.Compare(left.Text, right.Text),
            StepValueKind.Logical => left.Truth.Rank - right.Truth.Rank,
            StepValueKind.Binary => string.CompareOrdinal(left.AsBinary().ToBits(), right.AsBinary().ToBits()),
            StepValueKind.Enumeration => OrderOfItems(left, right),
            _ => null,
        };
    }

    /// <summary>Items are in the order of their enumeration, which one of them must know.</summary>
    private static int? OrderOfItems(in StepValue left, in StepValue right)
    {
        EnumerationType? type = left.Type?.Base as EnumerationType ?? right.Type?.Base as EnumerationType;
        if (type is null)
        {
            return null;
        }

        int first = type.OrdinalOf(left.Text);
        int second = type.OrdinalOf(right.Text);
        return first >= 0 && second >= 0 ? first - second : null;
    }
}
