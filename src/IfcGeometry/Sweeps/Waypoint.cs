namespace IfcCodegen.Geometry.Sweeps;

/// <summary>A place on a directrix where a sweep has a section.</summary>
/// <param name="Parameter">Of the curve.</param>
/// <param name="Distance">Along the directrix, which an alignment measures in plan.</param>
/// <param name="Point">On the directrix.</param>
/// <param name="Arriving">The unit tangent just before.</param>
/// <param name="Leaving">The unit tangent just after, which differs at a corner.</param>
internal readonly record struct Waypoint(
    double Parameter,
    double Distance,
    Vector3d Point,
    Vector3d Arriving,
    Vector3d Leaving
)
{
    /// <summary>
    /// The cosine of the sharpest turn that is mitred, about 170°. Its section is stretched more than elevenfold.
    /// </summary>
    private const double MinCosineOfMitre = -0.985;

    /// <summary>Below this sine a turn goes straight back, and has no plane of its own.</summary>
    private const double MinSineOfPivot = Epsilon.ParallelSine;

    /// <summary>Below this sine a direction runs along the tangent.</summary>
    private const double MinSineAcross = Epsilon.StraightAngle;

    public bool TurnsBack => Vector3d.Dot(Arriving, Leaving) < MinCosineOfMitre;

    /// <summary>
    /// The waypoint itself, or for a turn that is too sharp for a mitre, the steps in which the section pivots round
    /// it.
    /// </summary>
    public IEnumerable<Waypoint> Pivoted(Tolerance tolerance)
    {
        if (!TurnsBack)
        {
            return [this];
        }

        Vector3d across = Vector3d.Cross(Arriving, Leaving);
        Vector3d pivot = across.Length > MinSineOfPivot ? across.Normalized() : Arriving.AnyPerpendicular();
        double turn = Vector3d.Angle(Arriving, Leaving);
        int steps = (int)Math.Ceiling(turn / tolerance.Angle);
        var pivoted = new Waypoint[steps + 1];
        for (int step = 0; step <= steps; step++)
        {
            Vector3d tangent = Arriving.Turned(pivot, Math.SinCos(turn * step / steps));
            pivoted[step] = this with { Arriving = tangent, Leaving = tangent };
        }

        return pivoted;
    }

    /// <summary>
    /// The frame of the section, whose X axis is as near as can be to the given directions before and after. At a
    /// corner it lies in the plane that halves the angle, and is stretched so that both legs keep their section.
    /// </summary>
    public Transform3d Frame(Vector3d arrivingX, Vector3d leavingX)
    {
        Vector3d normal = (Arriving + Leaving).Normalized();
        Vector3d OntoMitre(Vector3d axis, Vector3d tangent) =>
            axis - (tangent * (Vector3d.Dot(axis, normal) / Vector3d.Dot(tangent, normal)));

        Vector3d xBefore = Across(arrivingX, Arriving);
        Vector3d xAfter = Across(leavingX, Leaving);
        Vector3d yBefore = Vector3d.Cross(Arriving, xBefore);
        Vector3d yAfter = Vector3d.Cross(Leaving, xAfter);
        Vector3d x = (OntoMitre(xBefore, Arriving) + OntoMitre(xAfter, Leaving)) / 2;
        Vector3d y = (OntoMitre(yBefore, Arriving) + OntoMitre(yAfter, Leaving)) / 2;
        return new Transform3d(x, y, normal, Point);
    }

    /// <summary>
    /// The part of a direction that is square to a tangent, of length one. It is zero for a direction along the
    /// tangent.
    /// </summary>
    public static Vector3d Across(Vector3d direction, Vector3d tangent)
    {
        Vector3d across = direction - (tangent * Vector3d.Dot(direction, tangent));
        return across.Length > MinSineAcross * direction.Length ? across.Normalized() : default;
    }
}
