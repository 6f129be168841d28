namespace IfcCodegen.Geometry.Polygons;

/// <summary>
/// Searches for the first edge of the outline to the right of a hole's corner. An edge has the number of the corner
/// that it leaves.
/// </summary>
internal struct RayToTheRight(Ring ring, Vector2d from, Vector2d intoHole) : ICornerSearch
{
    public int HitEdge { get; private set; } = Ring.None;

    public double HitX { get; private set; } = double.PositiveInfinity;

    /// <summary>An edge that the ray starts on, between its ends, with the hole on its inner side.</summary>
    public int TouchedEdge { get; private set; } = Ring.None;

    public readonly bool Wants(Vector2d min, Vector2d max)
    {
        bool spansRay = min.Y - ring.Slack <= from.Y && from.Y <= max.Y + ring.Slack;
        return spansRay && max.X + ring.Slack >= from.X && min.X - ring.Slack <= HitX;
    }

    public bool StopsAt(int corner)
    {
        Vector2d start = ring.Corners[corner].Position;
        Vector2d end = ring.Corners[ring.Corners[corner].Next].Position;
        if (StartsOn(start, end))
        {
            TouchedEdge = corner;
        }

        // The area lies to the left of each edge, so only one that rises can be met from inside.
        bool risesThroughRay = start.Y <= from.Y && from.Y <= end.Y && start.Y < end.Y;
        if (risesThroughRay)
        {
            double part = (from.Y - start.Y) / (end.Y - start.Y);
            double x = from.Y == end.Y ? end.X : start.X + ((end.X - start.X) * part);
            if (x >= from.X - ring.Slack && x < HitX)
            {
                HitEdge = corner;
                HitX = x;
            }
        }

        return false;
    }

    private readonly bool StartsOn(Vector2d start, Vector2d end)
    {
        Vector2d along = end - start;
        double across = Vector2d.Cross(along, from - start);
        bool isOnLine = across * across <= ring.Slack * ring.Slack * along.LengthSquared;
        return isOnLine && Vector2d.Dot(from - start, end - from) > 0 && Vector2d.Cross(along, intoHole) > 0;
    }
}
