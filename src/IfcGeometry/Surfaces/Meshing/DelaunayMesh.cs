namespace IfcCodegen.Geometry.Surfaces.Meshing;

/// <summary>
/// A constrained Delaunay triangulation that takes further points. Its boundary never changes.
/// Side <c>s</c> belongs to triangle <c>s / 3</c> and starts at its corner <c>s % 3</c>.
/// </summary>
internal sealed class DelaunayMesh
{
    private const int None = -1;

    /// <summary>The height, relative to its base, below which a triangle counts as a line.</summary>
    private const double MaxFlatHeight = 1e-9;

    /// <summary>
    /// The share of its terms' sizes by which the in-circle determinant must exceed zero. It is far above the rounding
    /// error, so each flip is a true gain and the flipping ends.
    /// </summary>
    private const double InCircleMargin = Epsilon.Calculation;

    private readonly List<Vector2d> _points;
    private readonly List<int> _starts = [];
    private readonly List<int> _twins = [];
    private readonly Stack<int> _sidesToCheck = new();
    private int _lastTriangle;

    public DelaunayMesh(IEnumerable<Vector2d> points, IEnumerable<Triangle> triangles)
    {
        _points = [.. points];
        var unmatched = new Dictionary<(int, int), int>();
        foreach (Triangle triangle in triangles)
        {
            _starts.AddRange([triangle.A, triangle.B, triangle.C]);
            _twins.AddRange([None, None, None]);
        }

        for (int side = 0; side < _starts.Count; side++)
        {
            bool hasTwin = unmatched.Remove((_starts[Next(side)], _starts[side]), out int twin);
            if (hasTwin)
            {
                Link(side, twin);
                _sidesToCheck.Push(side);
            }
            else
            {
                unmatched[(_starts[side], _starts[Next(side)])] = side;
            }
        }

        RestoreDelaunay();
    }

    public IEnumerable<Triangle> Triangles =>
        Enumerable
            .Range(0, _starts.Count / 3)
            .Select(i => new Triangle(_starts[3 * i], _starts[(3 * i) + 1], _starts[(3 * i) + 2]));

    public IEnumerable<(int From, int To)> InnerEdges =>
        Enumerable
            .Range(0, _starts.Count)
            .Where(side => _twins[side] > side)
            .Select(side => (_starts[side], _starts[Next(side)]));

    /// <summary>Gives the point the next number, unless it lies outside, on the boundary or on another point.</summary>
    public bool TryInsert(Vector2d point)
    {
        int triangle = Locate(point);
        if (triangle == None)
        {
            return false;
        }

        int first = 3 * triangle;
        if (TouchesBoundaryOrCorner(first, point))
        {
            return false;
        }

        // Split the triangle in three. A point on an inner side leaves a flat one, which the first flip removes.
        int a = _starts[first];
        int b = _starts[first + 1];
        int c = _starts[first + 2];
        int added = _points.Count;
        int second = _starts.Count;
        int third = second + 3;
        _points.Add(point);
        _starts[first + 2] = added;
        _starts.AddRange([b, c, added, c, a, added]);
        _twins.AddRange([None, None, None, None, None, None]);
        Link(second, _twins[first + 1]);
        Link(third, _twins[first + 2]);
        Link(first + 1, second + 2);
        Link(second + 1, third + 2);
        Link(third + 1, first + 2);
        _sidesToCheck.Push(first);
        _sidesToCheck.Push(second);
        _sidesToCheck.Push(third);
        RestoreDelaunay();
        _lastTriangle = triangle;
        return true;
    }

    private static int Next(int side) => side % 3 == 2 ? side - 2 : side + 1;

    private static int Previous(int side) => side % 3 == 0 ? side + 2 : side - 1;

    private bool TouchesBoundaryOrCorner(int firstSide, Vector2d point)
    {
        int touched = 0;
        for (int side = firstSide; side < firstSide + 3; side++)
        {
            if (Height(side, point) <= MaxFlatHeight)
            {
                if (_twins[side] == None)
                {
                    return true;
                }

                touched++;
            }
        }

        return touched > 1;
    }

