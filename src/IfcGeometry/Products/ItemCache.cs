using System.Collections.Concurrent;

namespace IfcCodegen.Geometry.Products;

/// <summary>
/// The items inside representation maps, each read once. The latest are held up to a budget, and the others for as long
/// as a caller keeps their mesh, so memory is bounded and an exporter still sees one object for each item.
/// </summary>
internal sealed class ItemCache
{
    private const long MaxTrianglesHeld = 1_000_000;

    /// <summary>The memory that an item takes besides its triangles.</summary>
    private const int OverheadInTriangles = 16;

    private readonly ConcurrentDictionary<StepEntity, WeakReference<MeshedItem?>> _entries = new(
        ReferenceEqualityComparer.Instance
    );
    private readonly Queue<MeshedItem> _held = new();
    private long _trianglesHeld;

    /// <summary>
    /// Other threads that want the same item wait for it. They cannot deadlock, since an item that is cached never
    /// holds a mapped item.
    /// </summary>
    public MeshedItem GetOrRead<TItem>(TItem item, Func<TItem, MeshedItem> read)
        where TItem : StepEntity
    {
        WeakReference<MeshedItem?> entry = _entries.GetOrAdd(item, _ => new WeakReference<MeshedItem?>(null));
        lock (entry)
        {
            if (!entry.TryGetTarget(out MeshedItem? meshed))
            {
                meshed = read(item);
                entry.SetTarget(meshed);
                Hold(meshed);
            }

            return meshed;
        }
    }

    private void Hold(MeshedItem meshed)
    {
        lock (_held)
        {
            while (_trianglesHeld > MaxTrianglesHeld)
            {
                _trianglesHeld -= _held.Dequeue().EstimatedTriangles + OverheadInTriangles;
            }

            _held.Enqueue(meshed);
            _trianglesHeld += meshed.EstimatedTriangles + OverheadInTriangles;
        }
    }
}
