using System.Numerics;
using System.Runtime.InteropServices;

namespace IfcCodegen.Geometry.Meshes;

/// <summary>The edges of a mesh and the triangle sides along each. Side 3t + k leaves corner k of triangle t.</summary>
internal readonly struct EdgeTable : IDisposable
{
    private readonly Scratch<Edge> _edges;
    private readonly Scratch<(int Edge, int NextSide)> _sides;

    public EdgeTable(TriangleMesh mesh)
    {
        ReadOnlySpan<Triangle> triangles = CollectionsMarshal.AsSpan(mesh.Triangles);
        _edges = new Scratch<Edge>(3 * triangles.Length);
        _sides = new Scratch<(int, int)>(3 * triangles.Length);
        int bits = BitOperations.Log2((uint)((2 * triangles.Length) + 1)) + 1,
            mask = (1 << bits) - 1;
        using var slots = new Scratch<int>(mask + 1, -1);
        for (int side = 0; side < 3 * triangles.Length; side++)
        {
            (int from, int to) = Ends(triangles[side / 3], side % 3);
            (int low, int high) = from < to ? (from, to) : (to, from);

            // Only the distance between the ends is hashed, so neighbouring edges of a large mesh share cache lines.
            ref int head = ref slots[(low + (int)(((ulong)(high - low) * 0x9E3779B97F4A7C15) >> (64 - bits))) & mask];
            int found = head;
            while (found >= 0 && (_edges[found].Low != low || _edges[found].High != high))
            {
                found = _edges[found].NextInSlot;
            }

            if (found < 0)
            {
                _edges[found = Count++] = new Edge
                {
                    Low = low,
                    High = high,
                    FirstSide = -1,
                    NextInSlot = head,
                };
                head = found;
            }

            ref Edge edge = ref _edges[found];
            _sides[side] = (found, edge.FirstSide);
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

    public bool IsClosed { get; }

    public ref readonly Edge this[int edge] => ref _edges[edge];

    public static (int From, int To) Ends(Triangle triangle, int corner) =>
        corner == 0 ? (triangle.A, triangle.B)
        : corner == 1 ? (triangle.B, triangle.C)
        : (triangle.C, triangle.A);

    public int EdgeOf(int side) => _sides[side].Edge;

    /// <summary>The next side along the same edge, or -1.</summary>
    public int NextSide(int side) => _sides[side].NextSide;

    /// <summary>The other side along an edge that has exactly two, or -1.</summary>
    public int Partner(int side)
    {
        int first = _edges[EdgeOf(side)].FirstSide,
            second = NextSide(first);
        return second < 0 || NextSide(second) >= 0 ? -1
            : first == side ? second
            : first;
    }

    public void Dispose()
    {
        _edges.Dispose();
        _sides.Dispose();
    }

    internal struct Edge
    {
        public int Low;
        public int High;
        public int FirstSide;
        public int NextInSlot;

        /// <summary>How many more sides run from the low vertex to the high one than back.</summary>
        public int Balance;
    }
}
