using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Products;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Measuring;

/// <summary>What one run of a rule needs to work out geometry. Lengths are in the project's unit.</summary>
internal sealed class Measurer(RuleContext context)
{
    // A curve is followed by chords that lie within ten precisions of it, as buildingSMART's rules have it.
    private const double DeflectionInPrecisions = 10;
    private const double MinDeflectionInMetres = 0.0001;
    private const double MaxDeflectionInMetres = 0.01;
    private const double MaxTurnOfChord = Math.PI / 4;

    private readonly HashSet<(StepEntity Instance, StepEntity? Part)> _reported = [];
    private readonly List<Chord> _chords = [];
    private readonly HashSet<string> _strictFailures = [];
    private ShapeContext? _reading;
    private ShapeContext? _strictReading;
    private FaceMeshes? _meshes;
    private object? _stateOfRule;

    public RuleContext Context => context;

    /// <summary>Ends a rule whose work is out of all proportion to the size of the file.</summary>
    public WorkMeter Work { get; } =
        new(new ModelBudget(ModelLimits.ForFileOf(context.Model.SourceLength)), context.CancellationToken);

    public FaceMeshes Meshes => _meshes ??= FaceMeshes.For(context, Reading);

    /// <summary>Reads curves as the mesher does. A fault that it sees past is for the rules on that curve.</summary>
    private ShapeContext Reading => _reading ??= CreateReading();

    public static string Format(double length) => Wording.Of($"{length:G3}");

    /// <summary>For reading curves and surfaces. Its coincidence is the precision of the instance.</summary>
    public ShapeContext ReadingFor(StepEntity instance)
    {
        double precision = context.GetPrecision(instance);
        double deflection = Math.Clamp(
            DeflectionInPrecisions * precision,
            MinDeflectionInMetres / Reading.Metres,
            MaxDeflectionInMetres / Reading.Metres
        );
        return Reading.ForRereading(new Tolerance(deflection, MaxTurnOfChord, precision));
    }

    /// <summary>
    /// Evaluates curves and placements by the letter of the specification, so that no guess hides a fault. Null if that
    /// fails, which makes the rule unevaluated once for each cause.
    /// </summary>
    public T? MeasureStrictly<T>(StepEntity subject, Func<ShapeContext, T> measure)
        where T : struct
    {
        string failure;
        try
        {
            _strictReading ??= CreateStrictReading();
            _strictReading.Problems.Clear();
            _strictReading.Notes.Clear();
            T result = measure(_strictReading);
            if (_strictReading.Problems.Count == 0)
            {
                return result;
            }

            failure = _strictReading.Problems[0].Message;
        }
        catch (GeometryException exception)
        {
            failure = exception.Message;
        }

        bool isFirst = _strictFailures.Add(failure);
        if (isFirst)
        {
            context.ReportUnevaluated(subject, context.CannotCheck(subject, failure));
        }

        return null;
    }

    /// <summary>Whether this rule works on shells, and a broken attribute keeps one of them from being read.</summary>
    public bool BreaksShell(StepAttributeException fault) => _meshes is not null && _meshes.BreaksShell(fault);

    /// <summary>The one object that a rule keeps from instance to instance. The rule itself has no state.</summary>
    public T OfThisRun<T>(Func<T> create)
        where T : class
    {
        _stateOfRule ??= create();
        return (T)_stateOfRule;
    }

    public Crossings CrossingsAt(double precision) => new(precision, precision * Reading.Metres, Work);

    /// <summary>A phrase on where a loop intersects itself, or null. One list serves a model's many loops.</summary>
    public string? FindCrossing(FaceMesh mesh, MeshLoop loop, double precision)
    {
        _chords.Clear();
        mesh.AddChords(loop, precision, _chords);
        return CrossingsAt(precision).InBoundary(_chords);
    }

    /// <summary>Reports an instance the first time only, as several shells or profiles may lead to it.</summary>
    /// <param name="instance">What the finding is about.</param>
    /// <param name="message">The finding.</param>
    /// <param name="part">The part at fault, if each part is to have a finding of its own.</param>
    public void ReportOnce(StepEntity instance, string message, StepEntity? part = null)
    {
        bool isFirst = _reported.Add((instance, part));
        if (isFirst)
        {
            context.Report(instance, message);
        }
    }

    private ShapeContext CreateStrictReading()
    {
        var geometry = new ModelGeometry(context.Model, new MeshOptions { Strict = true });
        return geometry.NewContext(new ModelBudget(geometry.Limits), context.CancellationToken);
    }

    private ShapeContext CreateReading()
    {
        (double metres, double radians) = ReadUnits();
        Tolerance tolerance = new MeshOptions().ToleranceFor(metres);
        return new ShapeContext(metres, radians, tolerance, context.CancellationToken) { Work = Work };
    }

    private (double Metres, double Radians) ReadUnits()
    {
        try
        {
            ProjectUnits units = context.Model.GetUnits();
            return (units.Metres, units.Radians);
        }
        catch (InvalidOperationException exception) when (exception is not ObjectDisposedException)
        {
            // Naming the project gives a rule one finding, however many instances it measures.
            IfcProject? project = context.Model.All<IfcProject>() is [var first, ..] ? first : null;
            throw new GeometryException(exception.Message, project, exception);
        }
    }
}
