using System.Runtime.CompilerServices;

namespace IfcCodegen.Geometry.Reading;

/// <summary>
/// What reading one product's shape needs, on one thread. Lengths stay in the file's units until the finished mesh is
/// placed; angles become radians as they are read. A shape that cannot be built throws <see cref="GeometryException"/>.
/// </summary>
/// <param name="Metres">The metres in the file's unit of length.</param>
/// <param name="Radians">The radians in the file's unit of plane angle.</param>
/// <param name="Tolerance">In the file's unit of length.</param>
/// <param name="Cancellation">
/// To be tested in every loop that can be long and does not charge <see cref="Work"/>.
/// </param>
internal sealed record ShapeContext(
    double Metres,
    double Radians,
    Tolerance Tolerance,
    CancellationToken Cancellation = default
)
{
    /// <summary>How deeply curves, profiles, surfaces and mapped items may be built on each other.</summary>
    public const int MaxNesting = 64;

    /// <summary>The work of reading an instance's attributes and placement.</summary>
    private const int StepsPerInstance = 30;

    private int _depth;
    private CurveCache? _curves;
    private PlacementCache? _placements;
    private WorkMeter? _work;

    /// <summary>To be charged by every loop whose length a file can blow up.</summary>
    public WorkMeter Work
    {
        get => _work ??= WorkMeter.Unlimited(Cancellation);
        init => _work = value;
    }

    /// <summary>
    /// False in strict mode, where a file is read by the letter of the specification. Test it before each guess, and
    /// record the guess with <see cref="NoteGuess"/>.
    /// </summary>
    public bool MayGuess { get; init; } = true;

    /// <summary>The program that wrote the file, for guesses that are its habit alone.</summary>
    public Exporter Exporter { get; init; } = Exporter.Unknown;

    /// <summary>The contexts of one model share a cache, so that an alignment is read once.</summary>
    public CurveCache Curves
    {
        get => _curves ??= new CurveCache();
        init => _curves = value;
    }

    /// <summary>The contexts of one model share a cache, so that a chain of placements is followed once.</summary>
    public PlacementCache Placements
    {
        get => _placements ??= new PlacementCache();
        init => _placements = value;
    }

    /// <summary>What was wrong with shapes that were built all the same.</summary>
    public List<GeometryException> Problems { get; } = [];

    /// <summary>The guesses and repairs. A cache keeps them with its value: see <see cref="RemarkLog"/>.</summary>
    public List<ShapeNote> Notes { get; } = [];

    public void Report(StepEntity instance, string cause) => Problems.Add(new GeometryException(cause, instance));

    /// <summary>Records that an instance was read against the letter of the specification.</summary>
    public void NoteGuess(StepEntity instance, string message) =>
        Notes.Add(new ShapeNote(instance, ShapeNoteKind.Guess, message));

    /// <summary>Records that a fault with only one sensible cure was mended. Strict mode makes repairs too.</summary>
    public void NoteRepair(StepEntity instance, string message) =>
        Notes.Add(new ShapeNote(instance, ShapeNoteKind.Repair, message));

    /// <summary>Records why a product shows nothing, although nothing is wrong with it.</summary>
    public void NoteOmission(StepEntity product, string message) =>
        Notes.Add(new ShapeNote(product, ShapeNoteKind.Omission, message));

    /// <summary>
    /// A context for reading something a second time, with another tolerance. It makes the same guesses and charges
    /// the same meter, but keeps its remarks to itself, since the first reading has recorded them.
    /// </summary>
    public ShapeContext ForRereading(Tolerance tolerance) =>
        new(Metres, Radians, tolerance, Cancellation)
        {
            Work = Work,
            MayGuess = MayGuess,
            Exporter = Exporter,
        };

    /// <summary>
    /// Counts a level of nesting until the result is disposed. Wrap it around the reading of anything that may refer to
    /// its own kind, so that a cycle ends in a problem and not in a stack overflow.
    /// </summary>
    public Nesting Enter(StepEntity instance)
    {
        Cancellation.ThrowIfCancellationRequested();
        Work.Charge(StepsPerInstance);
        if (_depth >= MaxNesting || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new GeometryException(
                $"It is built on itself, or on a chain of more than {MaxNesting} others.",
                instance
            );
        }

        _depth++;
        return new Nesting(this);
    }

    internal readonly struct Nesting(ShapeContext context) : IDisposable
    {
        public void Dispose() => context._depth--;
    }
}
