namespace IfcCodegen.Geometry.Polygons;

/// <summary>
/// Tells whether a region is what it claims to be, by sweeping a line across it from left to right (Shamos-Hoey). Two
/// edges that cross are neighbours on that line at some time, so only neighbours are compared.
/// </summary>
internal sealed class RegionSweep
{
    /// <summary>The edges that the line meets, from the bottom up.</summary>
    private readonly List<(Vector2d Left, Vector2d Right)> _edges = [];

    private RegionSweep() { }

    /// <summary>Whether no loop touches or crosses itself or another, and each has the area on its left.</summary>
    public static bool IsSound(Region region)
    {
        List<Corner> corners = CornersFromLeft(region);
        var sweep = new RegionSweep();
        for (int i = 0; i < corners.Count; i++)
        {
            bool repeatsAPoint = i > 0 && corners[i - 1].Point == corners[i].Point;
            if (repeatsAPoint)
            {
                return false;
            }

            bool isSoundSoFar = sweep.MovePast(corners[i]);
            if (!isSoundSoFar)
            {
                return false;
            }
        }

        return true;
    }

    private static List<Corner> CornersFromLeft(Region region)
    {
        var corners = new List<Corner>(region.Outline.Length);
        foreach (Vector2d[] loop in region.Loops)
        {
            for (int i = 0; i < loop.Length; i++)
            {
                Vector2d before = loop[(i + loop.Length - 1) % loop.Length];
                Vector2d after = loop[(i + 1) % loop.Length];
                corners.Add(new Corner(loop[i], before, after));
            }
        }

        corners.Sort((first, second) => LeftFirst(first.Point, second.Point));
        return corners;
    }

    private static int LeftFirst(Vector2d first, Vector2d second) =>
        first.X != second.X ? first.X.CompareTo(second.X) : first.Y.CompareTo(second.Y);

    /// <summary>Replaces the edges that end at a corner with those that start there. False at a fault.</summary>
    private bool MovePast(Corner corner)
    {
        (Vector2d point, Vector2d before, Vector2d after) = corner;
        int place = CountEdgesBelow(point);
        int ending = 0;
        while (place + ending < _edges.Count && HeightAbove(place + ending, point) == 0)
        {
            bool touchesMidway = _edges[place + ending].Right != point;
            if (touchesMidway)
            {
                return false;
            }

            ending++;
        }

        bool comesFromRight = LeftFirst(point, before) < 0;
        bool goesRight = LeftFirst(point, after) < 0;
        int starting = (comesFromRight ? 1 : 0) + (goesRight ? 1 : 0);
        if (starting + ending != 2)
        {
            return false;
        }

        // The area lies above the edges at even places, so those must be the ones that run to the right.
        bool hasAreaAbove = place % 2 == 0;
        if (starting == 0)
        {
            _edges.RemoveRange(place, 2);
        }
        else if (starting == 1)
        {
            if (goesRight != hasAreaAbove)
            {
                return false;
            }

            _edges[place] = (point, goesRight ? after : before);
        }
        else
        {
            (Vector2d lower, Vector2d upper) = hasAreaAbove ? (after, before) : (before, after);
            if (Vector2d.Cross(lower - point, upper - point) <= 0)
            {
                return false;
            }

            _edges.InsertRange(place, [(point, lower), (point, upper)]);
        }

        return !CrossesEdgeBelow(place) && !CrossesEdgeBelow(place + starting);
    }

    private int CountEdgesBelow(Vector2d point)
    {
        int low = 0;
        int high = _edges.Count;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (HeightAbove(middle, point) > 0)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    /// <summary>A point's height above an edge, times the edge's length.</summary>
    private double HeightAbove(int edge, Vector2d point) =>
        Vector2d.Cross(_edges[edge].Right - _edges[edge].Left, point - _edges[edge].Left);

    private bool CrossesEdgeBelow(int edge)
    {
        if (edge == 0 || edge >= _edges.Count)
        {
            return false;
        }

        return Loops.EdgesCross(_edges[edge].Left, _edges[edge].Right, _edges[edge - 1].Left, _edges[edge - 1].Right);
    }

    private readonly record struct Corner(Vector2d Point, Vector2d Before, Vector2d After);
}
