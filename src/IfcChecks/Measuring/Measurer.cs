using IfcCodegen.Core;
using IfcCodegen.Geometry;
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
    private ShapeContext? _reading;
    private FaceMeshes? _meshes;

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
