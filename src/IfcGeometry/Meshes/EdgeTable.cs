using System.Numerics;
using System.Runtime.InteropServices;

namespace IfcCodegen.Geometry.Meshes;

/// <summary>
/// The edges of a mesh and the triangle sides along each. Side 3t + k leaves corner k of triangle t, so a side's number
/// divided by three is its triangle.
/// </summary>
internal readonly struct EdgeTable : IDisposable
{
    /// <summary>Stands for a side or an edge that does not exist.</summary>
    public const int None = -1;

    /// <summary>The multiplier of Fibonacci hashing: 2^64 divided by the golden ratio.</summary>
    private const ulong HashMultiplier = 0x9E3779B97F4A7C15;

    private readonly Scratch<Edge> _edges;
    private readonly Scratch<(int Edge, int NextSide)> _sides;

    public EdgeTable(TriangleMesh mesh)
    {
        ReadOnlySpan<Triangle> triangles = CollectionsMarshal.AsSpan(mesh.Triangles);
        int sideCount = 3 * triangles.Length;
        _edges = new Scratch<Edge>(sideCount);
        _sides = new Scratch<(int, int)>(sideCount);
        int slotBits = BitOperations.Log2((uint)((2 * triangles.Length) + 1)) + 1;
        using var slots = new Scratch<int>(1 << slotBits, None);
        for (int side = 0; side < sideCount; side++)
        {
            (int from, int to) = triangles[side / 3].Side(side % 3);
            (int low, int high) = from < to ? (from, to) : (to, from);
            ref int firstInSlot = ref slots[SlotOf(low, high, slotBits)];
            int index = firstInSlot;
            while (index != None && (_edges[index].Low != low || _edges[index].High != high))
            {
                index = _edges[index].NextInSlot;
            }

            if (index == None)
            {
                index = Count++;
                _edges[index] = new Edge
                {
                    Low = low,
                    High = high,
                    FirstSide = None,
                    NextInSlot = firstInSlot,
                };
                firstInSlot = index;
            }

            ref Edge edge = ref _edges[index];
            bool hasTwoSidesAlready = edge.FirstSide != None && NextSide(edge.FirstSide) != None;
            HasCrowdedEdges |= hasTwoSidesAlready;
            _sides[side] = (index, edge.FirstSide);
            edge.FirstSide = side;
            edge.Balance += Math.Sign(to - from);
        }

        IsClosed = true;
        for (int i = 0; i < Count; i++)
        {
            IsClosed &= _edges[i].Balance == 0;
        }
    }

    public int Count { get; }

    /// <summary>Whether every edge is matched.</summary>
    public bool IsClosed { get; }

    /// <summary>Whether any edge has more than two sides.</summary>
    public bool HasCrowdedEdges { get; }

    public ref readonly Edge this[int edge] => ref _edges[edge];

    public int EdgeOf(int side) => _sides[side].Edge;

    /// <summary>The next side along the same edge, or <see cref="None"/>.</summary>
    public int NextSide(int side) => _sides[side].NextSide;

    /// <summary>Whether as many sides run one way along this side's edge as the other.</summary>
    public bool IsMatched(int side) => _edges[EdgeOf(side)].Balance == 0;

    /// <summary>The other side along an edge that has exactly two, or else <see cref="None"/>.</summary>
    public int Partner(int side)
    {
        int first = _edges[EdgeOf(side)].FirstSide;
        int second = NextSide(first);
        bool hasTwoSides = second != None && NextSide(second) == None;
        if (!hasTwoSides)
        {
            return None;
        }

        return first == side ? second : first;
    }

    /// <summary>The partner if it runs the other way, as in a sound surface, or else <see cref="None"/>.</summary>
    public int Opposite(int side) => IsMatched(side) ? Partner(side) : None;

    /// <summary>The edges that would close the mesh: the reverse of each side that is unmatched.</summary>
    public List<DirectedEdge> Gaps()
    {
        var gaps = new List<DirectedEdge>();
        for (int i = 0; i < Count; i++)
        {
            Edge edge = _edges[i];
            DirectedEdge missing = edge.Balance > 0 ? new(edge.High, edge.Low) : new(edge.Low, edge.High);
            for (int left = Math.Abs(edge.Balance); left > 0; left--)
            {
                gaps.Add(missing);
            }
        }

        return gaps;
    }

    public void Dispose()
    {
        _edges.Dispose();
        _sides.Dispose();
    }

    // Only the distance between the ends is hashed, so neighbouring edges of a large mesh share cache lines.
    private static int SlotOf(int low, int high, int slotBits)
    {
        int offset = (int)(((ulong)(high - low) * HashMultiplier) >> (64 - slotBits));
        return (low + offset) & ((1 << slotBits) - 1);
    }

    internal struct Edge
    {
        /// <summary>The end with the lower number.</summary>
        public int Low;
        public int High;

        /// <summary>The head of the list that <see cref="NextSide"/> goes through.</summary>
        public int FirstSide;

        /// <summary>The next edge with the same hash.</summary>
        public int NextInSlot;

        /// <summary>How many more sides run from the low vertex to the high one than back.</summary>
        public int Balance;
    }
}
