using IfcCodegen.Core;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Geometry.Products;

/// <summary>
/// What the products of one model share, between threads too: units, options, placements and mapped items.
/// </summary>
internal sealed class ModelGeometry
{
    /// <summary>The size of a usual record, for models that were built in memory and have no text.</summary>
    private const int BytesPerInstance = 60;

    private readonly CurveCache _curves = new();
    private readonly Exporter _exporter;
    private readonly PlacementCache _placements = new();
    private readonly double _metres;
    private readonly double _radians;

    public ModelGeometry(StepModel model, MeshOptions options)
    {
        Model = model;
        Options = options;
        Limits = options.LimitsFor(Math.Max(model.SourceLength, (long)model.Count * BytesPerInstance));
        _exporter = Exporter.Of(model);
        try
        {
            ProjectUnits units = model.GetUnits();
            _metres = units.Metres;
            _radians = units.Radians;
        }
        catch (Exception exception)
            when (exception is StepAttributeException or (InvalidOperationException and not ObjectDisposedException))
        {
            throw new GeometryException(
                $"No shape has a size without the project's units. {exception.Message}",
                null,
                exception
            );
        }
    }

    /// <summary>The core view.</summary>
    public StepModel Model { get; }

    public MeshOptions Options { get; }

    public ModelLimits Limits { get; }

    public ItemCache SharedItems { get; } = new();

    public OpeningCache SharedOpenings { get; } = new();

    public ShapeContext NewContext(ModelBudget budget, CancellationToken cancellation) =>
        new(_metres, _radians, Options.ToleranceFor(_metres), cancellation)
        {
            Curves = _curves,
            Placements = _placements,
            Work = new WorkMeter(budget, cancellation),
            MayGuess = !Options.Strict,
            Exporter = _exporter,
        };

    /// <summary>From a product's frame to world coordinates, in the file's units.</summary>
    public Transform3d PlacementOf(IfcProduct product, ShapeContext context) => Read(product.ObjectPlacement, context);

    public Transform3d Read(IfcObjectPlacement? placement, ShapeContext context) =>
        placement is null ? Transform3d.Identity : _placements.Read(placement, context);
}
