namespace IfcCodegen.Geometry.Polygons;

/// <summary>Triangulates by cutting off one corner at a time. Geometry only chooses the order, so the edges pair up regardless.</summary>
internal sealed class EarClipper
{
    /// <summary>After this many dead ends the input is hopeless, and the rest is clipped unchecked, to bound the time.</summary>
    private const int MostDeadEnds = 200;

    private const int LargestUnfitted = 64;
    private const int LargestRetained = 4096;

    [ThreadStatic]
    private static EarClipper? _retained;

    private readonly Ring _ring = new();
    private readonly Queue<(int Corner, int Previous, int Next)> _candidates = new();
    private int _remaining;
    private int _remainingAtFit;
    private int _anyCorner;

    public static void Fill(ReadOnlySpan<Vector2d> points, ReadOnlySpan<int> loopEnds, List<Triangle> triangles)
    {
        EarClipper clipper = points.Length > LargestRetained ? new EarClipper() : _retained ??= new EarClipper();
        clipper._ring.Load(points, loopEnds);
        if (loopEnds.Length > 1)
        {
            HoleBridges.Build(clipper._ring, loopEnds, triangles);
        }

        clipper.ClipAll(triangles);
    }

    private void ClipAll(List<Triangle> triangles)
    {
        (_remaining, _remainingAtFit, _anyCorner) = (_ring.Count, int.MaxValue, 0);
        for (int corner = 0; corner < _ring.Count; corner++)
        {
            ClipWhileEmpty(corner, triangles);
        }

        for (int deadEnds = 0; _remaining > 2; )
        {
            // Ears that are clear by a wide margin go first: points that are in line but for rounding then make no slivers.
            if (_remaining == 3 || deadEnds > MostDeadEnds)
            {
                Clip(_anyCorner, triangles);
            }
            else if (!ClipEars(_ring.Slack * 1000, triangles) && !ClipEars(_ring.Slack, triangles))
            {
                deadEnds++;
                int corner = LeastHarmful();
                Clip(corner, triangles);
                ClipAround(corner, triangles);
            }
        }
    }

    private bool ClipEars(double margin, List<Triangle> triangles)
    {
        RingCorner[] corners = _ring.Corners;
        int before = _remaining;
        _candidates.Clear();
        for (int i = 0, corner = _anyCorner; i < _remaining; i++, corner = corners[corner].Next)
        {
            Enqueue(corner);
        }

        while (_remaining > 3 && _candidates.TryDequeue(out (int Corner, int Previous, int Next) candidate))
        {
            ref RingCorner corner = ref corners[candidate.Corner];
            if (
                corner.IsLinked
                && corner.Previous == candidate.Previous
                && corner.Next == candidate.Next
                && IsEar(candidate.Corner, margin)
            )
            {
                Clip(candidate.Corner, triangles);
                ClipAround(candidate.Corner, triangles);
            }
        }

        return _remaining < before;
    }

    private void Enqueue(int corner) =>
        _candidates.Enqueue((corner, _ring.Corners[corner].Previous, _ring.Corners[corner].Next));

    private void Clip(int index, List<Triangle> triangles)
    {
        RingCorner[] corners = _ring.Corners;
        ref RingCorner corner = ref corners[index];
        (int a, int b, int c) = (corners[corner.Previous].Point, corner.Point, corners[corner.Next].Point);
        if (a != b && b != c && c != a)
        {
            triangles.Add(new Triangle(a, b, c));
        }

        corner.IsLinked = false;
        _ring.Link(corner.Previous, corner.Next);
        _anyCorner = corner.Next;
        _remaining--;
    }

    private void ClipAround(int clipped, List<Triangle> triangles)
    {
        ClipWhileEmpty(_ring.Corners[clipped].Previous, triangles);
        ClipWhileEmpty(_anyCorner, triangles);
        Enqueue(_ring.Corners[_anyCorner].Previous);
        Enqueue(_anyCorner);
    }

    /// <summary>Repeated points and spikes have no area and no direction to judge by, so they go as soon as they arise.</summary>
    private void ClipWhileEmpty(int corner, List<Triangle> triangles)
    {
        RingCorner[] corners = _ring.Corners;
        while (_remaining > 2 && corners[corner].IsLinked)
        {
            int previous = corners[corner].Previous;
            Vector2d a = corners[previous].Position,
                b = corners[corner].Position,
                c = corners[corners[corner].Next].Position;
            Vector2d back = a - b,
                on = c - b;
            double along = Vector2d.Dot(back, on),
                across = Vector2d.Cross(back, on);
            if (
                along < 0
                || across * across
                    > _ring.Slack * _ring.Slack * Math.Max(Vector2d.Dot(back, back), Vector2d.Dot(on, on))
            )
            {
                return;
            }

            Clip(corner, triangles);
            corner = Vector2d.Dot(back, back) <= Vector2d.Dot(on, on) ? previous : _anyCorner;
        }
    }

