using System.Runtime.CompilerServices;
using IfcCodegen.Primitives;

namespace IfcCodegen.Storage;

/// <summary>
/// For each row, the rows that refer to it, in order and once for each reference. The lists lie end to end in one
/// array (compressed sparse rows). Most rows have no referrers, so only those that have are given a list, by
/// their rank. Edits go to a table on the side.
/// </summary>
internal sealed class ReferenceIndex
{
    private readonly RowRanks _targets;
    private readonly int[] _starts;
    private readonly int[] _referrers;
    private readonly int _mostReferrers;
    private Dictionary<int, EditedReferrers>? _edited;

    /// <param name="rowCount">The number of rows in the model.</param>
    /// <param name="referrers">The rows that may refer to others, in order.</param>
    /// <param name="listTargets">Adds the rows that one of them refers to.</param>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public ReferenceIndex(int rowCount, int[] referrers, Action<int, List<int>> listTargets)
    {
        (List<int[]> targets, List<int[]> sources) = ListReferences(referrers, listTargets);
        _targets = new RowRanks(targets, rowCount);

        // Counting sort: each entry becomes its group's end, and filling backwards brings it down to the start.
        // On the way each target is replaced by its rank.
        _starts = new int[_targets.Count + 1];
        foreach (int[] piece in targets)
        {
            foreach (ref int target in piece.AsSpan())
            {
                target = _targets.RankOf(target);
                _starts[target]++;
            }
        }

        _mostReferrers = _starts[0];
        for (int rank = 1; rank < _starts.Length; rank++)
        {
            _mostReferrers = Math.Max(_mostReferrers, _starts[rank]);
            _starts[rank] += _starts[rank - 1];
        }

        _referrers = new int[_starts[^1]];
        for (int piece = targets.Count - 1; piece >= 0; piece--)
        {
            int[] ranks = targets[piece];
            int[] rows = sources[piece];
            for (int i = ranks.Length - 1; i >= 0; i--)
            {
                ref int start = ref _starts[ranks[i]];
                start--;
                _referrers[start] = rows[i];
            }
        }
    }

    /// <summary>No row has more referrers than this.</summary>
    public int MostReferrers => _edited is null ? _mostReferrers : int.MaxValue;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> ReferrersOf(int row)
    {
        if (_edited is not null && _edited.TryGetValue(row, out EditedReferrers? edited))
        {
            return edited.Rows;
        }

        int rank = _targets.RankOf(row);
        if (rank == RowRanks.Absent)
        {
            return [];
        }

        return _referrers.AsSpan(_starts[rank], _starts[rank + 1] - _starts[rank]);
    }

    public int CountOf(int row)
    {
        if (_edited is not null && _edited.TryGetValue(row, out EditedReferrers? edited))
        {
            return edited.Count;
        }

        return ReferrersOf(row).Length;
    }

    public void Change(int target, int referrer, bool isAdded)
    {
        _edited ??= [];
        if (!_edited.TryGetValue(target, out EditedReferrers? referrers))
        {
            referrers = new EditedReferrers(ReferrersOf(target));
            _edited[target] = referrers;
        }

        referrers.Change(referrer, isAdded);
    }

    /// <summary>
    /// The target and the source of each reference, in pieces that are small enough to die young. Arrays of the whole
    /// size would hold their memory until the next full collection.
    /// </summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private static (List<int[]> Targets, List<int[]> Sources) ListReferences(
        int[] referrers,
        Action<int, List<int>> listTargets
    )
    {
        const int ReferencesInPiece = 1 << 13;
        var targetPieces = new List<int[]>();
        var sourcePieces = new List<int[]>();
        var targets = new List<int>();
        var sources = new List<int>();
        for (int i = 0; i < referrers.Length; i++)
        {
            listTargets(referrers[i], targets);
            while (sources.Count < targets.Count)
            {
                sources.Add(referrers[i]);
            }

            if (targets.Count >= ReferencesInPiece || i == referrers.Length - 1)
            {
                targetPieces.Add(targets.ToArray());
                sourcePieces.Add(sources.ToArray());
                targets.Clear();
                sources.Clear();
            }
        }

        return (targetPieces, sourcePieces);
    }
}
