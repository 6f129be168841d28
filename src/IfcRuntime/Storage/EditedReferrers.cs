using System.Runtime.InteropServices;

namespace IfcCodegen.Storage;

/// <summary>
/// The referrers of one row after edits, in order and once for each reference. An owner history may have a million, so
/// changes to a long list are only collected, and merged in when the list is next read.
/// </summary>
internal sealed class EditedReferrers(ReadOnlySpan<int> original)
{
    /// <summary>Up to this length a change is made at once.</summary>
    private const int MaxPlainLength = 256;

    private List<int> _rows = [.. original];

    /// <summary>For each row, the references that it has gained, or lost if negative.</summary>
    private Dictionary<int, int>? _pending;

    public int Count { get; private set; } = original.Length;

    public ReadOnlySpan<int> Rows
    {
        get
        {
            if (Volatile.Read(ref _pending) is not null)
            {
                MergePending();
            }

            return CollectionsMarshal.AsSpan(_rows);
        }
    }

    public void Change(int referrer, bool isAdded)
    {
        int change = isAdded ? 1 : -1;
        Count += change;
        if (_rows.Count > MaxPlainLength)
        {
            _pending ??= [];
            _pending[referrer] = _pending.GetValueOrDefault(referrer) + change;
            return;
        }

        int place = _rows.BinarySearch(referrer);
        if (isAdded)
        {
            _rows.Insert(place < 0 ? ~place : place, referrer);
        }
        else
        {
            _rows.RemoveAt(place);
        }
    }

    /// <summary>Reading is allowed on many threads at once, and the first of them merges.</summary>
    private void MergePending()
    {
        lock (this)
        {
            if (_pending is null)
            {
                return;
            }

            var merged = new List<int>(Count);
            foreach (int row in _rows)
            {
                if (_pending.GetValueOrDefault(row) < 0)
                {
                    _pending[row]++;
                }
                else
                {
                    merged.Add(row);
                }
            }

            foreach ((int row, int gained) in _pending)
            {
                merged.AddRange(Enumerable.Repeat(row, gained));
            }

            merged.Sort();
            _rows = merged;
            Volatile.Write(ref _pending, null);
        }
    }
}
