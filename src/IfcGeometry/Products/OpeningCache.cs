using System.Collections.Concurrent;
using IfcCodegen.Core;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Geometry.Products;

/// <summary>The openings of the wholes that have many, so that their parts do not each read them all.</summary>
internal sealed class OpeningCache
{
    /// <summary>A whole with fewer openings is read anew for each part, which holds no memory.</summary>
    private const int MinOpenings = 8;

    private readonly ConcurrentDictionary<IfcElement, Entry> _entries = new();

    /// <summary>Null for a whole with few openings. Other threads that want the same set wait for it.</summary>
    public OpeningSet? GetOrRead(IfcElement whole, ModelGeometry geometry, ShapeContext context)
    {
        if (!_entries.TryGetValue(whole, out Entry? entry))
        {
            if (whole.HasOpenings.Count < MinOpenings)
            {
                return null;
            }

            entry = _entries.GetOrAdd(whole, new Entry());
        }

        lock (entry)
        {
            entry.Set ??= new OpeningReader(geometry, context).Read(
                whole,
                whole.HasOpenings,
                expectedQueries: int.MaxValue
            );
            return entry.Set;
        }
    }

    private sealed class Entry
    {
        public OpeningSet? Set { get; set; }
    }
}
