using IfcCodegen.Storage;

namespace IfcCodegen.Values;

/// <summary>
/// The elements of an aggregate that is not on the tape: one that was edited, or that a rule computed.
/// </summary>
internal sealed class ValueList(StepValue[] items, int count)
{
    private StepValue[] _items = items;

    public ValueList(int capacity = 0)
        : this(capacity == 0 ? [] : new StepValue[capacity], 0) { }

    /// <summary>Never edited: only a record's own copies are, and it has no appender.</summary>
    public static ValueList Empty { get; } = new();

    public int Count { get; private set; } = count;

    /// <summary>The record that edits of this list change. Null once the list has been replaced or taken out.</summary>
    public OwnedRecord? Owner { get; set; }

    /// <summary>Which of the owner's values this list is, or lies in.</summary>
    public int Position { get; set; }

    /// <summary>
    /// The evaluation that may append in place. Values made earlier see only their own count of elements.
    /// </summary>
    public object? Appender { get; set; }

    /// <summary>The first position of each element, kept by <see cref="Appender"/> for a long set.</summary>
    public Dictionary<StepValue, int>? Positions { get; set; }

    public ref StepValue this[int index] => ref _items[index];

    public void Add(in StepValue value)
    {
        if (Count == _items.Length)
        {
            Array.Resize(ref _items, Math.Max(4, Count * 2));
        }

        _items[Count++] = value;
    }

    /// <summary>Puts other elements in the place of a range.</summary>
    public void Replace(int index, int length, ValueList others)
    {
        int newCount = Count - length + others.Count;
        if (newCount > _items.Length)
        {
            Array.Resize(ref _items, Math.Max(newCount, Count * 2));
        }

        if (length != others.Count)
        {
            Array.Copy(_items, index + length, _items, index + others.Count, Count - index - length);
        }

        Array.Copy(others._items, 0, _items, index, others.Count);
        Array.Clear(_items, newCount, Math.Max(0, Count - newCount));
        Count = newCount;
    }

    public static ValueList CopyOf(in StepValue aggregate, int spare = 0)
    {
        int length = aggregate.Length;
        var copy = new ValueList(length + spare);
        for (int i = 0; i < length; i++)
        {
            copy.Add(aggregate.ElementAt(i));
        }

        return copy;
    }
}
