using System.Runtime.InteropServices;

namespace IfcCodegen.Expressions;

/// <summary>The elements of an aggregate, each of which can be taken once. A long one is hashed, so that set operations stay linear.</summary>
internal struct ElementPool
{
    private const int LongestSearched = 64;

    private readonly StepValue _aggregate;
    private readonly Dictionary<StepValue, int>? _counts;
    private readonly bool[]? _takenOfLong;
    private ulong _takenOfShort;

    public ElementPool(in StepValue aggregate)
    {
        _aggregate = aggregate;
        if (aggregate.Length <= LongestSearched)
        {
            return;
        }

        if (TypeNames.AreAmong(aggregate) || (aggregate.ElementAt(0) is { IsString: true } first && first.Text.Contains('.', StringComparison.Ordinal)))
        {
            // Type names are equal to many spellings, which no hash can follow; and these strings may be compared with some.
            _takenOfLong = aggregate.Length < LongestSearched * LongestSearched ? new bool[aggregate.Length] : null;
        }

        if (_takenOfLong is null)
        {
            _counts = new Dictionary<StepValue, int>(aggregate.Length);
            for (int i = 0; i < aggregate.Length; i++)
            {
                CollectionsMarshal.GetValueRefOrAddDefault(_counts, aggregate.ElementAt(i), out _)++;
            }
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
            if (!(_takenOfLong?[i] ?? (_takenOfShort & (1UL << i)) != 0) && ValueIdentity.Same(value, _aggregate.ElementAt(i)))
            {
                _takenOfShort |= 1UL << i;
                if (_takenOfLong is not null)
                {
                    _takenOfLong[i] = true;
                }

                return true;
            }
        }

        return false;
    }
}
