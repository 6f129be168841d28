using System.Collections.Concurrent;

namespace IfcCodegen.Geometry.Products;

/// <summary>
/// The items inside representation maps, each read once for each tolerance. The latest are held up to a budget, and the
/// others for as long as a caller keeps their mesh, so memory is bounded and an exporter still sees one object for each
/// item.
/// </summary>
internal sealed class ItemCache
{
    private const long MaxTrianglesHeld = 1_000_000;

    /// <summary>The memory that an item takes besides its triangles.</summary>
    private const int OverheadInTriangles = 16;

    private readonly ConcurrentDictionary<Key, WeakReference<MeshedItem?>> _entries = new();
    private readonly Queue<MeshedItem> _held = new();
    private long _trianglesHeld;

    /// <summary>
    /// Other threads that want the same item wait for it. They cannot deadlock, since an item that is cached never
    /// holds a mapped item.
    /// </summary>
    public MeshedItem GetOrRead<TItem>(TItem item, ItemTolerance tolerance, Func<TItem, ItemTolerance, MeshedItem> read)
        where TItem : StepEntity
    {
        WeakReference<MeshedItem?> entry = _entries.GetOrAdd(
            new Key(item, tolerance),
            _ => new WeakReference<MeshedItem?>(null)
        );
        lock (entry)
        {
            if (!entry.TryGetTarget(out MeshedItem? meshed))
            {
                meshed = read(item, tolerance);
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

    private sealed record Key(StepEntity Item, ItemTolerance Tolerance)
    {
        public bool Equals(Key? other) => other is not null && Item == other.Item && Tolerance == other.Tolerance;

        public override int GetHashCode() =>
            HashCode.Combine(Item.GetHashCode(), Tolerance.Scale.GetHashCode(), Tolerance.Precision.GetHashCode());
    }
}
