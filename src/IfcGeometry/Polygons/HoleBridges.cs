namespace IfcCodegen.Geometry.Polygons;

/// <summary>
/// Joins each hole to the outline by a pair of opposite edges, which leaves one loop. As in Eberly's method, a bridge
/// starts at the hole's rightmost corner and ends at a corner that a ray to the right shows to be in sight.
/// </summary>
internal static class HoleBridges
{
    private static readonly Vector2d Right = new(1, 0);

    public static void Build(Ring ring, ReadOnlySpan<int> loopEnds, List<Triangle> triangles, WorkMeter work)
    {
        RingCorner[] corners = ring.Corners;
        var holes = new List<int>(loopEnds.Length);
        for (int loop = 1; loop < loopEnds.Length; loop++)
        {
            if (loopEnds[loop - 1] < loopEnds[loop])
            {
                holes.Add(RightmostCorner(ring, loopEnds[loop - 1], loopEnds[loop]));
            }
        }

        // From right to left, so that all that a ray to the right can meet is part of the outline already.
        holes.Sort((first, second) => RightFirst(corners[first].Position, corners[second].Position));
        foreach (int hole in holes)
        {
            var ray = new RayToTheRight(ring, corners[hole].Position, ring.Bisector(hole));
            ring.Search(ref ray, work);
            if (ray.TouchedEdge != Ring.None)
            {
                Splice(ring, hole, ray.TouchedEdge, triangles);
            }
            else
            {
                Bridge(ring, hole, CornerInSight(ring, hole, ray, work));
            }
        }
    }

    private static int RightmostCorner(Ring ring, int start, int end)
    {
        int rightmost = start;
        for (int corner = start + 1; corner < end; corner++)
        {
            // A loop may pass its rightmost point twice, and only one of those corners faces right.
            int order = RightFirst(ring.Corners[corner].Position, ring.Corners[rightmost].Position);
            if (order < 0 || (order == 0 && ring.OpensTowards(corner, Right)))
            {
                rightmost = corner;
            }
        }

        return rightmost;
    }

    private static int RightFirst(Vector2d first, Vector2d second) =>
        first.X != second.X ? second.X.CompareTo(first.X) : second.Y.CompareTo(first.Y);

    private static void Bridge(Ring ring, int hole, int outer)
    {
        RingCorner[] corners = ring.Corners;
        MarkAsLinked(corners, hole);
        int outerCopy = ring.Duplicate(outer);
        int holeCopy = ring.Duplicate(hole);
        ring.Link(corners[outer].Previous, outerCopy);
        ring.Link(corners[hole].Previous, holeCopy);
        ring.Link(outerCopy, hole);
        ring.Link(holeCopy, outer);
        ring.CoverEdge(outerCopy);
        ring.CoverEdge(holeCopy);
    }

    /// <summary>Leads an edge through the hole that touches it. A triangle without area stands in for it.</summary>
    private static void Splice(Ring ring, int hole, int edge, List<Triangle> triangles)
    {
        RingCorner[] corners = ring.Corners;
        MarkAsLinked(corners, hole);
        int end = corners[edge].Next;
        int holeCopy = ring.Duplicate(hole);
        triangles.Add(new Triangle(corners[edge].Point, corners[end].Point, corners[hole].Point));
        ring.Link(corners[hole].Previous, holeCopy);
        ring.Link(holeCopy, end);
        ring.Link(edge, hole);
        ring.CoverEdge(holeCopy);
    }

    private static void MarkAsLinked(RingCorner[] corners, int hole)
    {
        for (int corner = hole; !corners[corner].IsLinked; corner = corners[corner].Next)
        {
            corners[corner].IsLinked = true;
        }
    }

    private static int CornerInSight(Ring ring, int hole, RayToTheRight ray, WorkMeter work)
    {
        if (ray.HitEdge == Ring.None)
        {
            // The hole lies outside. Any bridge keeps the edges paired.
            return 0;
        }

        var hit = new Vector2d(ray.HitX, ring.Corners[hole].Position.Y);
        var sight = new LineOfSight(ring, hole, hit, EndToAimAt(ring.Corners, ray.HitEdge, hit));
        ring.Search(ref sight, work);
        return sight.Best;
    }

    /// <summary>The end of an edge that the ray goes through, or else the one farther right.</summary>
    private static int EndToAimAt(RingCorner[] corners, int edge, Vector2d hit)
    {
        int start = edge;
        int end = corners[edge].Next;
        if (corners[start].Position.Y == hit.Y)
        {
            return start;
        }

        if (corners[end].Position.Y == hit.Y)
        {
            return end;
        }

        return corners[start].Position.X > corners[end].Position.X ? start : end;
    }
}
