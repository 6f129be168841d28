using System.Runtime.CompilerServices;

namespace IfcCodegen.Geometry.Polygons;

/// <summary>
/// Searches for a corner that keeps the ear abc from being clipped: one that reaches into it, or lies within the margin
/// of the new edge ca. A point within the slack of ab or bc lies on that side.
/// </summary>
[method: MethodImpl(Jit.OptimizeAtOnce)]
internal readonly struct EarObstacle(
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
    private readonly Vector2d _min = Vector2d.Min(a, Vector2d.Min(b, c)) - new Vector2d(margin, margin);
    private readonly Vector2d _max = Vector2d.Max(a, Vector2d.Max(b, c)) + new Vector2d(margin, margin);

    [MethodImpl(Jit.OptimizeAtOnce)]
    public bool Wants(Vector2d min, Vector2d max)
    {
        bool boxesOverlap = min.X <= _max.X && max.X >= _min.X && min.Y <= _max.Y && max.Y >= _min.Y;
        return boxesOverlap
            && ReachesLeftOf(c, _ca, min, max)
            && ReachesLeftOf(a, _ab, min, max)
            && ReachesLeftOf(b, _bc, min, max);
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    public bool StopsAt(int corner)
    {
        Vector2d point = ring.Corners[corner].Position;
        bool isBeyondNewEdge = Vector2d.Cross(_ca, point - c) < -margin;
        if (isBeyondNewEdge || corner == ear || point == a || point == c)
        {
            return false;
        }

        double insideAb = Vector2d.Cross(_ab, point - a);
        double insideBc = Vector2d.Cross(_bc, point - b);
        if (insideAb < -slack || insideBc < -slack || IsOutsideBox(point))
        {
            return false;
        }

        if (insideAb > slack && insideBc > slack)
        {
            return true;
        }

        // The corner touches a side of the ear, and is in the way if its edges lead inwards or close the ear off.
        Vector2d before = ring.Before(corner);
        Vector2d after = ring.After(corner);
        bool isOnAb = insideAb <= slack;
        bool isOnBc = insideBc <= slack;
        if (LeadsIn(before, isOnAb, isOnBc) || LeadsIn(after, isOnAb, isOnBc))
        {
            return true;
        }

        bool isAtTip = isOnAb && isOnBc;
        return isAtTip && LiesFromTipAlong(after, -_ab) && LiesFromTipAlong(before, _bc);
    }

    [MethodImpl(Jit.InlineOrOptimize)]
    private bool IsOutsideBox(Vector2d point) =>
        point.X < _min.X || point.X > _max.X || point.Y < _min.Y || point.Y > _max.Y;

    /// <summary>Whether a corner's neighbour lies inside each side that the corner is on.</summary>
    private bool LeadsIn(Vector2d neighbour, bool isOnAb, bool isOnBc)
    {
        bool passesAb = !isOnAb || Vector2d.Cross(_ab, neighbour - a) > slack;
        bool passesBc = !isOnBc || Vector2d.Cross(_bc, neighbour - b) > slack;
        return passesAb && passesBc;
    }

    private bool LiesFromTipAlong(Vector2d point, Vector2d direction) =>
        Math.Abs(Vector2d.Cross(direction, point - b)) <= slack && Vector2d.Dot(direction, point - b) > 0;

    /// <summary>Whether any of a box lies to the left of a line, or within the margin of it.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    private bool ReachesLeftOf(Vector2d start, Vector2d direction, Vector2d min, Vector2d max)
    {
        double leftmostX = direction.Y > 0 ? min.X : max.X;
        double leftmostY = direction.X > 0 ? max.Y : min.Y;
        return Vector2d.Cross(direction, new Vector2d(leftmostX, leftmostY) - start) >= -margin;
    }
}