    private bool IsEar(int corner, double margin)
    {
        RingCorner[] corners = _ring.Corners;
        Vector2d a = corners[corners[corner].Previous].Position,
            b = corners[corner].Position,
            c = corners[corners[corner].Next].Position;
        if (!(Vector2d.Cross(b - a, c - b) > margin * (c - a).Length))
        {
            return false;
        }

        // Boxes around corners that are gone would send every search through them.
        if (_remaining < _remainingAtFit / 2 && _ring.PointCount > LargestUnfitted)
        {
            _ring.FitCorners();
            _remainingAtFit = _remaining;
        }

        var obstacle = new Obstacle(_ring, corner, a, b, c, margin, _ring.Slack);
        return !_ring.Search(ref obstacle);
    }

    /// <summary>The corner with the smallest triangle, a convex one by preference.</summary>
    private int LeastHarmful()
    {
        RingCorner[] corners = _ring.Corners;
        (int best, double least) = (_anyCorner, double.PositiveInfinity);
        for (int i = 0, corner = _anyCorner; i < _remaining; i++, corner = corners[corner].Next)
        {
            Vector2d point = corners[corner].Position;
            double area = Vector2d.Cross(
                point - corners[corners[corner].Previous].Position,
                corners[corners[corner].Next].Position - point
            );
            double harm = area < 0 ? -4 * area : area;
            (best, least) = harm < least ? (corner, harm) : (best, least);
        }

        return best;
    }

    /// <summary>Finds a corner that reaches into the triangle abc, or lies within the margin of the new edge ca.</summary>
    private readonly struct Obstacle(
        Ring ring,
        int ear,
        Vector2d a,
        Vector2d b,
        Vector2d c,
        double margin,
        double slack
    ) : ICornerSearch
    {
        private readonly Vector2d _ab = (b - a).Normalized();
        private readonly Vector2d _bc = (c - b).Normalized();
        private readonly Vector2d _ca = (a - c).Normalized();
        private readonly Vector2d _min = new(
            Math.Min(a.X, Math.Min(b.X, c.X)) - margin,
            Math.Min(a.Y, Math.Min(b.Y, c.Y)) - margin
        );
        private readonly Vector2d _max = new(
            Math.Max(a.X, Math.Max(b.X, c.X)) + margin,
            Math.Max(a.Y, Math.Max(b.Y, c.Y)) + margin
        );

        public bool Wants(Vector2d min, Vector2d max) =>
            min.X <= _max.X
            && max.X >= _min.X
            && min.Y <= _max.Y
            && max.Y >= _min.Y
            && Reaches(c, _ca, min, max)
            && Reaches(a, _ab, min, max)
            && Reaches(b, _bc, min, max);

        public bool StopsAt(int corner)
        {
            Vector2d point = ring.Corners[corner].Position;
            if (Vector2d.Cross(_ca, point - c) < -margin || corner == ear || point == a || point == c)
            {
                return false;
            }

            double first = Vector2d.Cross(_ab, point - a),
                second = Vector2d.Cross(_bc, point - b);
            if (
                first < -slack
                || second < -slack
                || point.X < _min.X
                || point.X > _max.X
                || point.Y < _min.Y
                || point.Y > _max.Y
            )
            {
                return false;
            }

            if (first > slack && second > slack)
            {
                return true;
            }

            // The corner touches a side of the ear, and is in the way if its edges lead inwards or close the ear off.
            Vector2d before = ring.Before(corner),
                after = ring.After(corner);
            bool onFirst = first <= slack,
                onSecond = second <= slack;
            return LeadsIn(before, onFirst, onSecond)
                || LeadsIn(after, onFirst, onSecond)
                || (onFirst && onSecond && RunsAlong(after, -_ab) && RunsAlong(before, _bc));
        }

        private bool LeadsIn(Vector2d point, bool onFirst, bool onSecond) =>
            (!onFirst || Vector2d.Cross(_ab, point - a) > slack)
            && (!onSecond || Vector2d.Cross(_bc, point - b) > slack);

        private bool RunsAlong(Vector2d point, Vector2d direction) =>
            Math.Abs(Vector2d.Cross(direction, point - b)) <= slack && Vector2d.Dot(direction, point - b) > 0;

        private bool Reaches(Vector2d start, Vector2d direction, Vector2d min, Vector2d max) =>
            Vector2d.Cross(
                direction,
                new Vector2d(direction.Y > 0 ? min.X : max.X, direction.X > 0 ? max.Y : min.Y) - start
            ) >= -margin;
    }
}
