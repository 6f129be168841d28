using System.Numerics;
using System.Runtime.CompilerServices;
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
    private readonly Scratch<SideLink> _sides;

    [MethodImpl(Jit.OptimizeAtOnce)]
    public EdgeTable(TriangleMesh mesh)
    {
        ReadOnlySpan<Triangle> triangles = CollectionsMarshal.AsSpan(mesh.Triangles);
        int sideCount = 3 * triangles.Length;
        _edges = new Scratch<Edge>(sideCount, fills: false);
        _sides = new Scratch<SideLink>(sideCount, fills: false);
        int slotBits = BitOperations.Log2((uint)((2 * triangles.Length) + 1)) + 1;
        using var slots = new Scratch<int>(1 << slotBits, None);
        Span<int> firstInSlots = slots.Span;
        Span<Edge> edges = _edges.Span;
        Span<SideLink> sides = _sides.Span;

        int count = 0;
        bool hasCrowdedEdges = false;
        int side = 0;
        foreach (Triangle triangle in triangles)
        {
            int from = triangle.A;
            int to = triangle.B;
            int third = triangle.C;
            for (int end = side + 3; side < end; side++)
            {
                int low = Math.Min(from, to);
                int high = Math.Max(from, to);
                ref int firstInSlot = ref firstInSlots[SlotOf(low, high, slotBits)];
                int index = firstInSlot;
                while (index != None && (edges[index].Low != low || edges[index].High != high))
                {
                    index = edges[index].NextInSlot;
                }

                if (index == None)
                {
                    index = count;
                    count++;
                    edges[index] = new Edge
                    {
                        Low = low,
                        High = high,
                        FirstSide = None,
                        NextInSlot = firstInSlot,
                    };
                    firstInSlot = index;
                }

                ref Edge edge = ref edges[index];
                hasCrowdedEdges |= edge.FirstSide != None && sides[edge.FirstSide].NextSide != None;
                sides[side].Edge = index;
                sides[side].NextSide = edge.FirstSide;
                edge.FirstSide = side;
                edge.Balance += Math.Sign(to - from);
                (from, to, third) = (to, third, from);
            }
        }

        int maxImbalance = 0;
        foreach (ref Edge edge in edges[..count])
        {
            maxImbalance = Math.Max(maxImbalance, Math.Abs(edge.Balance));
        }

        Count = count;
        IsClosed = maxImbalance == 0;
        IsOrientedSheet = maxImbalance <= 1 && !hasCrowdedEdges;
        HasCrowdedEdges = hasCrowdedEdges;
    }

    public int Count { get; }

    /// <summary>Whether every edge is matched.</summary>
    public bool IsClosed { get; }

    /// <summary>Whether any edge has more than two sides.</summary>
    public bool HasCrowdedEdges { get; }

    /// <summary>Whether each edge has one side, or two that run opposite ways.</summary>
    public bool IsOrientedSheet { get; }

    public ref readonly Edge this[int edge] => ref _edges[edge];

    public int EdgeOf(int side) => _sides[side].Edge;

    /// <summary>The next side along the same edge, or <see cref="None"/>.</summary>
    public int NextSide(int side) => _sides[side].NextSide;

    /// <summary>Whether as many sides run one way along this side's edge as the other.</summary>
    public bool IsMatched(int side) => _edges[EdgeOf(side)].Balance == 0;

    /// <summary>The other side along an edge that has exactly two, or else <see cref="None"/>.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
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
    [MethodImpl(Jit.OptimizeAtOnce)]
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

    private struct SideLink
    {
        public int Edge;
        public int NextSide;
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
