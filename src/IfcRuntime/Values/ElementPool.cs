namespace IfcCodegen.Values;

/// <summary>
/// The elements of an aggregate, each of which can be taken once. A long one is hashed, so that set operations stay
/// linear.
/// </summary>
internal struct ElementPool
{
    private const int BitsPerWord = 64;

    /// <summary>Up to this length a search beats hashing, and one word holds a bit for each element.</summary>
    private const int MaxSearchedLength = BitsPerWord;

    private readonly StepValue _aggregate;
    private readonly ElementComparer _comparer;
    private readonly Dictionary<StepValue, int>? _counts;
    private readonly ulong[]? _laterTaken;
    private ulong _firstTaken;

    /// <param name="aggregate">The elements.</param>
    /// <param name="takers">The aggregate whose elements will be looked for.</param>
    public ElementPool(in StepValue aggregate, in StepValue takers)
    {
        _aggregate = aggregate;
        _comparer = ElementComparer.For(takers.Type);
        if (aggregate.Length <= MaxSearchedLength)
        {
            return;
        }

        // A type's name is equal to many spellings, which no hash can follow.
        if (TypeNames.AreAmong(aggregate) || TypeNames.AreAmong(takers))
        {
            _laterTaken = new ulong[(aggregate.Length / BitsPerWord) + 1];
            return;
        }

        _counts = new Dictionary<StepValue, int>(aggregate.Length, _comparer);
        for (int i = 0; i < aggregate.Length; i++)
        {
            Tally.Change(_counts, aggregate.ElementAt(i), +1);
        }
    }

    /// <summary>Takes one element that is the same as a value, if one is left.</summary>
    public bool Take(in StepValue value)
    {
        if (_counts is not null)
        {
            int left = Tally.Change(_counts, value, -1);
            return left >= 0;
        }

        for (int i = 0; i < _aggregate.Length; i++)
        {
            if (!IsTaken(i) && _comparer.Equals(value, _aggregate.ElementAt(i)))
            {
                MarkTaken(i);
                return true;
            }
        }

        return false;
    }

    private readonly bool IsTaken(int index)
    {
        ulong word = index < BitsPerWord ? _firstTaken : _laterTaken![index / BitsPerWord];
        return (word & (1UL << index)) != 0;
    }

    private void MarkTaken(int index)
    {
        if (index < BitsPerWord)
        {
            _firstTaken |= 1UL << index;
        }
        else
        {
            _laterTaken![index / BitsPerWord] |= 1UL << index;
        }
    }
}
