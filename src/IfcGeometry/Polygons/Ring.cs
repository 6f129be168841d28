using System.Runtime.CompilerServices;

namespace IfcCodegen.Geometry.Polygons;

/// <summary>
/// The loops of a polygon as linked corners, with a k-d tree of boxes over them. The tree is stored as a heap: the
/// children of node n are 2n and 2n + 1. The memory serves polygon after polygon.
/// </summary>
internal sealed class Ring
{
    /// <summary>Stands for a corner that does not exist.</summary>
    public const int None = -1;

    private const int Root = 1;
    private const int MaxLeafSize = 12;

    /// <summary>The slack, as a share of the polygon's diagonal.</summary>
    private const double SlackShare = 1e-10;

    private static readonly Vector2d Far = new(double.PositiveInfinity, double.PositiveInfinity);

    /// <summary>The points, so arranged that each node holds one range of them.</summary>
    private int[] _order = [];

    /// <summary>Where each point is in that order.</summary>
    private int[] _places = [];
    private double[] _sortKeys = [];
    private (Vector2d Min, Vector2d Max)[] _boxes = [];

    /// <summary>The boxes and corners that the current search has looked at.</summary>
    private int _tests;

    public RingCorner[] Corners { get; private set; } = [];

    /// <summary>The corners before this index are the given points; the others are copies.</summary>
    public int PointCount { get; private set; }

    public int Count { get; private set; }

    /// <summary>The distance within which a point counts as lying on a line.</summary>
    public double Slack { get; private set; }

    /// <summary>The boxes start out around the edges, which the bridging of holes searches.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public void Load(ReadOnlySpan<Vector2d> points, ReadOnlySpan<int> loopEnds)
    {
        // Each bridge copies two corners.
        Reserve(points.Length + (2 * loopEnds.Length));
        int start = 0;
        foreach (int end in loopEnds)
        {
            for (int i = start; i < end; i++)
            {
                _order[i] = i;
                Corners[i] = new RingCorner
                {
                    Position = points[i],
                    Point = i,
                    Previous = i == start ? end - 1 : i - 1,
                    Next = i == end - 1 ? start : i + 1,
                    Copy = None,
                    IsLinked = start == 0,
                };
            }

            start = end;
        }

        PointCount = points.Length;
        Count = points.Length;
        Build(Root, 0, Count);

        // Far from the origin, the coordinates' own rounding outweighs the share.
        (Vector2d min, Vector2d max) = _boxes[Root];
        Slack = (SlackShare * (max - min).Length) + (Epsilon.LastDigits * max.Length);
    }

    public void Link(int from, int to)
    {
        Corners[from].Next = to;
        Corners[to].Previous = from;
    }

    /// <summary>A second corner at the same point, still to be linked.</summary>
    public int Duplicate(int corner)
    {
        Corners[Count] = Corners[corner];
        Corners[corner].Copy = Count;
        return Count++;
    }

    /// <summary>Widens the boxes that hold a corner to take in the edge that now leaves it.</summary>
    public void CoverEdge(int corner)
    {
        int place = _places[Corners[corner].Point];
        Vector2d edgeEnd = Corners[Corners[corner].Next].Position;
        Cover(edgeEnd, place, Root, 0, PointCount);
    }

    /// <summary>Shrinks the boxes to the corners that are still linked, without their edges.</summary>
    public void FitCorners() => Fit(Root, 0, PointCount);

    /// <summary>The nearest position before a corner that differs from its own.</summary>
    public Vector2d Before(int corner)
    {
        int other = Corners[corner].Previous;
        while (other != corner && Corners[other].Position == Corners[corner].Position)
        {
            other = Corners[other].Previous;
        }

        return Corners[other].Position;
    }

    /// <summary>The nearest position after a corner that differs from its own.</summary>
    public Vector2d After(int corner)
    {
        int other = Corners[corner].Next;
        while (other != corner && Corners[other].Position == Corners[corner].Position)
        {
            other = Corners[other].Next;
        }

        return Corners[other].Position;
    }

    /// <summary>Whether a direction leads from a corner into the area on the left of its two edges.</summary>
    public bool OpensTowards(int corner, Vector2d direction)
    {
        Vector2d point = Corners[corner].Position;
        Vector2d incoming = point - Before(corner);
        Vector2d outgoing = After(corner) - point;
        bool isLeftOfIncoming = Vector2d.Cross(incoming, direction) >= 0;
        bool isLeftOfOutgoing = Vector2d.Cross(outgoing, direction) >= 0;
        bool isConvex = Vector2d.Cross(incoming, outgoing) > 0;
        return isConvex ? isLeftOfIncoming && isLeftOfOutgoing : isLeftOfIncoming || isLeftOfOutgoing;
    }

