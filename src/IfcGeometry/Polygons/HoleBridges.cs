namespace IfcCodegen.Geometry.Polygons;

/// <summary>Joins each hole to the outline by a pair of opposite edges, which leaves one loop.</summary>
internal static class HoleBridges
{
    public static void Build(Ring ring, ReadOnlySpan<int> loopEnds, List<Triangle> triangles)
    {
        RingCorner[] corners = ring.Corners;
        var holes = new List<int>(loopEnds.Length);
        for (int loop = 1; loop < loopEnds.Length; loop++)
        {
            int rightmost = loopEnds[loop - 1];
            for (int i = rightmost + 1; i < loopEnds[loop]; i++)
            {
                // A loop may pass its rightmost point twice, and only one of those corners faces right.
                int order = RightFirst(corners[i].Position, corners[rightmost].Position);
                rightmost = order < 0 || (order == 0 && OpensTowards(ring, i, new Vector2d(1, 0))) ? i : rightmost;
            }

            if (rightmost < loopEnds[loop])
            {
                holes.Add(rightmost);
            }
        }

        // From right to left, so that all that a ray to the right can meet is part of the outline already.
        holes.Sort((first, second) => RightFirst(corners[first].Position, corners[second].Position));
        foreach (int hole in holes)
        {
            var ray = new RayToTheRight(ring, corners[hole].Position, IntoHole(ring, hole));
            ring.Search(ref ray);
            int outer = ray.Touched >= 0 ? ray.Touched : VisibleFrom(ring, hole, ray);
            for (int corner = hole; !corners[corner].IsLinked; corner = corners[corner].Next)
            {
                corners[corner].IsLinked = true;
            }

            if (ray.Touched >= 0)
            {
                Splice(ring, hole, outer, triangles);
            }
            else
            {
                Join(ring, hole, outer);
            }
        }
    }

    private static int RightFirst(Vector2d first, Vector2d second) =>
        first.X != second.X ? second.X.CompareTo(first.X) : second.Y.CompareTo(first.Y);

    private static void Join(Ring ring, int hole, int outer)
    {
        RingCorner[] corners = ring.Corners;
        int outerCopy = ring.Duplicate(outer),
            holeCopy = ring.Duplicate(hole);
        ring.Link(corners[outer].Previous, outerCopy);
        ring.Link(corners[hole].Previous, holeCopy);
        ring.Link(outerCopy, hole);
        ring.Link(holeCopy, outer);
        ring.CoverEdge(outerCopy);
        ring.CoverEdge(holeCopy);
    }

    /// <summary>Leads an edge through the hole that touches it. A triangle without area stands in for the edge.</summary>
    private static void Splice(Ring ring, int hole, int edge, List<Triangle> triangles)
    {
        RingCorner[] corners = ring.Corners;
        int end = corners[edge].Next,
            holeCopy = ring.Duplicate(hole);
        triangles.Add(new Triangle(corners[edge].Point, corners[end].Point, corners[hole].Point));
        ring.Link(corners[hole].Previous, holeCopy);
        ring.Link(holeCopy, end);
        ring.Link(edge, hole);
        ring.CoverEdge(holeCopy);
    }

    private static Vector2d IntoHole(Ring ring, int hole) =>
        (ring.After(hole) - ring.Corners[hole].Position).Normalized()
        + (ring.Before(hole) - ring.Corners[hole].Position).Normalized();

    private static int VisibleFrom(Ring ring, int hole, RayToTheRight ray)
    {
        RingCorner[] corners = ring.Corners;
        Vector2d from = corners[hole].Position;
        if (ray.Edge < 0)
        {
            // The hole lies outside. Any bridge keeps the edges paired.
            return 0;
        }

        int start = ray.Edge,
            end = corners[start].Next;
        var hit = new Vector2d(ray.HitX, from.Y);
        int target =
            corners[start].Position.Y == from.Y ? start
            : corners[end].Position.Y == from.Y ? end
            : corners[start].Position.X > corners[end].Position.X ? start
            : end;
        var sight = new LineOfSight(ring, hole, hit, target);
        ring.Search(ref sight);
        return sight.Best;
    }

