using System.Runtime.InteropServices;

namespace IfcCodegen.Values;

/// <summary>The elements of an aggregate, each of which can be taken once. A long one is hashed, so that set operations stay linear.</summary>
internal struct ElementPool
{
    private const int LongestSearched = 64;

    private readonly StepValue _aggregate;
    private readonly ElementComparer _comparer;
    private readonly Dictionary<StepValue, int>? _counts;
    private readonly ulong[]? _laterTaken;
    private ulong _firstTaken;

    /// <param name="aggregate">The elements.</param>
    /// <param name="takers">The aggregate whose elements will be looked for.</param>
    public ElementPool(in StepValue aggregate, in StepValue takers)
    {
        (_aggregate, _comparer) = (aggregate, ElementComparer.For(takers.Type));
        if (aggregate.Length <= LongestSearched)
        {
            return;
        }

        // A type's name is equal to many spellings, which no hash can follow.
        if (TypeNames.AreAmong(aggregate) || TypeNames.AreAmong(takers))
        {
            _laterTaken = new ulong[(aggregate.Length / 64) + 1];
            return;
        }

        _counts = new Dictionary<StepValue, int>(aggregate.Length, _comparer);
        for (int i = 0; i < aggregate.Length; i++)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(_counts, aggregate.ElementAt(i), out _)++;
        }
    }

    /// <summary>Takes one element that is the same as a value, if one is left.</summary>
    public bool Take(in StepValue value)
    {
        if (_counts is not null)
        {
            return CollectionsMarshal.GetValueRefOrAddDefault(_counts, value, out _)-- > 0;
        }

        for (int i = 0; i < _aggregate.Length; i++)
        {
            ref ulong taken = ref i < 64 ? ref _firstTaken : ref _laterTaken![i / 64];
            if ((taken & (1UL << i)) == 0 && _comparer.Equals(value, _aggregate.ElementAt(i)))
            {
                taken |= 1UL << i;
                return true;
            }
        }

        return false;
    }
}
