using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Sweeps;

/// <summary>The stations of a sweep along a curve, no two in one place.</summary>
/// <param name="Stations">At least two. Those of a closed directrix do not repeat the first.</param>
/// <param name="Length">From the start to the end.</param>
/// <param name="IsClosed">Whether the last station leads on to the first.</param>
internal sealed record Directrix(IReadOnlyList<Waypoint> Stations, double Length, bool IsClosed)
{
    /// <summary>The stations at rising parameters. It is closed if it ends where it began, unless it is to stay open.</summary>
    public static Directrix Of(Curve curve, IEnumerable<double> parameters, Tolerance tolerance, bool staysOpen = false)
    {
        var stations = new List<Waypoint>();
        foreach (double t in parameters)
        {
            var station = new Waypoint(t, curve.StationAt(t), curve.PointAt(t, Side.Before), curve.TangentAt(t, Side.Before), curve.TangentAt(t, Side.After));
            Vector3d resumes = curve.PointAt(t, Side.After);
            if ((resumes - station.Point).Length > tolerance.Deflection)
            {
                // A gap between two segments is bridged from one square end to the other.
                Add(station with { Leaving = station.Arriving });
                Add(station with { Point = resumes, Arriving = station.Leaving });
            }
            else
            {
                Add(station);
            }
        }

        if (stations.Count < 2)
        {
            throw new GeometryException("The directrix has no length.");
        }

        (Waypoint first, Waypoint last) = (stations[0], stations[^1]);
        bool closed = !staysOpen && stations.Count > 3 && (last.Point - first.Point).Length <= tolerance.Coincidence && !(first with { Arriving = last.Arriving }).TurnsBack;
        stations[0] = first with { Arriving = closed ? last.Arriving : first.Leaving };
        stations[^1] = last with { Leaving = last.Arriving };
        return new(closed ? stations[..^1] : stations, last.Distance - first.Distance, closed);

        void Add(Waypoint station)
        {
            if (stations.Count > 0 && (station.Point - stations[^1].Point).Length <= tolerance.Coincidence)
            {
                stations[^1] = stations[^1] with { Leaving = station.Leaving };
            }
            else
            {
                stations.Add(station);
            }
        }
    }
}