    private static bool OpensTowards(Ring ring, int corner, Vector2d direction)
    {
        Vector2d point = ring.Corners[corner].Position,
            incoming = point - ring.Before(corner),
            outgoing = ring.After(corner) - point;
        bool leftOfIncoming = Vector2d.Cross(incoming, direction) >= 0,
            leftOfOutgoing = Vector2d.Cross(outgoing, direction) >= 0;
        return Vector2d.Cross(incoming, outgoing) > 0
            ? leftOfIncoming && leftOfOutgoing
            : leftOfIncoming || leftOfOutgoing;
    }

    private struct RayToTheRight(Ring ring, Vector2d from, Vector2d intoHole) : ICornerSearch
    {
        public int Edge = -1;
        public double HitX = double.PositiveInfinity;

        /// <summary>An edge that the ray starts on, between its ends.</summary>
        public int Touched = -1;

        public readonly bool Wants(Vector2d min, Vector2d max) =>
            min.Y - ring.Slack <= from.Y
            && from.Y <= max.Y + ring.Slack
            && max.X + ring.Slack >= from.X
            && min.X - ring.Slack <= HitX;

        public bool StopsAt(int corner)
        {
            Vector2d start = ring.Corners[corner].Position,
                end = ring.Corners[ring.Corners[corner].Next].Position;
            Vector2d along = end - start;
            double across = Vector2d.Cross(along, from - start);
            if (
                across * across <= ring.Slack * ring.Slack * Vector2d.Dot(along, along)
                && Vector2d.Dot(from - start, end - from) > 0
                && Vector2d.Cross(along, intoHole) > 0
            )
            {
                Touched = corner;
            }

            if (start.Y <= from.Y && from.Y <= end.Y && start.Y < end.Y)
            {
                double x =
                    from.Y == end.Y ? end.X : start.X + ((end.X - start.X) * ((from.Y - start.Y) / (end.Y - start.Y)));
                if (x >= from.X - ring.Slack && x < HitX)
                {
                    (Edge, HitX) = (corner, x);
                }
            }

            return false;
        }
    }

    /// <summary>Of the corners between the ray and the end of the edge that it hit, the one nearest the ray in angle is in sight.</summary>
    private struct LineOfSight(Ring ring, int hole, Vector2d hit, int target) : ICornerSearch
    {
        public int Best = target;

        private readonly Vector2d _from = ring.Corners[hole].Position;
        private readonly Vector2d _end = ring.Corners[target].Position;
        private double _slope = double.PositiveInfinity;
        private double _distance = double.PositiveInfinity;

        public readonly bool Wants(Vector2d min, Vector2d max) =>
            max.X >= _from.X - ring.Slack
            && min.X <= Math.Max(hit.X, _end.X)
            && max.Y >= Math.Min(_from.Y, _end.Y)
            && min.Y <= Math.Max(_from.Y, _end.Y);

        public bool StopsAt(int corner)
        {
            Vector2d point = ring.Corners[corner].Position,
                offset = point - _from;
            double side = _end.Y < _from.Y ? -1 : 1;
            if (
                !Wants(point, point)
                || side * Vector2d.Cross(_end - hit, point - hit) < 0
                || side * Vector2d.Cross(_from - _end, point - _end) < 0
            )
            {
                return false;
            }

            double distance = offset.Length,
                slope = distance == 0 ? -1 : Math.Abs(offset.Y) / distance;
            bool isBetter = slope < _slope - 1e-12 || (slope <= _slope + 1e-12 && distance < _distance);
            if (isBetter && OpensTowards(ring, corner, distance == 0 ? IntoHole(ring, hole) : -offset))
            {
                (Best, _slope, _distance) = (corner, slope, distance);
            }

            return false;
        }
    }
}
