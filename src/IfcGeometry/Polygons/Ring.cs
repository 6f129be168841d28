namespace IfcCodegen.Geometry.Polygons;

/// <summary>A corner in a <see cref="Ring"/>, with the edge that leaves it.</summary>
internal struct Corner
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

/// <summary>The loops of a polygon as linked corners, with a tree of boxes over their edges. Its memory is reused.</summary>
internal sealed class Ring
{
    private const int LeafSize = 12;

    private int[] _order = [];
    private double[] _keys = [];
    private (Vector2d Min, Vector2d Max)[] _boxes = [];

    public Corner[] Corners { get; private set; } = [];

    /// <summary>The corners before this index are the given points; the others are copies.</summary>
    public int PointCount { get; private set; }

    public int Count { get; private set; }

    /// <summary>The distance within which a point counts as lying on a line.</summary>
    public double Slack { get; private set; }

    public void Load(ReadOnlySpan<Vector2d> points, ReadOnlySpan<int> loopEnds)
    {
        int capacity = points.Length + (2 * loopEnds.Length);
        if (Corners.Length < capacity)
        {
            Corners = new Corner[2 * capacity];
            _order = new int[2 * capacity];
            _keys = new double[2 * capacity];
            _boxes = new (Vector2d, Vector2d)[capacity + 2];
        }

        int start = 0;
        foreach (int end in loopEnds)
        {
            for (int i = start; i < end; i++)
            {
                _order[i] = i;
                Corners[i] = new Corner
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

        Corner[] corners = Corners;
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

    private void Build(int node, int start, int end)
    {
        double left = double.PositiveInfinity, bottom = left, right = -left, top = -left;
        for (int i = start; i < end; i++)
        {
            Vector2d from = Corners[_order[i]].Position, to = Corners[Corners[_order[i]].Next].Position;
            (left, right) = (Math.Min(left, Math.Min(from.X, to.X)), Math.Max(right, Math.Max(from.X, to.X)));
            (bottom, top) = (Math.Min(bottom, Math.Min(from.Y, to.Y)), Math.Max(top, Math.Max(from.Y, to.Y)));
        }

        _boxes[node] = (new Vector2d(left, bottom), new Vector2d(right, top));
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
