using IfcCodegen.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen.Expressions;

/// <summary>Value equality, which looks into instances.</summary>
internal struct ValueEquality(Evaluation context)
{
    /// <summary>Ordinary data nests no deeper, so only below this depth is it worth looking for cycles.</summary>
    private const int MaxUntrackedDepth = 8;

    private int _depth;
    private HashSet<(StepValue, StepValue)>? _assumedEqual;

    public Logical Equal(in StepValue left, in StepValue right)
    {
        bool areInstances = left.IsEntity && right.IsEntity;
        bool areAggregates = left.IsAggregate && right.IsAggregate;
        bool mustLookInside = areInstances ? !ValueIdentity.Same(left, right) : areAggregates;
        if (!mustLookInside)
        {
            return InstanceEquality.SameOrUnknown(left, right);
        }

        bool hasEntered = context.Enter();
        if (!hasEntered)
        {
            return Logical.Unknown;
        }

        _depth++;
        Logical equal = areInstances ? EqualInstances(left, right) : EqualAggregates(left, right);
        _depth--;
        context.Leave(default);
        return equal;
    }

    private Logical EqualInstances(in StepValue left, in StepValue right)
    {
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

        // Two cycles are equal if nothing along them differs, so a pair that is met again on the way down counts as
        // equal.
        bool isTracked = _depth > MaxUntrackedDepth;
        if (isTracked)
        {
            _assumedEqual ??= [];
            bool isNew = _assumedEqual.Add((left, right));
            if (!isNew)
            {
                return true;
            }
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

    private Logical EqualAggregates(in StepValue left, in StepValue right)
    {
        if (left.Length != right.Length)
        {
            return false;
        }

        if (ValueIdentity.IsUnordered(left) || ValueIdentity.IsUnordered(right))
        {
            return EqualInAnyOrder(left, right);
        }

        Logical equal = true;
        for (int i = 0; i < left.Length && !equal.IsFalse; i++)
        {
            equal &= Equal(left.ElementAt(i), right.ElementAt(i));
        }

        return equal;
    }

    private Logical EqualInAnyOrder(in StepValue left, in StepValue right)
    {
        // Identity is decided in linear time, and mostly settles it.
        if (ValueIdentity.Same(left, right))
        {
            return InstanceEquality.HasGap(left) ? Logical.Unknown : true;
        }

        bool[] isMatched = new bool[right.Length];
        Logical equal = true;
        for (int i = 0; i < left.Length && !equal.IsFalse; i++)
        {
            equal &= TakeEqual(left.ElementAt(i), right, isMatched);
        }

        return equal;
    }

    /// <summary>
    /// Marks the first element that equals a value and is not matched yet, and says whether there was one.
    /// </summary>
    private Logical TakeEqual(in StepValue value, in StepValue aggregate, bool[] isMatched)
    {
        Logical found = false;
        for (int i = 0; i < aggregate.Length && !found.IsTrue; i++)
        {
            bool mayGoOn = context.Step();
            if (!mayGoOn)
            {
                break;
            }

            if (!isMatched[i])
            {
                found |= Equal(value, aggregate.ElementAt(i));
                isMatched[i] = found.IsTrue;
            }
        }

        return found;
    }
}
