using System.Runtime.CompilerServices;
using IfcCodegen.Values;

namespace IfcCodegen.Expressions;

/// <summary>
/// Instance equality as three-valued logic: a <c>?</c> in an aggregate makes it UNKNOWN, unless something else differs.
/// </summary>
internal static class InstanceEquality
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Logical Of(in StepValue left, in StepValue right) =>
        left.IsAggregate && right.IsAggregate ? OfAggregates(left, right) : SameOrUnknown(left, right);

    /// <summary>For values of which at most one is an aggregate.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Logical SameOrUnknown(in StepValue left, in StepValue right) =>
        left.Exists && right.Exists ? ValueIdentity.Same(left, right) : Logical.Unknown;

    /// <summary>Whether a value is <c>?</c>, or has one in it at any depth.</summary>
    public static bool HasGap(in StepValue value)
    {
        if (!value.IsAggregate)
        {
            return !value.Exists;
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        for (int i = 0; i < value.Length; i++)
        {
            if (HasGap(value.ElementAt(i)))
            {
                return true;
            }
        }

        return false;
    }

    private static Logical OfAggregates(in StepValue left, in StepValue right)
    {
        if (left.Length != right.Length)
        {
            return false;
        }

        if (ValueIdentity.IsUnordered(left) || ValueIdentity.IsUnordered(right))
        {
            return InAnyOrder(left, right);
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        Logical same = true;
        for (int i = 0; i < left.Length && !same.IsFalse; i++)
        {
            same &= Of(left.ElementAt(i), right.ElementAt(i));
        }

        return same;
    }

    private static Logical InAnyOrder(in StepValue left, in StepValue right)
    {
        if (!HasGap(left) && !HasGap(right))
        {
            return ValueIdentity.Same(left, right);
        }

        // Each element with a gap may turn out to equal one that has no match.
        var candidates = new ElementPool(right, left);
        int unmatched = 0;
        int gapsOnRight = 0;
        for (int i = 0; i < left.Length; i++)
        {
            StepValue element = left.ElementAt(i);
            bool mayMatch = HasGap(element) || candidates.Take(element);
            unmatched += mayMatch ? 0 : 1;
            gapsOnRight += HasGap(right.ElementAt(i)) ? 1 : 0;
        }

        return unmatched > gapsOnRight ? Logical.False : Logical.Unknown;
    }
}
