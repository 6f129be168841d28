using IfcCodegen.Values;

namespace IfcCodegen.Validation;

/// <summary>Finds an element that a SET, or a UNIQUE list or array, has twice.</summary>
internal static class RepeatedElements
{
    /// <summary>Up to this length, comparing each pair costs less than a hash set.</summary>
    private const int MaxLengthComparedInPairs = 16;

    /// <summary>The first element that equals an earlier one, or unset.</summary>
    public static StepValue FindFirst(in StepValue aggregate)
    {
        ElementComparer comparer = ElementComparer.For(aggregate.Type);
        return aggregate.Length > MaxLengthComparedInPairs
            ? FindByHash(aggregate, comparer)
            : FindInPairs(aggregate, comparer);
    }

    private static StepValue FindByHash(in StepValue aggregate, ElementComparer comparer)
    {
        int count = aggregate.Length;
        var seen = new HashSet<StepValue>(comparer);
        seen.EnsureCapacity(count);
        for (int i = 0; i < count; i++)
        {
            StepValue element = aggregate.ElementAt(i);
            bool isNew = seen.Add(element);
            if (!isNew && element.Exists)
            {
                return element;
            }
        }

        return default;
    }

    private static StepValue FindInPairs(in StepValue aggregate, ElementComparer comparer)
    {
        int count = aggregate.Length;
        for (int i = 1; i < count; i++)
        {
            StepValue element = aggregate.ElementAt(i);
            for (int earlier = 0; earlier < i; earlier++)
            {
                if (comparer.Equals(element, aggregate.ElementAt(earlier)) && element.Exists)
                {
                    return element;
                }
            }
        }

        return default;
    }
}
