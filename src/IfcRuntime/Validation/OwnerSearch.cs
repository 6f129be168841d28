using System.Runtime.CompilerServices;
using IfcCodegen.Primitives;
using IfcCodegen.Storage;

namespace IfcCodegen.Validation;

/// <summary>
/// A breadth-first search along references from all owners at once, for one thread at a time. It goes only as far as
/// the rows that have been asked for need.
/// </summary>
internal sealed class OwnerSearch
{
    public const int NoOwner = -1;

    private readonly RecordStore _store;
    private readonly List<int> _targets = [];

    /// <summary>The place of each followed row in <see cref="_owners"/>. Null where all are followed.</summary>
    private readonly RowRanks? _places;

    /// <summary>The owner's row plus one, for each row that the search has reached.</summary>
    private readonly int[] _owners;

    /// <summary>The rows in the order in which they were reached. Those before the head have been followed.</summary>
    private readonly int[] _queue;
    private int _head;
    private int _tail;

    /// <param name="store">The records.</param>
    /// <param name="isOwner">For each type of record, whether the search starts from it.</param>
    /// <param name="isFollowed">For each type, whether it may lead to a row that will be asked for. Null for all.</param>
    public OwnerSearch(RecordStore store, bool[] isOwner, bool[]? isFollowed)
    {
        _store = store;
        int[] candidates = store.Rows.OfTypes(type => (isFollowed ?? isOwner)[type]);
        _places = isFollowed is null ? null : new RowRanks([candidates], store.Index.Count);
        _owners = new int[_places?.Count ?? store.Index.Count];
        _queue = GC.AllocateUninitializedArray<int>(_owners.Length);
        Start(candidates, isOwner);
    }

    /// <summary>The row of the nearest owner that leads to a row, or <see cref="NoOwner"/>.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public int OwnerOf(int wanted)
    {
        int place = PlaceOf(wanted);
        if (place == RowRanks.Absent)
        {
            return NoOwner;
        }

        while (_owners[place] == 0 && _head < _tail)
        {
            int row = _queue[_head];
            _head++;
            _targets.Clear();
            References.InRecord(_store, row, _targets);
            int owner = _owners[PlaceOf(row)] - 1;
            foreach (int target in _targets)
            {
                Reach(target, owner);
            }
        }

        return _owners[place] - 1;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private void Start(int[] candidates, bool[] isOwner)
    {
        foreach (int row in candidates)
        {
            if (isOwner[_store.Index.Types[row]])
            {
                Reach(row, owner: row);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reach(int row, int owner)
    {
        int place = PlaceOf(row);
        if (place != RowRanks.Absent && _owners[place] == 0)
        {
            _owners[place] = owner + 1;
            _queue[_tail] = row;
            _tail++;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PlaceOf(int row) => _places is null ? row : _places.RankOf(row);
}
