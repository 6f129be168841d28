using System.Runtime.CompilerServices;

namespace IfcCodegen.Geometry.Polygons;

/// <summary>
/// Searches for a corner that a hole's corner can see. It looks in the triangle of that corner, the hit of its ray, and
/// the target, which is an end of the edge that was hit. There the corner nearest the ray in angle is in sight.
/// </summary>
internal struct LineOfSight(Ring ring, int hole, Vector2d hit, int target) : ICornerSearch
{
    /// <summary>Less than any sine of an angle to the ray, so that a corner which touches the hole wins.</summary>
    private const double SineOfTouching = -1;

    private readonly Vector2d _from = ring.Corners[hole].Position;
    private readonly Vector2d _target = ring.Corners[target].Position;
    private double _bestSine = double.PositiveInfinity;
    private double _bestDistance = double.PositiveInfinity;

    public int Best { get; private set; } = target;

    [MethodImpl(Jit.OptimizeAtOnce)]
    public readonly bool Wants(Vector2d min, Vector2d max)
    {
        bool overlapsInX = max.X >= _from.X - ring.Slack && min.X <= Math.Max(hit.X, _target.X);
        return overlapsInX && max.Y >= Math.Min(_from.Y, _target.Y) && min.Y <= Math.Max(_from.Y, _target.Y);
    }

    public bool StopsAt(int corner)
    {
        Vector2d point = ring.Corners[corner].Position;
        if (!Wants(point, point) || IsOutsideTriangle(point))
        {
            return false;
        }

        Vector2d offset = point - _from;
        double distance = offset.Length;
        bool touches = distance == 0;
        double sine = touches ? SineOfTouching : Math.Abs(offset.Y) / distance;
        bool isNearerInAngle = sine < _bestSine - Epsilon.Calculation;
        bool isInFront = sine <= _bestSine + Epsilon.Calculation && distance < _bestDistance;
        if (!isNearerInAngle && !isInFront)
        {
            return false;
        }

        Vector2d towardsHole = touches ? ring.Bisector(hole) : -offset;
        if (ring.OpensTowards(corner, towardsHole))
        {
            Best = corner;
            _bestSine = sine;
            _bestDistance = distance;
        }

        return false;
    }

    private readonly bool IsOutsideTriangle(Vector2d point)
    {
        double sense = _target.Y < _from.Y ? -1 : 1;
        return sense * Vector2d.Cross(_target - hit, point - hit) < 0
            || sense * Vector2d.Cross(_from - _target, point - _target) < 0;
    }
}
