namespace IfcCodegen.Geometry;

/// <summary>What is meshed, and how finely.</summary>
public sealed record MeshOptions
{
    private const double CoincidenceInMetres = 1e-5;
    private const double NormalDeflectionInMetres = 0.005;
    private const double FineDeflectionInMetres = 0.001;
    private const double NormalChordAngle = Math.PI / 12;
    private const double FineChordAngle = Math.PI / 48;

    /// <summary>How closely triangles follow curved shapes.</summary>
    public MeshQuality Quality { get; init; }

    /// <summary>
    /// Whether a whole model's shapes include its spaces and spatial zones, which would hide the rooms' contents.
    /// </summary>
    public bool IncludeSpaces { get; init; }

    /// <summary>Whether a whole model's shapes include the openings themselves.</summary>
    public bool IncludeOpenings { get; init; }

    /// <summary>
    /// Whether <see cref="Shape.Curves"/> is filled with axes, footprints, grid lines and other curves.
    /// </summary>
    public bool IncludeCurves { get; init; }

    /// <summary>Whether styles are read. The default is true; quantities come faster without them.</summary>
    public bool IncludeColours { get; init; } = true;

    /// <summary>Whether openings are cut out of their hosts. The default is true; false gives gross shapes.</summary>
    public bool SubtractOpenings { get; init; } = true;

    /// <summary>
    /// Told the part of a whole model that is done, from 0 to 1, on the thread that takes the shapes.
    /// </summary>
    public IProgress<double>? Progress { get; init; }

    internal Tolerance ToleranceFor(double metres) =>
        Quality == MeshQuality.Fine
            ? new Tolerance(FineDeflectionInMetres / metres, FineChordAngle, CoincidenceInMetres / metres)
            : new Tolerance(NormalDeflectionInMetres / metres, NormalChordAngle, CoincidenceInMetres / metres);
}
