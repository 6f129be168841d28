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
    public static Logical Equal(Evaluation context, StepValue left, StepValue right) =>
        left.IsEntity || left.IsAggregate
            ? new ValueEquality(context).Equal(left, right)
            : ValueEquality.SameOrUnknown(left, right);

    /// <summary><c>:=:</c>: instances are equal only to themselves.</summary>
    public static Logical Identical(StepValue left, StepValue right) =>
        ValueEquality.SameOrUnknown(left, right) is var same
        && left.IsAggregate
        && right.IsAggregate
        && left.Length == right.Length
        && (ValueEquality.HasGap(left) || ValueEquality.HasGap(right))
            ? Logical.Unknown
            : same;

    /// <summary><c>&lt;</c>.</summary>
    public static Logical Less(StepValue left, StepValue right) =>
        Order(left, right) is { } order ? order < 0 : Logical.Unknown;

    /// <summary><c>&gt;</c>.</summary>
    public static Logical Greater(StepValue left, StepValue right) => Less(right, left);

    /// <summary><c>&lt;=</c>, which for aggregates is subset.</summary>
    public static Logical LessOrEqual(StepValue left, StepValue right) =>
        Order(left, right) is { } order ? order <= 0
        : left.IsAggregate && right.IsAggregate ? SetOperations.IsSubset(left, right)
        : Logical.Unknown;

    /// <summary><c>&gt;=</c>, which for aggregates is superset.</summary>
    public static Logical GreaterOrEqual(StepValue left, StepValue right) => LessOrEqual(right, left);

    /// <summary><c>{low &lt; item &lt;= high}</c>.</summary>
    public static Logical Between(StepValue low, bool includesLow, StepValue item, bool includesHigh, StepValue high) =>
        low.Exists && item.Exists && high.Exists
            ? (includesLow ? LessOrEqual(low, item) : Less(low, item))
                & (includesHigh ? LessOrEqual(item, high) : Less(item, high))
            : Logical.Unknown;

    /// <summary><c>IN</c>, by instance equality.</summary>
    public static Logical In(StepValue item, StepValue aggregate)
    {
        if (!item.Exists || !aggregate.IsAggregate)
        {
            return Logical.Unknown;
        }

        if (aggregate.Tag == Tag.List && aggregate.List.Positions is { } positions && !TypeNames.IsOne(item))
        {
            return positions.TryGetValue(item, out int position) && position < aggregate.Length;
        }

        Logical found = false;
        for (int i = 0, count = aggregate.Length; i < count && !found.IsTrue; i++)
        {
            found |= ValueEquality.SameOrUnknown(item, aggregate.ElementAt(i));
        }

        return found;
    }

    /// <summary><c>LIKE</c>.</summary>
    public static Logical Like(StepValue text, StepValue pattern) =>
        text.IsString && pattern.IsString ? LikePattern.Matches(text.Text, pattern.Text) : Logical.Unknown;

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

    private static int? OrderOfOthers(in StepValue left, in StepValue right) =>
        left.Kind != right.Kind
            ? null
            : left.Kind switch
            {
                StepValueKind.String => string.CompareOrdinal(left.Text, right.Text),
                StepValueKind.Logical => left.Truth.Rank - right.Truth.Rank,
                StepValueKind.Binary => string.CompareOrdinal(left.AsBinary().ToBits(), right.AsBinary().ToBits()),
                StepValueKind.Enumeration
                    when (left.Type?.Base as EnumerationType ?? right.Type?.Base) is EnumerationType type
                        && type.OrdinalOf(left.Text) is >= 0 and var first
                        && type.OrdinalOf(right.Text) is >= 0 and var second => first - second,
                _ => null,
            };
}
