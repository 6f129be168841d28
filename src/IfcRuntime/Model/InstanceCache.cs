using System.Runtime.CompilerServices;
using IfcCodegen.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Storage;

namespace IfcCodegen.Model;

/// <summary>The one object for each row of a model or view, made on first use.</summary>
internal sealed class InstanceCache(ModelView view)
{
    private const int PageBits = 10;
    private const int PageSize = 1 << PageBits;

    private readonly object _gate = new();
    private StepEntity?[]?[] _pages = [];

    public static StepEntity Create(EntityType type, RecordHandle record)
    {
        if (!type.IsKnown)
        {
            return new UnknownEntity(record);
        }

        // A complex instance is an object of its deepest part's class; its other types are facets of that object.
        EntityType main = type.IsComplex ? type.Supertypes.MaxBy(part => part.Shape.Lineage.Length)! : type;
        return type.Schema.ObjectFor(main, record);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public StepEntity At(int row)
    {
        ref StepEntity? entry = ref EntryOf(row);
        return entry ?? Fill(ref entry, row);
    }

    public void Put(int row, StepEntity entity) => EntryOf(row) = entity;

    private StepEntity Fill(ref StepEntity? entry, int row)
    {
        StepEntity created = Create(view.Layouts.OfRow(row).Type, new RecordHandle(view, row));
        return Interlocked.CompareExchange(ref entry, created, null) ?? created;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref StepEntity? EntryOf(int row)
    {
        StepEntity?[]?[] pages = _pages;
        int number = row >> PageBits;
        StepEntity?[]? page = number < pages.Length ? pages[number] : null;
        page ??= AddPage(number);
        return ref page[row & (PageSize - 1)];
    }

    private StepEntity?[] AddPage(int number)
    {
        lock (_gate)
        {
            if (number >= _pages.Length)
            {
                StepEntity?[]?[] larger = new StepEntity?[]?[(view.Store.Index.Ids.Length >> PageBits) + 1];
                _pages.CopyTo(larger, 0);
                Volatile.Write(ref _pages, larger);
            }

            return _pages[number] ??= new StepEntity?[PageSize];
        }
    }
}
