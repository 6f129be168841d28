namespace IfcCodegen.Geometry.Profiles;

/// <summary>The arc that rounds a corner of a polyline. A corner that stays sharp has no chords.</summary>
/// <param name="Corner">Where the two edges would meet.</param>
/// <param name="Along">The unit direction of the arriving edge.</param>
/// <param name="Inward">The unit direction from the arc's start to its centre.</param>
/// <param name="Radius">As it fits between the neighbours.</param>
/// <param name="Setback">How far from the corner the arc leaves the edges.</param>
/// <param name="Turn">In radians.</param>
/// <param name="Chords">How many follow the arc.</param>
/// <param name="IsShrunk">Whether the radius that was asked for did not fit.</param>
internal readonly record struct Fillet(
    Vector3d Corner,
    Vector3d Along,
    Vector3d Inward,
    double Radius,
    double Setback,
    double Turn,
    int Chords,
    bool IsShrunk
)
{
    public static Fillet Sharp(Vector3d corner) => default(Fillet) with { Corner = corner };

    /// <summary>The point at an angle from zero to <see cref="Turn"/>.</summary>
    public Vector3d PointAt(double angle)
    {
        (double sin, double cos) = Math.SinCos(angle);
        return Corner + (Along * ((Radius * sin) - Setback)) + (Inward * (Radius * (1 - cos)));
    }
}
