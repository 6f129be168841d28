using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Sweeps;

/// <summary>The waypoints of a sweep along a curve. Two share a place only where the section pivots.</summary>
/// <param name="Waypoints">At least two. Those of a closed directrix do not repeat the first.</param>
/// <param name="Length">From the start to the end.</param>
/// <param name="IsClosed">Whether the last waypoint leads on to the first.</param>
internal sealed record Directrix(IReadOnlyList<Waypoint> Waypoints, double Length, bool IsClosed)
{
    /// <summary>The waypoints at rising parameters. It is closed if it ends where it began, unless it is to stay open.</summary>
    public static Directrix Of(Curve curve, IEnumerable<double> parameters, Tolerance tolerance, bool staysOpen = false)
    {
        var waypoints = new List<Waypoint>();
        foreach (double t in parameters)
        {
            var waypoint = new Waypoint(
                t,
                curve.StationAt(t),
                curve.PointAt(t, Side.Before),
                curve.TangentAt(t, Side.Before),
                curve.TangentAt(t, Side.After)
            );
            Vector3d resumes = curve.PointAt(t, Side.After);
            if ((resumes - waypoint.Point).Length > tolerance.Deflection)
            {
                // A gap between two segments is bridged from one square end to the other.
                Add(waypoint with { Leaving = waypoint.Arriving });
                Add(waypoint with { Point = resumes, Arriving = waypoint.Leaving });
            }
            else
            {
                Add(waypoint);
            }
        }

        if (waypoints.Count < 2)
        {
            throw new GeometryException("The directrix has no length.");
        }

        (Waypoint first, Waypoint last) = (waypoints[0], waypoints[^1]);
        bool closed =
            !staysOpen
            && waypoints.Count > 3
            && (last.Point - first.Point).Length <= tolerance.Coincidence
            && !(first with { Arriving = last.Arriving }).TurnsBack;
        waypoints[0] = first with { Arriving = closed ? last.Arriving : first.Leaving };
        waypoints[^1] = last with { Leaving = last.Arriving };
        return new(
            [.. waypoints.SkipLast(closed ? 1 : 0).SelectMany(waypoint => waypoint.Pivoted(tolerance))],
            last.Distance - first.Distance,
            closed
        );

        void Add(Waypoint waypoint)
        {
            if (waypoints.Count > 0 && (waypoint.Point - waypoints[^1].Point).Length <= tolerance.Coincidence)
            {
                waypoints[^1] = waypoints[^1] with { Leaving = waypoint.Leaving };
            }
            else
            {
                waypoints.Add(waypoint);
            }
        }
    }
}
