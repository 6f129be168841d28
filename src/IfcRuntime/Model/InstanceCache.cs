using System.Runtime.CompilerServices;
using IfcCodegen.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;
using IfcCodegen.Storage;

namespace IfcCodegen.Model;

/// <summary>
/// The one object for each row of a model or view, made on first use. A thread that reads transiently adds none.
/// </summary>
internal sealed class InstanceCache(ModelView view)
{
    private const int PageBits = 10;
    private const int PageSize = 1 << PageBits;

    [ThreadStatic]
    private static RecordStore? _readTransiently;

    private readonly object _gate = new();
    private StepEntity?[]?[] _pages = [];

    [MethodImpl(Jit.OptimizeAtOnce)]
    public static StepEntity Create(EntityType type, RecordHandle record)
    {
        if (!type.IsKnown)
        {
            return new UnknownEntity(record);
        }

        // A complex instance is an object of its deepest part's class; its other types are facets of that object.
        EntityType main = type.IsComplex ? DeepestPart(type) : type;
        return type.Schema.ObjectFor(main, record);
    }

    /// <summary>Runs some work, during which the objects that this thread makes for a store are not kept.</summary>
    public static void ReadTransiently(RecordStore store, Action read)
    {
        RecordStore? outer = _readTransiently;
        _readTransiently = store;
        try
        {
            read();
        }
        finally
        {
            _readTransiently = outer;
        }
    }

    [MethodImpl(Jit.InlineOrOptimize)]
    public StepEntity At(int row) => PageOf(row)?[row & (PageSize - 1)] ?? Make(row);

    public void Put(int row, StepEntity entity) => EntryOf(row) = entity;

    private static EntityType DeepestPart(EntityType complex) =>
        complex.Supertypes.MaxBy(part => part.Shape.Lineage.Length)!;

    [MethodImpl(Jit.OptimizeAtOnce)]
    private StepEntity Make(int row)
    {
        StepEntity created = Create(view.Layouts.OfRow(row).Type, new RecordHandle(view, row));
        if (_readTransiently == view.Store)
        {
            return created;
        }

        return Interlocked.CompareExchange(ref EntryOf(row), created, null) ?? created;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private StepEntity?[]? PageOf(int row)
    {
        StepEntity?[]?[] pages = _pages;
        int number = row >> PageBits;
        return number < pages.Length ? pages[number] : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref StepEntity? EntryOf(int row)
    {
        StepEntity?[] page = PageOf(row) ?? AddPage(row >> PageBits);
        return ref page[row & (PageSize - 1)];
    }

    private StepEntity?[] AddPage(int number)
    {
        lock (_gate)
        {
            if (number >= _pages.Length)
            {
                StepEntity?[]?[] larger = new StepEntity?[]?[(view.Store.Index.Capacity >> PageBits) + 1];
                _pages.CopyTo(larger, 0);
                Volatile.Write(ref _pages, larger);
            }

            return _pages[number] ??= new StepEntity?[PageSize];
        }
    }
}
