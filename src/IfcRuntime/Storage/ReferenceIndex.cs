using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace IfcCodegen.Storage;

/// <summary>
/// For each row, the rows that refer to it, in order and once for each reference. A bit says whether a row is
/// referred to at all, and the count of bits before it where its referrers start. Edits go to a table on the side.
/// </summary>
internal sealed class ReferenceIndex
{
    private readonly ulong[] _isTarget;
    private readonly int[] _targetsBefore;
    private readonly int[] _starts;
    private readonly int[] _referrers;
    private Dictionary<int, List<int>>? _edited;

    /// <param name="rowCount">The number of rows in the model.</param>
    /// <param name="referrers">The rows that may refer to others, in order.</param>
    /// <param name="listTargets">Adds the rows that one of them refers to.</param>
    public ReferenceIndex(int rowCount, int[] referrers, Action<int, List<int>> listTargets)
    {
        var targets = new List<int>(referrers.Length);
        int[] ends = new int[referrers.Length];
        for (int i = 0; i < referrers.Length; i++)
        {
            listTargets(referrers[i], targets);
            ends[i] = targets.Count;
        }

        _isTarget = new ulong[targets.Count == 0 ? 0 : (rowCount + 63) / 64];
        foreach (int target in targets)
        {
            _isTarget[target >> 6] |= 1UL << target;
        }

        _targetsBefore = new int[_isTarget.Length + 1];
        for (int word = 0; word < _isTarget.Length; word++)
        {
            _targetsBefore[word + 1] = _targetsBefore[word] + BitOperations.PopCount(_isTarget[word]);
        }

        // Counting sort: each entry becomes its group's end, and filling backwards brings it down to the start.
        _starts = new int[_targetsBefore[^1] + 1];
        foreach (int target in targets)
        {
            _starts[RankOf(target)]++;
        }

        for (int rank = 1; rank < _starts.Length; rank++)
        {
            _starts[rank] += _starts[rank - 1];
        }

        _referrers = new int[targets.Count];
        for (int i = referrers.Length - 1, next = targets.Count - 1; i >= 0; i--)
        {
            for (; next >= (i == 0 ? 0 : ends[i - 1]); next--)
            {
                _referrers[--_starts[RankOf(targets[next])]] = referrers[i];
            }
        }
    }

    public bool IsEmpty => _referrers.Length == 0 && _edited is null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> ReferrersOf(int row)
    {
        if (_edited is not null && _edited.TryGetValue(row, out List<int>? edited))
        {
            return CollectionsMarshal.AsSpan(edited);
        }

        if (row >> 6 >= _isTarget.Length || (_isTarget[row >> 6] & (1UL << row)) == 0)
        {
            return [];
        }

        int rank = RankOf(row);
        return _referrers.AsSpan(_starts[rank], _starts[rank + 1] - _starts[rank]);
    }

    public void Change(int target, int referrer, bool isAdded)
    {
        _edited ??= [];
        if (!_edited.TryGetValue(target, out List<int>? referrers))
        {
            referrers = [.. ReferrersOf(target)];
            _edited[target] = referrers;
        }

        int place = referrers.BinarySearch(referrer);
        if (isAdded)
        {
            referrers.Insert(place < 0 ? ~place : place, referrer);
        }
        else
        {
            referrers.RemoveAt(place);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int RankOf(int target) =>
        _targetsBefore[target >> 6] + BitOperations.PopCount(_isTarget[target >> 6] & ((1UL << target) - 1));
}
