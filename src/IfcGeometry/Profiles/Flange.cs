namespace IfcCodegen.Geometry.Profiles;

/// <summary>A flange, leg or web of a rolled section.</summary>
/// <param name="Width">From edge to edge of the section.</param>
/// <param name="Thickness">
/// Where it slopes, the thickness half way from the section's back or middle to the free edge.
/// </param>
/// <param name="FilletRadius">Where it meets the rest of the section.</param>
/// <param name="EdgeRadius">At the free edge.</param>
/// <param name="Slope">The angle by which it thins towards the free edge.</param>
internal readonly record struct Flange(
    double Width,
    double Thickness,
    double FilletRadius = 0,
    double EdgeRadius = 0,
    double Slope = 0
)
{
    /// <summary>The thickness at a distance beyond the place where it is stated, towards the free edge.</summary>
    public double ThicknessAt(double beyond) => Thickness - (beyond * Math.Tan(Slope));
}
