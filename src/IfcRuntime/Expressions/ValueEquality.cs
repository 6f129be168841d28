using System.Runtime.CompilerServices;
using IfcCodegen.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen.Expressions;

/// <summary>Value equality, which looks into instances.</summary>
internal struct ValueEquality(Evaluation context)
{
    private int _depth;
    private HashSet<(StepValue, StepValue)>? _assumedEqual;

    public Logical Equal(in StepValue left, in StepValue right)
    {
        bool areInstances = left.IsEntity && right.IsEntity;
        if (areInstances ? ValueIdentity.Same(left, right) : !(left.IsAggregate && right.IsAggregate))
        {
            return SameOrUnknown(left, right);
        }

        if (!context.Enter())
        {
            return Logical.Unknown;
        }

        _depth++;
        Logical equal =
            areInstances ? EqualInstances(left, right)
            : left.Length != right.Length ? false
            : EqualElements(left, right);
        _depth--;
        context.Leave(default);
        return equal;
    }

    private Logical EqualInstances(in StepValue left, in StepValue right)
    {
        const int DepthOfOrdinaryData = 8;
        var first = Instance.Of(left, context.Schema);
        var second = Instance.Of(right, context.Schema);
        if (!first.Type.IsKnown || !second.Type.IsKnown)
        {
            return Logical.Unknown;
        }

        if (first.Type != second.Type && !first.Type.TypeOf().SequenceEqual(second.Type.TypeOf()))
        {
            return false;
        }

        // Two cycles are equal if nothing along them differs, so a pair that is met again on the way down counts as equal.
        bool isTracked = _depth > DepthOfOrdinaryData;
        if (isTracked && !(_assumedEqual ??= []).Add((left, right)))
        {
            return true;
        }

        Logical equal = true;
        foreach (EntityAttribute attribute in first.Layout.Attributes)
        {
            if (attribute.Kind == AttributeKind.Explicit && !equal.IsFalse)
            {
                equal &= Equal(context.Read(first, attribute.Id), context.Read(second, attribute.Id));
            }
        }

        if (isTracked && !equal.IsTrue)
        {
            _assumedEqual!.Remove((left, right));
        }

        return equal;
    }

    private Logical EqualElements(in StepValue left, in StepValue right)
    {
        Logical equal = true;
        if (!ValueIdentity.IsUnordered(left) && !ValueIdentity.IsUnordered(right))
        {
            for (int i = 0; i < left.Length && !equal.IsFalse; i++)
            {
                equal &= Equal(left.ElementAt(i), right.ElementAt(i));
            }

            return equal;
        }

        if (ValueIdentity.Same(left, right))
        {
            return HasGap(left) ? Logical.Unknown : true;
        }

        bool[] isMatched = new bool[right.Length];
        for (int i = 0; i < left.Length && !equal.IsFalse; i++)
        {
            Logical found = false;
            for (int j = 0; j < right.Length && !found.IsTrue && context.Step(); j++)
            {
                found |= isMatched[j] ? false : Equal(left.ElementAt(i), right.ElementAt(j));
                isMatched[j] |= found.IsTrue;
            }

            equal &= found;
        }

        return equal;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Logical SameOrUnknown(in StepValue left, in StepValue right) =>
        left.Exists && right.Exists ? ValueIdentity.Same(left, right) : Logical.Unknown;

    public static bool HasGap(in StepValue aggregate)
    {
        for (int i = 0; i < aggregate.Length; i++)
        {
            if (!aggregate.ElementAt(i).Exists)
            {
                return true;
            }
        }

        return false;
    }
}
