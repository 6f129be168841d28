using System.Runtime.CompilerServices;

namespace IfcCodegen.Geometry;

/// <summary>
/// Numbers keys from zero in the order of their first use. It is a hash table with linear probing whose entries bear
/// the generation that wrote them, so clearing it costs nothing however large it once was.
/// </summary>
internal sealed class Numbering
{
    private const int MinSlotBits = 8;

    /// <summary>The multiplier of Fibonacci hashing: 2^32 divided by the golden ratio.</summary>
    private const uint HashMultiplier = 0x9E3779B9;

    private Entry[] _slots = new Entry[1 << MinSlotBits];
    private int _slotBits = MinSlotBits;
    private long _generation = 1;

    public int Count { get; private set; }

    public void Clear()
    {
        _generation++;
        Count = 0;
    }

    /// <summary>A key that is new gets the number that <see cref="Count"/> had before.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public int NumberOf(int key)
    {
        if (2 * Count >= _slots.Length)
        {
            Grow();
        }

        ref Entry entry = ref SlotOf(key);
        if (entry.Generation != _generation)
        {
            entry.Generation = _generation;
            entry.Key = key;
            entry.Number = Count;
            Count++;
        }

        return entry.Number;
    }

    /// <summary>The slot that holds a key, or else the free one where it belongs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Entry SlotOf(int key)
    {
        int slot = (int)(((uint)key * HashMultiplier) >> (32 - _slotBits));
        while (_slots[slot].Generation == _generation && _slots[slot].Key != key)
        {
            slot = (slot + 1) & (_slots.Length - 1);
        }

        return ref _slots[slot];
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private void Grow()
    {
        Entry[] before = _slots;
        _slotBits++;
        _slots = new Entry[1 << _slotBits];
        foreach (Entry entry in before)
        {
            if (entry.Generation == _generation)
            {
                SlotOf(entry.Key) = entry;
            }
        }
    }

    private struct Entry
    {
        public long Generation;
        public int Key;
        public int Number;
    }
}
