using System.Runtime.CompilerServices;
using IfcCodegen.Primitives;

namespace IfcCodegen.Values;

/// <summary>The elements of an aggregate that a rule or a caller has put together. It only grows.</summary>
internal sealed class ValueList(StepValue[] items, int count)
{
    private const int MinCapacity = 4;

    private StepValue[] _items = items;

    public ValueList(int capacity = 0)
        : this(capacity == 0 ? [] : new StepValue[capacity], 0) { }

    /// <summary>It stays empty, because it has no <see cref="Appender"/>.</summary>
    public static ValueList Empty { get; } = new();

    public int Count { get; private set; } = count;

    /// <summary>
    /// The evaluation that may append in place. Values made earlier see only their own count of elements.
    /// </summary>
    public object? Appender { get; set; }

    /// <summary>The first position of each element, kept by <see cref="Appender"/> for a long set.</summary>
    public Dictionary<StepValue, int>? Positions { get; set; }

    public ref StepValue this[int index] => ref _items[index];

    [MethodImpl(Jit.OptimizeAtOnce)]
    public static ValueList CopyOf(in StepValue aggregate, int spare = 0)
    {
        int length = aggregate.Length;
        var copy = new ValueList(length + spare);
        copy.AddRange(aggregate, 0, length);
        return copy;
    }

    [MethodImpl(Jit.InlineOrOptimize)]
    public void Add(in StepValue value)
    {
        if (Count == _items.Length)
        {
            Grow();
        }

        _items[Count] = value;
        Count++;
    }

    /// <summary>Adds the elements of an aggregate from one index up to another.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public void AddRange(in StepValue aggregate, int start, int end)
    {
        for (int i = start; i < end; i++)
        {
            Add(aggregate.ElementAt(i));
        }
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private void Grow()
    {
        var larger = new StepValue[Math.Max(MinCapacity, Count * 2)];
        Array.Copy(_items, larger, Count);
        _items = larger;
    }
}
