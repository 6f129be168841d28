using System.Buffers;
using System.Runtime.CompilerServices;

namespace IfcCodegen.Geometry;

/// <summary>
/// A working array, for a <c>using</c>. Small ones come from a stack that each thread keeps, because the shared pool
/// is compiled anew for each type of element and starts unoptimised. Large ones come from that pool.
/// </summary>
internal readonly struct Scratch<T> : IDisposable
    where T : struct
{
    private const int MinLength = 64;
    private const int MaxBytesKept = 64 * 1024;
    private const int MaxArraysKept = 8;

    [ThreadStatic]
    private static Stack<Array>? _idle;

    private readonly T[] _items;
    private readonly int _length;

    /// <param name="length">The number of elements.</param>
    /// <param name="initial">The value of each.</param>
    /// <param name="fills">False for a caller that writes each element before it reads it.</param>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public Scratch(int length, T initial = default, bool fills = true)
    {
        T[] items = IsSmall(length) ? TakeIdle(length) : RentLarge(length);
        for (int i = 0; fills && i < length; i++)
        {
            items[i] = initial;
        }

        _items = items;
        _length = length;
    }

    public Span<T> Span
    {
        [MethodImpl(Jit.InlineOrOptimize)]
        get => new(_items, 0, _length);
    }

    public ref T this[int index]
    {
        [MethodImpl(Jit.InlineOrOptimize)]
        get => ref _items[index];
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    public void Dispose()
    {
        if (!IsSmall(_length))
        {
            ReturnLarge(_items);
            return;
        }

        Stack<Array> idle = _idle ??= new Stack<Array>();
        if (idle.Count < MaxArraysKept)
        {
            idle.Push(_items);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsSmall(int length) => length <= MaxBytesKept / Unsafe.SizeOf<T>();

    /// <summary>An array that is too short is dropped, so those that are kept grow to fit the work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T[] TakeIdle(int length)
    {
        Stack<Array>? idle = _idle;
        Array? latest = idle is { Count: > 0 } ? idle.Pop() : null;
        if (latest is not null && latest.Length >= length)
        {
            return Unsafe.As<T[]>(latest);
        }

        return new T[Math.Min(MinLength + (2 * length), MaxBytesKept / Unsafe.SizeOf<T>())];
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static T[] RentLarge(int length) => ArrayPool<T>.Shared.Rent(length);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void ReturnLarge(T[] items) => ArrayPool<T>.Shared.Return(items);
}
