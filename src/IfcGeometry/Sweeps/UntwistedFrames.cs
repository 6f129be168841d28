namespace IfcCodegen.Geometry.Sweeps;

/// <summary>Frames that turn with a directrix and never about it.</summary>
internal static class UntwistedFrames
{
    /// <summary>A frame for each station. Around a closed directrix, the turn that they fail to close by is spread along it.</summary>
    public static Transform3d[] Along(Directrix directrix)
    {
        IReadOnlyList<Waypoint> stations = directrix.Stations;
        var arriving = new Vector3d[stations.Count];
        arriving[0] = stations[0].Arriving.AnyPerpendicular();
        for (int i = 1; i < stations.Count; i++)
        {
            arriving[i] = Carry(arriving[i - 1], stations[i - 1], stations[i]);
        }

        double gap = 0;
        if (directrix.IsClosed)
        {
            Vector3d returned = Carry(arriving[^1], stations[^1], stations[0]);
            gap = Math.Atan2(Vector3d.Dot(Vector3d.Cross(returned, arriving[0]), stations[0].Arriving), Vector3d.Dot(returned, arriving[0]));
        }

        return [.. stations.Select((station, i) =>
        {
            Vector3d axis = Waypoint.Rolled(arriving[i], station.Arriving, gap == 0 ? 0 : gap * (station.Distance - stations[0].Distance) / directrix.Length);
            return station.Frame(axis, AroundCorner(axis, station));
        })];
    }

    private static Vector3d AroundCorner(Vector3d axis, Waypoint station) => Reflect(axis, station.Arriving + station.Leaving);

    /// <summary>The double reflection of Wang, Jüttler, Zheng and Liu (2008), which is exact along lines and arcs.</summary>
    private static Vector3d Carry(Vector3d axis, Waypoint from, Waypoint to)
    {
        Vector3d chord = to.Point - from.Point;
        return Waypoint.Across(Reflect(Reflect(AroundCorner(axis, from), chord), to.Arriving - Reflect(from.Leaving, chord)), to.Arriving);
    }

    /// <summary>The mirror image in the plane with a given normal, of any length.</summary>
    public static Vector3d Reflect(Vector3d vector, Vector3d normal) =>
        normal.LengthSquared > 0 ? vector - (normal * (2 * Vector3d.Dot(vector, normal) / normal.LengthSquared)) : vector;
}
