namespace IfcCodegen.Geometry.Sweeps;

/// <summary>Rotation-minimising frames, which turn with a directrix and never about it.</summary>
internal static class UntwistedFrames
{
    /// <summary>
    /// A frame for each waypoint. Around a closed directrix, the turn that they fail to close by is spread along it.
    /// </summary>
    public static Transform3d[] Along(Directrix directrix)
    {
        IReadOnlyList<Waypoint> waypoints = directrix.Waypoints;
        (Vector3d[] arriving, double gap) = CarryAlong(directrix);
        var frames = new Transform3d[waypoints.Count];
        for (int i = 0; i < frames.Length; i++)
        {
            Waypoint waypoint = waypoints[i];
            double twist = gap == 0 ? 0 : gap * (waypoint.Distance - waypoints[0].Distance) / directrix.Length;
            Vector3d axis = arriving[i].Turned(waypoint.Arriving, Math.SinCos(twist));
            frames[i] = waypoint.Frame(axis, AroundCorner(axis, waypoint));
        }

        return frames;
    }

    /// <summary>
    /// The angle by which a frame that is carried round a closed directrix comes back turned. It is zero for an open
    /// one.
    /// </summary>
    public static double Gap(Directrix directrix) => CarryAlong(directrix).Gap;

    private static (Vector3d[] Arriving, double Gap) CarryAlong(Directrix directrix)
    {
        IReadOnlyList<Waypoint> waypoints = directrix.Waypoints;
        var arriving = new Vector3d[waypoints.Count];
        arriving[0] = waypoints[0].Arriving.AnyPerpendicular();
        for (int i = 1; i < waypoints.Count; i++)
        {
            arriving[i] = Carry(arriving[i - 1], waypoints[i - 1], waypoints[i]);
        }

        Vector3d returned = directrix.IsClosed ? Carry(arriving[^1], waypoints[^1], waypoints[0]) : arriving[0];
        double sine = Vector3d.Dot(Vector3d.Cross(returned, arriving[0]), waypoints[0].Arriving);
        double cosine = Vector3d.Dot(returned, arriving[0]);
        return (arriving, Math.Atan2(sine, cosine));
    }

    private static Vector3d AroundCorner(Vector3d axis, Waypoint waypoint) =>
        Reflect(axis, waypoint.Arriving + waypoint.Leaving);

    /// <summary>
    /// The double reflection of Wang, Jüttler, Zheng and Liu (2008), which is exact along lines and arcs.
    /// </summary>
    private static Vector3d Carry(Vector3d axis, Waypoint from, Waypoint to)
    {
        Vector3d chord = to.Point == from.Point ? from.Leaving + to.Arriving : to.Point - from.Point;
        Vector3d mirroredAxis = Reflect(AroundCorner(axis, from), chord);
        Vector3d mirroredTangent = Reflect(from.Leaving, chord);
        Vector3d carried = Reflect(mirroredAxis, to.Arriving - mirroredTangent);
        return Waypoint.Across(carried, to.Arriving);
    }

    /// <summary>The mirror image in the plane with a given normal, of any length.</summary>
    public static Vector3d Reflect(Vector3d vector, Vector3d normal) =>
        normal.LengthSquared > 0
            ? vector - (normal * (2 * Vector3d.Dot(vector, normal) / normal.LengthSquared))
            : vector;
}
