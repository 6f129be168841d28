using IfcCodegen.Core;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Geometry.Products;

/// <summary>Builds one shape: finds its body and its placement, and gathers its parts, curves and remarks.</summary>
internal sealed class ShapeBuilder
{
    private readonly ModelGeometry _geometry;
    private readonly ModelBudget _budget;
    private readonly ShapeContext _context;
    private readonly ItemMesher _items;
    private Transform3d _placement = Transform3d.Identity;
    private ShapePart[] _parts = [];
    private ShapeCurve[] _curves = [];

    public ShapeBuilder(ModelGeometry geometry, ModelBudget budget, CancellationToken cancellation)
    {
        _geometry = geometry;
        _budget = budget;
        _context = geometry.NewContext(budget, cancellation);
        _items = new ItemMesher(geometry, _context);
    }

    private MeshOptions Options => _geometry.Options;

    /// <param name="instance">A product, a representation or an item.</param>
    /// <param name="isInWholeModel">Whether a projection gives nothing, if its host's shape includes it.</param>
    public Shape Build(StepEntity instance, bool isInWholeModel)
    {
        _context.Cancellation.ThrowIfCancellationRequested();
        _geometry.Model.ReadTransiently(() => ReadOrReport(instance, isInWholeModel));
        _context.Work.Settle();
        Remarks remarks = _context.TakeSince(mark: default, instance);
        KeptInstances.Restore(_parts);
        KeptInstances.Restore(_curves);
        KeptInstances.Restore(remarks);
        Transform3d placement = _placement.WithOriginScaled(_context.Metres);
        return new Shape(instance, placement, _parts, _curves, remarks, _geometry.Limits.MaxOutputBytes);
    }

    private void ReadOrReport(StepEntity instance, bool isInWholeModel)
    {
        try
        {
            if (isInWholeModel && HostShowing(instance) is { } host)
            {
                _context.NoteOmission(instance, $"It is shown as a part of {host}.");
            }
            else
            {
                Read(instance);
            }
        }
        catch (Exception exception) when (ProblemLog.IsLocal(exception))
        {
            _context.Report(instance, exception);
        }
    }

    private IfcElement? HostShowing(StepEntity instance) =>
        instance is IfcFeatureElementAddition projection && !Options.IncludeOpenings
            ? ProjectionJoiner.HostOf(projection, _context)
            : null;

    private void Read(StepEntity instance)
    {
        if (instance is IfcProduct product)
        {
            ReadProduct(product, product.Representation, unknown: null);
        }
        else if (UnknownProduct.Of(instance) is { } unknown)
        {
            ReadUnknown(unknown);
        }
        else
        {
            ReadParts(instance, _items.ItemsOf([instance], Options.IncludeColours));
            ReadCurves(instance, shape: null);
        }
    }

    private void ReadUnknown(UnknownProduct product)
    {
        if (!_context.MayGuess)
        {
            _context.Report(product.Instance, "It has a shape, but its entity is unknown.");
            return;
        }

        IfcProductDefinitionShape shape = product.ReadShape();
        _context.NoteGuess(product.Instance, "Its entity is unknown. It has a shape, and is read as a product.");
        ReadProduct(product.Instance, shape, product);
    }

    private void ReadProduct(StepEntity product, IfcProductRepresentation? shape, UnknownProduct? unknown)
    {
        List<IfcRepresentation> body = RepresentationChoice.BodyOf(product, shape, _context);
        List<PlacedItem> items = _items.ItemsOf(body, Options.IncludeColours);
        if (items.Count == 0 && _context.Problems.Count == 0)
        {
            RepresentationChoice.NoteIfOmitted(product, shape, _context);
        }

        // A product with nothing to show has no problem, even if its placement is broken.
        if (items.Count > 0 || Options.IncludeCurves)
        {
            IfcObjectPlacement? placement = unknown is null
                ? ((IfcProduct)product).ObjectPlacement
                : unknown.ReadPlacement();
            _placement = _geometry.Read(placement, _context);
        }

        ReadParts(product, items);
        ReadCurves(product, shape);
    }

    private void ReadParts(StepEntity owner, List<PlacedItem> items)
    {
        if (items.Count > 0)
        {
            using var builder = new PartBuilder(_geometry, _budget, _context, _items, _placement);
            _parts = builder.Build(owner, items);
        }
    }

    private void ReadCurves(StepEntity owner, IfcProductRepresentation? shape)
    {
        if (Options.IncludeCurves)
        {
            _curves = new CurveCollector(_context, _placement).Collect(owner, shape);
        }
    }
}
