using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Sweeps;

/// <summary>The waypoints of a sweep along a curve. Two share a place only where the section pivots.</summary>
/// <param name="Waypoints">At least two. Those of a closed directrix do not repeat the first.</param>
/// <param name="Length">From the start to the end.</param>
/// <param name="IsClosed">Whether the last waypoint leads on to the first.</param>
internal sealed record Directrix(IReadOnlyList<Waypoint> Waypoints, double Length, bool IsClosed)
{
    /// <summary>A triangle, with its first corner repeated.</summary>
    private const int MinWaypointsOfRing = 4;

    /// <summary>The work of keeping a waypoint and finding its frame, even if the sweep is then refused.</summary>
    private const int StepsPerWaypoint = 100;

    /// <summary>
    /// The waypoints at rising parameters. It is closed if it ends where it began, unless it is to stay open.
    /// </summary>
    public static Directrix Of(
        Curve curve,
        IEnumerable<double> parameters,
        Tolerance tolerance,
        WorkMeter work,
        bool staysOpen = false
    )
    {
        List<Waypoint> waypoints = WaypointsAt(curve, parameters, tolerance, work);
        if (waypoints.Count < 2)
        {
            throw new GeometryException("The directrix has no length.");
        }

        Waypoint first = waypoints[0];
        Waypoint last = waypoints[^1];
        Waypoint seam = first with { Arriving = last.Arriving };
        bool endsMeet =
            waypoints.Count >= MinWaypointsOfRing && (last.Point - first.Point).Length <= tolerance.Coincidence;
        bool closed = !staysOpen && endsMeet && !seam.TurnsBack;
        if (closed)
        {
            waypoints[0] = seam;
            waypoints.RemoveAt(waypoints.Count - 1);
        }
        else
        {
            waypoints[0] = first with { Arriving = first.Leaving };
            waypoints[^1] = last with { Leaving = last.Arriving };
        }

        Waypoint[] pivoted = [.. waypoints.SelectMany(waypoint => waypoint.Pivoted(tolerance))];
        work.Charge((long)pivoted.Length * StepsPerWaypoint);
        return new(pivoted, last.Distance - first.Distance, closed);
    }

    private static List<Waypoint> WaypointsAt(
        Curve curve,
        IEnumerable<double> parameters,
        Tolerance tolerance,
        WorkMeter work
    )
    {
        var waypoints = new List<Waypoint>();
        foreach (double t in parameters)
        {
            // A point and a tangent on either side.
            work.Charge(2 * curve.StepsToEvaluate(t));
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
                AddOrMerge(waypoint with { Leaving = waypoint.Arriving });
                AddOrMerge(waypoint with { Point = resumes, Arriving = waypoint.Leaving });
            }
            else
            {
                AddOrMerge(waypoint);
            }
        }

        return waypoints;

        void AddOrMerge(Waypoint waypoint)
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
