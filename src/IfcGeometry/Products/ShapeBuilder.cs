using IfcCodegen.Core;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Geometry.Products;

/// <summary>Builds one shape: finds its items, has them read and cut, and places the result in metres.</summary>
internal sealed class ShapeBuilder
{
    /// <summary>The most triangles in one product, counting every use of a mapped item.</summary>
    public const int MaxTriangles = 50_000_000;

    private readonly ModelGeometry _geometry;
    private readonly ModelBudget _budget;
    private readonly ShapeContext _context;
    private readonly ItemMesher _items;

    public ShapeBuilder(ModelGeometry geometry, ModelBudget budget, CancellationToken cancellation)
    {
        _geometry = geometry;
        _budget = budget;
        _context = geometry.NewContext(budget, cancellation);
        _items = new ItemMesher(geometry, _context);
    }

    private MeshOptions Options => _geometry.Options;

    /// <param name="instance">A product, a representation or an item.</param>
    public Shape Build(StepEntity instance)
    {
        _context.Cancellation.ThrowIfCancellationRequested();
        Transform3d placement = Transform3d.Identity;
        ShapePart[] parts = [];
        ShapeCurve[] curves = [];
        try
        {
            var product = instance as IfcProduct;
            IReadOnlyList<StepEntity> sources = product is null ? [instance] : RepresentationChoice.BodyOf(product);
            List<PlacedItem> items = _items.ItemsOf(sources, Options.IncludeColours);

            // A product with nothing to show has no problem, even if its placement is broken.
            if (product is not null && (items.Count > 0 || Options.IncludeCurves))
            {
                placement = _geometry.PlacementOf(product, _context);
            }

            if (items.Count > 0)
            {
                parts = PartsOf(items, product, placement);
            }

            if (Options.IncludeCurves)
            {
                curves = new CurveCollector(_context, placement).Collect(instance);
            }
        }
        catch (Exception exception) when (ProblemLog.IsLocal(exception))
        {
            _context.Report(instance, exception);
        }

        _context.Work.Settle();
        Remarks remarks = _context.TakeSince(mark: default, instance);
        return new Shape(instance, InMetres(placement), parts, curves, remarks, _geometry.Limits.MaxOutputBytes);
    }

    private Transform3d InMetres(in Transform3d transform)
    {
        Vector3d origin = transform.Origin * _context.Metres;
        return transform with { Origin = origin };
    }

    private ShapePart[] PartsOf(List<PlacedItem> items, IfcProduct? product, in Transform3d placement)
    {
        using var openings = new OpeningCutter(_geometry, _items, _context);
        if (product is IfcElement host && Options.SubtractOpenings)
        {
            openings.AddOpeningsOf(host, placement, items.Count);
        }

        Colour? material = MaterialColourFor(items, product);
        var parts = new List<ShapePart>(items.Count);
        long triangles = 0;
        bool isCutAway = false;
        foreach (PlacedItem placed in items)
        {
            try
            {
                MeshedItem whole = _items.Read(placed);
                MeshedItem cut = openings.Cut(whole, placed);
                if (cut.Solid.IsEmpty)
                {
                    isCutAway |= !whole.Solid.IsEmpty;
                    continue;
                }

                Mesh mesh = cut.ToMesh(_context.Work);
                triangles += mesh.TriangleCount;
                if (triangles > MaxTriangles)
                {
                    ReportTooManyTriangles(product ?? (StepEntity)placed.Item);
                    break;
                }

                Transform3d toWorld = InMetres(placement * placed.Transform);
                mesh.CheckReachAfter(toWorld);
                _budget.SpendTriangles(mesh.TriangleCount);
                parts.Add(new ShapePart(placed.Item, mesh, toWorld, placed.Colour ?? material));
            }
            catch (Exception exception) when (ProblemLog.IsLocal(exception))
            {
                _context.Report(placed.Item, exception);
            }
        }

        if (isCutAway && parts.Count == 0)
        {
            _context.Report(product!, "Its openings leave nothing of it.");
        }

        return [.. parts];
    }

    private void ReportTooManyTriangles(StepEntity instance) =>
        _context.Report(
            instance,
            FormattableString.Invariant($"It has more than {MaxTriangles:N0} triangles. The rest are left out.")
        );

    /// <summary>The colour of the product's material, which is read only if an item has none of its own.</summary>
    private Colour? MaterialColourFor(List<PlacedItem> items, IfcProduct? product)
    {
        bool isNeeded = Options.IncludeColours && items.Exists(item => item.Colour is null);
        if (product is null || !isNeeded)
        {
            return null;
        }

        try
        {
            return StyleReader.MaterialColourOf(product);
        }
        catch (StepAttributeException exception)
        {
            _context.Report(product, exception, "The material's colour is left out.");
            return null;
        }
    }
}