    /// <summary>The direction that halves the smaller angle at a corner. It has no particular length.</summary>
    public Vector2d Bisector(int corner)
    {
        Vector2d point = Corners[corner].Position;
        return (After(corner) - point).Normalized() + (Before(corner) - point).Normalized();
    }

    /// <summary>
    /// Offers the linked corners in the boxes that a search wants. Returns whether it stopped at one.
    /// </summary>
    public bool Search<TSearch>(ref TSearch search, WorkMeter work)
        where TSearch : struct, ICornerSearch
    {
        _tests = 0;
        bool hasStopped = Search(ref search, Root, 0, PointCount);
        work.Charge(_tests);
        return hasStopped;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private bool Search<TSearch>(ref TSearch search, int node, int start, int end)
        where TSearch : struct, ICornerSearch
    {
        _tests++;
        if (node != Root && !search.Wants(_boxes[node].Min, _boxes[node].Max))
        {
            return false;
        }

        if (end - start > MaxLeafSize)
        {
            int middle = (start + end) / 2;
            return Search(ref search, 2 * node, start, middle) || Search(ref search, (2 * node) + 1, middle, end);
        }

        RingCorner[] corners = Corners;
        for (int i = start; i < end; i++)
        {
            for (int corner = _order[i]; corner != None; corner = corners[corner].Copy)
            {
                _tests++;
                bool isFound = corners[corner].IsLinked && search.StopsAt(corner);
                if (isFound)
                {
                    return true;
                }
            }
        }

        return false;
    }

    private void Reserve(int corners)
    {
        if (Corners.Length >= corners)
        {
            return;
        }

        int capacity = 2 * corners;
        Corners = new RingCorner[capacity];
        _order = new int[capacity];
        _places = new int[capacity];
        _sortKeys = new double[capacity];
        _boxes = new (Vector2d, Vector2d)[corners + 2];
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private void Cover(Vector2d point, int place, int node, int start, int end)
    {
        _boxes[node] = (Vector2d.Min(_boxes[node].Min, point), Vector2d.Max(_boxes[node].Max, point));
        if (end - start <= MaxLeafSize)
        {
            return;
        }

        int middle = (start + end) / 2;
        if (place < middle)
        {
            Cover(point, place, 2 * node, start, middle);
        }
        else
        {
            Cover(point, place, (2 * node) + 1, middle, end);
        }
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private void Fit(int node, int start, int end)
    {
        if (end - start > MaxLeafSize)
        {
            int middle = (start + end) / 2;
            Fit(2 * node, start, middle);
            Fit((2 * node) + 1, middle, end);
            (Vector2d Min, Vector2d Max) first = _boxes[2 * node];
            (Vector2d Min, Vector2d Max) second = _boxes[(2 * node) + 1];
            _boxes[node] = (Vector2d.Min(first.Min, second.Min), Vector2d.Max(first.Max, second.Max));
            return;
        }

        Vector2d min = Far;
        Vector2d max = -Far;
        for (int i = start; i < end; i++)
        {
            for (int corner = _order[i]; corner != None; corner = Corners[corner].Copy)
            {
                if (Corners[corner].IsLinked)
                {
                    min = Vector2d.Min(min, Corners[corner].Position);
                    max = Vector2d.Max(max, Corners[corner].Position);
                }
            }
        }

        _boxes[node] = (min, max);
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private void Build(int node, int start, int end)
    {
        Vector2d min = Far;
        Vector2d max = -Far;
        for (int i = start; i < end; i++)
        {
            int point = _order[i];
            Vector2d from = Corners[point].Position;
            Vector2d to = Corners[Corners[point].Next].Position;
            min = Vector2d.Min(min, Vector2d.Min(from, to));
            max = Vector2d.Max(max, Vector2d.Max(from, to));
            _places[point] = i;
        }

        _boxes[node] = (min, max);
        if (end - start <= MaxLeafSize)
        {
            return;
        }

        // The axes alternate, because one long edge would otherwise choose the same axis all the way down.
        int depth = int.Log2(node);
        bool splitsAlongX = int.IsEvenInteger(depth);
        for (int i = start; i < end; i++)
        {
            Vector2d position = Corners[_order[i]].Position;
            _sortKeys[i] = splitsAlongX ? position.X : position.Y;
        }

        Array.Sort(_sortKeys, _order, start, end - start);
        int middle = (start + end) / 2;
        Build(2 * node, start, middle);
        Build((2 * node) + 1, middle, end);
    }
}
