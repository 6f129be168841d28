namespace IfcCodegen.Geometry;

/// <summary>How closely straight pieces follow a curved shape. Lengths are in the units of the shape.</summary>
/// <param name="Deflection">The farthest that a chord may lie from its curve.</param>
/// <param name="Angle">The most that a curve may turn along one chord, in radians.</param>
/// <param name="Coincidence">The distance within which two points are one.</param>
internal readonly record struct Tolerance(double Deflection, double Angle, double Coincidence)
{
    /// <summary>The most chords for one arc, whatever its radius.</summary>
    public const int MaxChords = 4096;

    /// <summary>For a search, which needs pieces that turn little, however far they lie from their chords.</summary>
    public static Tolerance ByTurning => new(double.PositiveInfinity, Math.PI / 16, 0);

    /// <summary>How many equal chords follow an arc closely enough. The sweep is in radians.</summary>
    public int ChordsForArc(double radius, double sweep)
    {
        double step = Angle;
        if (Deflection < Math.Abs(radius))
        {
            double stepAtDeflection = 2 * Math.Acos(1 - (Deflection / Math.Abs(radius)));
            step = Math.Min(Angle, stepAtDeflection);
        }

        double chords = Math.Ceiling((Math.Abs(sweep) / step) - Epsilon.Threshold);
        return (int)Math.Clamp(chords, 1, MaxChords);
    }
}
