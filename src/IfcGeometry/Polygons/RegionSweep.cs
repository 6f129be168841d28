namespace IfcCodegen.Geometry.Polygons;

/// <summary>
/// Tells whether a region is what it claims to be, by sweeping a line across it from left to right. Two edges that cross
/// are neighbours on that line at some time, so only neighbours are compared.
/// </summary>
internal sealed class RegionSweep
{
    private readonly (Vector2d Point, Vector2d Before, Vector2d After)[] _corners;

    /// <summary>The edges that the line meets, from the bottom up.</summary>
    private readonly List<(Vector2d Left, Vector2d Right)> _edges = [];

    private RegionSweep(Region region)
    {
        _corners =
        [
            .. region.Loops.SelectMany(loop =>
                loop.Select(
                    (point, i) => (point, loop[(i + loop.Length - 1) % loop.Length], loop[(i + 1) % loop.Length])
                )
            ),
        ];
        Array.Sort(_corners, (first, second) => LeftFirst(first.Point, second.Point));
    }

    /// <summary>Whether no loop touches or crosses itself or another, and each has the area on its left.</summary>
    public static bool IsSound(Region region)
    {
        var sweep = new RegionSweep(region);
        return Enumerable.Range(0, sweep._corners.Length).All(sweep.Pass);
    }

    private static int LeftFirst(Vector2d first, Vector2d second) =>
        first.X != second.X ? first.X.CompareTo(second.X) : first.Y.CompareTo(second.Y);

    private bool Pass(int corner)
    {
        (Vector2d point, Vector2d before, Vector2d after) = _corners[corner];
        if (corner > 0 && _corners[corner - 1].Point == point)
        {
            return false;
        }

        (bool startsBefore, bool startsAfter) = (LeftFirst(point, before) < 0, LeftFirst(point, after) < 0);
        int starting = (startsBefore ? 1 : 0) + (startsAfter ? 1 : 0),
            place = EdgesBelow(point),
            ending = 0;
        for (; place + ending < _edges.Count && HeightAbove(place + ending, point) == 0; ending++)
        {
            if (_edges[place + ending].Right != point)
            {
                return false;
            }
        }

        // The area lies above the edges at even places, so those must be the ones that run to the right.
        bool isBottom = place % 2 == 0;
        if (starting + ending != 2 || (starting == 1 && startsAfter != isBottom))
        {
            return false;
        }

        if (starting == 0)
        {
            _edges.RemoveRange(place, 2);
        }
        else if (starting == 1)
        {
            _edges[place] = (point, startsAfter ? after : before);
        }
        else
        {
            (Vector2d lower, Vector2d upper) = isBottom ? (after, before) : (before, after);
            if (Vector2d.Cross(lower - point, upper - point) <= 0)
            {
                return false;
            }

            _edges.InsertRange(place, [(point, lower), (point, upper)]);
        }

        return !CrossesEdgeBelow(place) && !CrossesEdgeBelow(place + starting);
    }

    private int EdgesBelow(Vector2d point)
    {
        (int low, int high) = (0, _edges.Count);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = HeightAbove(middle, point) > 0 ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private double HeightAbove(int edge, Vector2d point) =>
        Vector2d.Cross(_edges[edge].Right - _edges[edge].Left, point - _edges[edge].Left);

    private bool CrossesEdgeBelow(int edge) =>
        edge > 0
        && edge < _edges.Count
        && Loops.EdgesCross(_edges[edge].Left, _edges[edge].Right, _edges[edge - 1].Left, _edges[edge - 1].Right);
}
