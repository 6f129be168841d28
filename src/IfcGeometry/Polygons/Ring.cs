namespace IfcCodegen.Geometry.Polygons;

/// <summary>A corner in a <see cref="Ring"/>, with the edge that leaves it.</summary>
internal struct RingCorner
{
    public Vector2d Position;
    public int Point;
    public int Previous;
    public int Next;

    /// <summary>The next copy of this corner that a bridge made, or -1.</summary>
    public int Copy;

    /// <summary>Whether the corner is part of the outline: its hole has been bridged, and it has not been clipped.</summary>
    public bool IsLinked;
}

/// <summary>The loops of a polygon as linked corners, with a tree of boxes over them. Its memory is reused.</summary>
internal sealed class Ring
{
    private const int LeafSize = 12;

    private static readonly Vector2d Far = new(double.PositiveInfinity, double.PositiveInfinity);

    private int[] _order = [];
    private int[] _places = [];
    private double[] _keys = [];
    private (Vector2d Min, Vector2d Max)[] _boxes = [];

    public RingCorner[] Corners { get; private set; } = [];

    /// <summary>The corners before this index are the given points; the others are copies.</summary>
    public int PointCount { get; private set; }

    public int Count { get; private set; }

    /// <summary>The distance within which a point counts as lying on a line.</summary>
    public double Slack { get; private set; }

    /// <summary>The boxes start out around the edges, which the bridging of holes searches.</summary>
    public void Load(ReadOnlySpan<Vector2d> points, ReadOnlySpan<int> loopEnds)
    {
        int capacity = points.Length + (2 * loopEnds.Length);
        if (Corners.Length < capacity)
        {
            Corners = new RingCorner[2 * capacity];
            _order = new int[2 * capacity];
            _places = new int[2 * capacity];
            _keys = new double[2 * capacity];
            _boxes = new (Vector2d, Vector2d)[capacity + 2];
        }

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
                    Copy = -1,
                    IsLinked = start == 0,
                };
            }

            start = end;
        }

        PointCount = Count = points.Length;
        Build(1, 0, Count);
        (Vector2d min, Vector2d max) = _boxes[1];
        Slack = (1e-10 * (max - min).Length) + (1e-15 * max.Length);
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
        (int place, Vector2d end) = (_places[Corners[corner].Point], Corners[Corners[corner].Next].Position);
        for ((int node, int first, int last) = (1, 0, PointCount); ; )
        {
            _boxes[node] = (Vector2d.Min(_boxes[node].Min, end), Vector2d.Max(_boxes[node].Max, end));
            if (last - first <= LeafSize)
            {
                return;
            }

            int middle = (first + last) / 2;
            (node, first, last) = place < middle ? (2 * node, first, middle) : ((2 * node) + 1, middle, last);
        }
    }

    /// <summary>Shrinks the boxes to the corners that are still linked, without their edges.</summary>
    public void FitCorners() => Fit(1, 0, PointCount);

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

    /// <summary>Offers the linked corners in the boxes that the search wants, and returns whether it stopped at one.</summary>
    public bool Search<TSearch>(ref TSearch search)
        where TSearch : struct, ICornerSearch => Search(ref search, 1, 0, PointCount);

    private bool Search<TSearch>(ref TSearch search, int node, int start, int end)
        where TSearch : struct, ICornerSearch
    {
        if (node > 1 && !search.Wants(_boxes[node].Min, _boxes[node].Max))
        {
            return false;
        }

        if (end - start > LeafSize)
        {
            int middle = (start + end) / 2;
            return Search(ref search, 2 * node, start, middle) || Search(ref search, (2 * node) + 1, middle, end);
        }

        RingCorner[] corners = Corners;
        for (int i = start; i < end; i++)
        {
            for (int corner = _order[i]; corner >= 0; corner = corners[corner].Copy)
            {
                if (corners[corner].IsLinked && search.StopsAt(corner))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private (Vector2d Min, Vector2d Max) Fit(int node, int start, int end)
    {
        if (end - start > LeafSize)
        {
            (var first, var second) = (
                Fit(2 * node, start, (start + end) / 2),
                Fit((2 * node) + 1, (start + end) / 2, end)
            );
            return _boxes[node] = (Vector2d.Min(first.Min, second.Min), Vector2d.Max(first.Max, second.Max));
        }

        (Vector2d min, Vector2d max) = (Far, -Far);
        for (int i = start; i < end; i++)
        {
            for (int corner = _order[i]; corner >= 0; corner = Corners[corner].Copy)
            {
                (min, max) = Corners[corner] is { IsLinked: true, Position: var point }
                    ? (Vector2d.Min(min, point), Vector2d.Max(max, point))
                    : (min, max);
            }
        }

        return _boxes[node] = (min, max);
    }

    private void Build(int node, int start, int end)
    {
        (Vector2d min, Vector2d max) = (Far, -Far);
        for (int i = start; i < end; i++)
        {
            Vector2d from = Corners[_order[i]].Position,
                to = Corners[Corners[_order[i]].Next].Position;
            (min, max) = (Vector2d.Min(min, Vector2d.Min(from, to)), Vector2d.Max(max, Vector2d.Max(from, to)));
            _places[_order[i]] = i;
        }

        _boxes[node] = (min, max);
        if (end - start <= LeafSize)
        {
            return;
        }

        // The axes alternate, because one long edge would otherwise choose the same axis all the way down.
        bool alongX = int.IsEvenInteger(int.Log2(node));
        for (int i = start; i < end; i++)
        {
            _keys[i] = alongX ? Corners[_order[i]].Position.X : Corners[_order[i]].Position.Y;
        }

        Array.Sort(_keys, _order, start, end - start);
        Build(2 * node, start, (start + end) / 2);
        Build((2 * node) + 1, (start + end) / 2, end);
    }
}

/// <summary>A query over the corners of a <see cref="Ring"/>.</summary>
internal interface ICornerSearch
{
    bool Wants(Vector2d min, Vector2d max);

    bool StopsAt(int corner);
}
