namespace IfcCodegen.Geometry;

/// <summary>What is meshed, and how finely.</summary>
public sealed record MeshOptions
{
    private const double CoincidenceInMetres = 1e-5;
    private const double NormalDeflectionInMetres = 0.005;
    private const double FineDeflectionInMetres = 0.001;
    private const double NormalChordAngle = Math.PI / 12;
    private const double FineChordAngle = Math.PI / 48;

    /// <summary>About the longest time that a timer can wait.</summary>
    private static readonly TimeSpan MaxTimeout = TimeSpan.FromDays(49);

    private readonly long? _maxTriangles;
    private readonly long? _maxWork;
    private readonly long? _maxOutputBytes;
    private readonly TimeSpan? _timeout;

    /// <summary>How closely triangles follow curved shapes.</summary>
    public MeshQuality Quality { get; init; }

    /// <summary>
    /// Whether a whole model's shapes include its spaces and spatial zones, which would hide the rooms' contents.
    /// </summary>
    public bool IncludeSpaces { get; init; }

    /// <summary>
    /// Whether a whole model's shapes include the openings themselves, and the projections apart from their hosts.
    /// </summary>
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

    /// <summary>
    /// Whether the file is read by the letter of the specification. By default, known habits of exporters are read as
    /// they were meant, and each such guess is among <see cref="Shape.Notes"/>.
    /// </summary>
    public bool Strict { get; init; }

    /// <summary>
    /// The most triangles in all shapes of one call, counting each use of a mapped item. The default, null, is 100
    /// million and 100 more for each byte of the file.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not positive.</exception>
    public long? MaxTriangles
    {
        get => _maxTriangles;
        init => _maxTriangles = Positive(value);
    }

    /// <summary>
    /// The most steps of work in one call. Making a triangle takes 30, and a core does very roughly 100 million in a
    /// second. The default, null, is 300 million and 5,000 more for each byte of the file.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not positive.</exception>
    public long? MaxWork
    {
        get => _maxWork;
        init => _maxWork = Positive(value);
    }

    /// <summary>
    /// The most bytes that one export of the shapes may write. The default, null, is 100 million and 4,000 more for
    /// each byte of the file.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not positive.</exception>
    public long? MaxOutputBytes
    {
        get => _maxOutputBytes;
        init => _maxOutputBytes = Positive(value);
    }

    /// <summary>
    /// The longest that one call may take. For a whole model it runs from the start of the loop over the shapes to the
    /// last of them. The default, null, is no limit.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not positive, or more than 49 days.</exception>
    public TimeSpan? Timeout
    {
        get => _timeout;
        init
        {
            if (value <= TimeSpan.Zero || value > MaxTimeout)
            {
                throw new ArgumentOutOfRangeException(
                    nameof(value),
                    value,
                    "A time-out is positive, and at most 49 days."
                );
            }

            _timeout = value;
        }
    }

    internal ModelLimits LimitsFor(long fileBytes)
    {
        ModelLimits usual = ModelLimits.ForFileOf(fileBytes);
        return new ModelLimits(
            MaxTriangles ?? usual.MaxTriangles,
            MaxWork ?? usual.MaxWork,
            MaxOutputBytes ?? usual.MaxOutputBytes,
            Timeout
        );
    }

    internal Tolerance ToleranceFor(double metres) =>
        Quality == MeshQuality.Fine
            ? new Tolerance(FineDeflectionInMetres / metres, FineChordAngle, CoincidenceInMetres / metres)
            : new Tolerance(NormalDeflectionInMetres / metres, NormalChordAngle, CoincidenceInMetres / metres);

    private static long? Positive(long? value)
    {
        if (value <= 0)
        {
            throw new ArgumentOutOfRangeException(nameof(value), value, "A budget must be positive.");
        }

        return value;
    }
}
