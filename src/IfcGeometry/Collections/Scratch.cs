using System.Buffers;

namespace IfcCodegen.Geometry;

/// <summary>A working array from the shared pool, for a <c>using</c>.</summary>
internal readonly struct Scratch<T> : IDisposable
    where T : struct
{
    private readonly T[] _items;
    private readonly int _length;

    public Scratch(int length, T initial = default)
    {
        _items = ArrayPool<T>.Shared.Rent(length);
        _length = length;
        Span.Fill(initial);
    }

    public Span<T> Span => _items.AsSpan(0, _length);

    public ref T this[int index] => ref _items[index];

    public void Dispose() => ArrayPool<T>.Shared.Return(_items);
}
