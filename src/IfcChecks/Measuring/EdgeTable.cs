using IfcCodegen.Geometry;

namespace IfcCodegen.Checks.Measuring;

/// <summary>What tells an edge of a mesh from the others.</summary>
/// <param name="Low">The lesser of its vertices.</param>
/// <param name="High">The greater.</param>
/// <param name="CurvedRow">The row of its IfcEdge, or <see cref="Straight"/> if the vertices are enough.</param>
internal readonly record struct EdgeKey(int Low, int High, int CurvedRow)
{
    public const int Straight = -1;

    public bool IsCurved => CurvedRow != Straight;
}

/// <summary>An edge, and how often the sides of loops run along it.</summary>
internal struct MeshEdge
{
    public EdgeKey Key;
    public int FirstSide;
    public int Uses;
    public int ForwardUses;

    /// <summary>The edge before it in its bucket of the <see cref="EdgeTable"/>.</summary>
    public int Previous;
}

/// <summary>The edges of one mesh: a chained hash table in pooled arrays, which never needs to grow.</summary>
internal sealed class EdgeTable(int sideCount) : IDisposable
{
    private const int None = -1;

    /// <summary>The multiplier of Fibonacci hashing: 2^64 divided by the golden ratio.</summary>
    private const ulong HashMultiplier = 0x9E3779B97F4A7C15;

    private readonly Scratch<int> _lastInBucket = new(sideCount, None);
    private readonly Scratch<MeshEdge> _edges = new(sideCount);
    private int _count;

    /// <summary>The edges in the order of their first sides.</summary>
    public ReadOnlySpan<MeshEdge> InOrder => _edges.Span[.._count];

    public ref MeshEdge FindOrAdd(EdgeKey key, int side)
    {
        ref int last = ref _lastInBucket[BucketOf(key)];
        for (int index = last; index != None; index = _edges[index].Previous)
        {
            if (_edges[index].Key == key)
            {
                return ref _edges[index];
            }
        }

        ref MeshEdge added = ref _edges[_count];
        added.Key = key;
        added.FirstSide = side;
        added.Previous = last;
        last = _count;
        _count++;
        return ref added;
    }

    public void Dispose()
    {
        _lastInBucket.Dispose();
        _edges.Dispose();
    }

    private int BucketOf(EdgeKey key)
    {
        ulong hash = (uint)key.Low * HashMultiplier;
        hash = (hash ^ (hash >> 32) ^ (uint)key.High) * HashMultiplier;
        hash = (hash ^ (uint)key.CurvedRow) * HashMultiplier;

        // The upper half of the hash, as a fraction, picks the bucket without a division.
        return (int)(((hash >> 32) * (uint)sideCount) >> 32);
    }
}
