namespace IfcCodegen.Geometry;

/// <summary>How closely straight pieces follow a curved shape. Lengths are in the units of the shape.</summary>
/// <param name="Deflection">The farthest that a chord may lie from its curve.</param>
/// <param name="Angle">The most that a curve may turn along one chord, in radians.</param>
/// <param name="Coincidence">The distance within which two points are one.</param>
internal readonly record struct Tolerance(double Deflection, double Angle, double Coincidence)
{
    /// <summary>The most chords for one arc, whatever its radius.</summary>
    public const int MaxChords = 4096;

    /// <summary>A cut uses the precision only up to this share of its solid's thickness, lest that collapse.</summary>
    private const double MaxShareOfThickness = 0.25;

    /// <summary>
    /// How far apart the file's own rounding can leave faces that are meant to be flush. It counts only where it is
    /// more than the coincidence.
    /// </summary>
    public double Precision { get; init; }

    public bool HasCoarsePrecision => Precision > Coincidence;

    /// <summary>For a search, which needs pieces that turn little, however far they lie from their chords.</summary>
    public static Tolerance ByTurning => new(double.PositiveInfinity, Math.PI / 16, 0);

    /// <summary>The tolerance for a shape that is enlarged by a factor afterwards.</summary>
    public Tolerance BeforeScaling(double factor) =>
        new(Deflection / factor, Angle, Coincidence / factor) { Precision = Precision / factor };

    /// <summary>The distance within which faces are flush when a solid of some thickness is cut.</summary>
    public double CoincidenceForCutting(double thickness)
    {
        double allowed = Math.Min(Precision, thickness * MaxShareOfThickness);
        return allowed > Coincidence ? allowed : Coincidence;
    }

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