    /// <summary>Whether a point lies to the left of a side or on it.</summary>
    private bool IsWithin(int side, Vector2d point) => Height(side, point) >= -MaxFlatHeight;

    private void Link(int side, int twin)
    {
        _twins[side] = twin;
        if (twin != None)
        {
            _twins[twin] = side;
        }
    }

    /// <summary>How far a point lies to the left of a side, in lengths of that side.</summary>
    private double Height(int side, Vector2d point)
    {
        Vector2d from = _points[_starts[side]];
        Vector2d along = _points[_starts[Next(side)]] - from;
        return Vector2d.Cross(along, point - from) / Vector2d.Dot(along, along);
    }

    /// <summary>
    /// Walks from the last insertion, and looks at every triangle only if the boundary is in the way.
    /// </summary>
    private int Locate(Vector2d point)
    {
        int count = _starts.Count / 3;
        int triangle = _lastTriangle;
        for (int steps = 0; triangle != None && steps < count; steps++)
        {
            bool holds = true;
            int onward = None;
            for (int i = 0; i < 3 && onward == None; i++)
            {
                // The side that is tried first changes with each step, so that the walk does not circle.
                int side = (3 * triangle) + ((i + steps) % 3);
                if (!IsWithin(side, point))
                {
                    holds = false;
                    onward = _twins[side];
                }
            }

            if (holds)
            {
                return triangle;
            }

            triangle = onward == None ? None : onward / 3;
        }

        for (int side = 0; side < _starts.Count; side += 3)
        {
            if (IsWithin(side, point) && IsWithin(side + 1, point) && IsWithin(side + 2, point))
            {
                return side / 3;
            }
        }

        return None;
    }

    /// <summary>Lawson's flip algorithm.</summary>
    private void RestoreDelaunay()
    {
        while (_sidesToCheck.Count > 0)
        {
            int side = _sidesToCheck.Pop();
            int twin = _twins[side];
            if (twin == None || !ShouldFlip(side, twin))
            {
                continue;
            }

            int before = Previous(side);
            int twinBefore = Previous(twin);
            int outer = _twins[before];
            int twinOuter = _twins[twinBefore];
            _starts[side] = _starts[twinBefore];
            _starts[twin] = _starts[before];
            Link(side, twinOuter);
            Link(twin, outer);
            Link(before, twinBefore);
            _sidesToCheck.Push(side);
            _sidesToCheck.Push(twin);
            _sidesToCheck.Push(Next(side));
            _sidesToCheck.Push(Next(twin));
        }
    }

    /// <summary>
    /// Whether the twin's far corner lies inside the circle through the corners of the side's triangle.
    /// </summary>
    private bool ShouldFlip(int side, int twin)
    {
        Vector2d opposite = _points[_starts[Previous(twin)]];
        Vector2d a = _points[_starts[side]] - opposite;
        Vector2d b = _points[_starts[twin]] - opposite;
        Vector2d c = _points[_starts[Previous(side)]] - opposite;
        bool wouldFold = Vector2d.Cross(c, a) <= 0 || Vector2d.Cross(b, c) <= 0;
        if (wouldFold)
        {
            return false;
        }

        double liftA = Vector2d.Dot(a, a);
        double liftB = Vector2d.Dot(b, b);
        double liftC = Vector2d.Dot(c, c);
        double inCircle =
            (liftA * Vector2d.Cross(b, c)) + (liftB * Vector2d.Cross(c, a)) + (liftC * Vector2d.Cross(a, b));
        double termSizes = (liftA * Bound(b, c)) + (liftB * Bound(c, a)) + (liftC * Bound(a, b));
        return inCircle > InCircleMargin * termSizes;

        static double Bound(Vector2d left, Vector2d right) => Math.Abs(left.X * right.Y) + Math.Abs(left.Y * right.X);
    }
}
