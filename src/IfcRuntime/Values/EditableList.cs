using IfcCodegen.Metadata;
using IfcCodegen.Storage;

namespace IfcCodegen.Values;

/// <summary>
/// An aggregate of a new or edited record. One relationship may list a hundred thousand elements, which a loop then
/// takes out one by one. So a long list finds an instance by a hash, and leaves a gap where it would move the rest.
/// </summary>
internal sealed class EditableList(ExpressType? type, int capacity)
{
    private const int MinCapacity = 4;

    /// <summary>Up to this length, searching and moving the elements is the faster way.</summary>
    private const int MaxPlainLength = 32;

    /// <summary>Stands in <see cref="_placeOfRow"/> for a row that has been in the list more than once.</summary>
    private const int Repeated = -1;

    private StepValue[] _items = new StepValue[capacity];
    private int _usedPlaces;
    private int _nestedListCount;
    private GapTree? _gaps;
    private Dictionary<int, int>? _placeOfRow;

    /// <summary>The aggregate's declared type, which new elements must fit.</summary>
    public ExpressType? Type { get; set; } = type;

    /// <summary>The record that edits of this list change. Null once the list has been replaced or taken out.</summary>
    public OwnedRecord? Owner { get; set; }

    /// <summary>Which of the owner's values this list is, or lies in.</summary>
    public int Position { get; set; }

    public int Count { get; private set; }

    public bool HasNestedLists => _nestedListCount > 0;

    public StepValue this[int index]
    {
        get => _items[PlaceOf(index)];
        set
        {
            int place = PlaceOf(index);
            Take(place);
            Put(place, value);
        }
    }

    public void Add(in StepValue value)
    {
        MakeRoom();
        Put(_usedPlaces, value);
        _usedPlaces++;
        Count++;
    }

    public void Insert(int index, in StepValue value)
    {
        if (index == Count)
        {
            Add(value);
            return;
        }

        CloseGaps();
        MakeRoom();
        Array.Copy(_items, index, _items, index + 1, Count - index);
        Put(index, value);
        _usedPlaces++;
        Count++;
    }

    /// <summary>Returns the place that the element had, for <see cref="Restore"/>.</summary>
    public int RemoveAt(int index)
    {
        int place = PlaceOf(index);
        Take(place);
        Count--;
        if (_usedPlaces > MaxPlainLength)
        {
            _gaps ??= new GapTree(_items.Length);
            _gaps.SetGap(place, isGap: true);
            return place;
        }

        _usedPlaces--;
        Array.Copy(_items, place + 1, _items, place, _usedPlaces - place);
        _items[_usedPlaces] = default;
        _placeOfRow = null;
        return place;
    }

    /// <summary>Undoes a removal, by filling its gap where that is still there.</summary>
    public void Restore(int index, int place, in StepValue value)
    {
        if (_gaps is null || !_gaps.IsGap(place) || _gaps.IndexOf(place) != index)
        {
            Insert(index, value);
            return;
        }

        _gaps.SetGap(place, isGap: false);
        Put(place, value);
        Count++;
    }

    /// <summary>
    /// The index of the first reference to a row, or -1. Only for a list of a record that is in a model.
    /// </summary>
    public int IndexOfRow(int row)
    {
        if (_usedPlaces <= MaxPlainLength)
        {
            return Search(row);
        }

        _placeOfRow ??= HashRows();
        if (!_placeOfRow.TryGetValue(row, out int place))
        {
            return -1;
        }

        return place == Repeated ? Search(row) : IndexOf(place);
    }

    private static void NotePlace(Dictionary<int, int> placeOfRow, in StepValue value, int place)
    {
        if (value.TryGetRow(out _, out int row))
        {
            placeOfRow[row] = placeOfRow.ContainsKey(row) ? Repeated : place;
        }
    }

    private int PlaceOf(int index) => _gaps is null ? index : _gaps.PlaceOf(index);

    private int IndexOf(int place) => _gaps is null ? place : _gaps.IndexOf(place);

    private int Search(int row)
    {
        for (int place = 0; place < _usedPlaces; place++)
        {
            if (_items[place].TryGetRow(out _, out int found) && found == row)
            {
                return IndexOf(place);
            }
        }

        return -1;
    }

    private Dictionary<int, int> HashRows()
    {
        var placeOfRow = new Dictionary<int, int>(Count);
        for (int place = 0; place < _usedPlaces; place++)
        {
            NotePlace(placeOfRow, _items[place], place);
        }

        return placeOfRow;
    }

    private void Put(int place, in StepValue value)
    {
        _items[place] = value;
        if (value.IsAggregate)
        {
            _nestedListCount++;
        }

        if (_placeOfRow is null)
        {
            return;
        }

        // A new instance gets its row later, and the hash would then lack it.
        if (value.IsEntity && !value.TryGetRow(out _, out _))
        {
            _placeOfRow = null;
            return;
        }

        NotePlace(_placeOfRow, value, place);
    }

    /// <summary>Leaves the place unset, so that no search finds what was there.</summary>
    private void Take(int place)
    {
        StepValue value = _items[place];
        _items[place] = default;
        if (value.IsAggregate)
        {
            _nestedListCount--;
        }

        if (_placeOfRow is not null && value.TryGetRow(out _, out int row) && _placeOfRow[row] != Repeated)
        {
            _placeOfRow.Remove(row);
        }
    }

    private void MakeRoom()
    {
        if (_usedPlaces == _items.Length)
        {
            Array.Resize(ref _items, Math.Max(MinCapacity, _usedPlaces * 2));
            _gaps = _gaps?.Enlarged(_items.Length);
        }
    }

    /// <summary>Makes each element's place its index, and drops the hash, before elements are moved.</summary>
    private void CloseGaps()
    {
        _placeOfRow = null;
        if (_gaps is null)
        {
            return;
        }

        int kept = 0;
        for (int place = 0; place < _usedPlaces; place++)
        {
            if (!_gaps.IsGap(place))
            {
                _items[kept] = _items[place];
                kept++;
            }
        }

        Array.Clear(_items, kept, _usedPlaces - kept);
        _usedPlaces = kept;
        _gaps = null;
    }
}
