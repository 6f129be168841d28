namespace IfcCodegen.Geometry;

/// <summary>How closely straight pieces follow a curved shape. Lengths are in the units of the shape.</summary>
/// <param name="Deflection">The farthest that a chord may lie from its curve.</param>
/// <param name="Angle">The most that a curve may turn along one chord, in radians.</param>
/// <param name="Coincidence">The distance within which two points are one.</param>
internal readonly record struct Tolerance(double Deflection, double Angle, double Coincidence)
{
    /// <summary>The most chords for one arc, whatever its radius.</summary>
    public const int MostChords = 4096;

    /// <summary>For a search, which needs pieces that turn little, however far they lie from their chords.</summary>
    public static Tolerance ByTurning => new(double.PositiveInfinity, Math.PI / 16, 0);

    public int ChordsForArc(double radius, double sweep)
    {
        double step =
            Deflection < Math.Abs(radius) ? Math.Min(Angle, 2 * Math.Acos(1 - (Deflection / Math.Abs(radius)))) : Angle;

        // The slack keeps a sweep that is a whole number of steps from gaining a chord through rounding.
        return (int)Math.Clamp(Math.Ceiling((Math.Abs(sweep) / step) - 1e-9), 1, MostChords);
    }
}
