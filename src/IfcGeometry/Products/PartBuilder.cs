using IfcCodegen.Core;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Geometry.Products;

/// <summary>
/// Makes the parts of one shape: reads its items, adds its projections, cuts its openings, and places them.
/// </summary>
internal sealed class PartBuilder : IDisposable
{
    /// <summary>The most triangles in one product, counting every use of a mapped item.</summary>
    public const int MaxTriangles = 50_000_000;

    /// <summary>The work of placing a mesh, and of adding it to a shape's measures.</summary>
    private const int StepsPerPart = 150;

    private readonly MeshOptions _options;
    private readonly ModelBudget _budget;
    private readonly ShapeContext _context;
    private readonly ItemMesher _items;
    private readonly ProjectionJoiner _projections;
    private readonly OpeningCutter _openings;
    private readonly Transform3d _placement;
    private readonly List<ShapePart> _parts = [];
    private Colour? _material;
    private long _triangles;
    private bool _isAnyCutAway;

    public PartBuilder(
        ModelGeometry geometry,
        ModelBudget budget,
        ShapeContext context,
        ItemMesher items,
        in Transform3d placement
    )
    {
        _options = geometry.Options;
        _budget = budget;
        _context = context;
        _items = items;
        _projections = new ProjectionJoiner(geometry, items, context);
        _openings = new OpeningCutter(geometry, items, context);
        _placement = placement;
    }

    private bool IsFull => _triangles > MaxTriangles;

    /// <param name="owner">The product, representation or item that the shape is of.</param>
    /// <param name="items">Its items.</param>
    public ShapePart[] Build(StepEntity owner, List<PlacedItem> items)
    {
        AddFeaturesOf(owner, items.Count);
        _material = MaterialColourFor(items, owner);
        foreach (PlacedItem placed in items)
        {
            Add(placed, projected: null);
        }

        foreach (ProjectedItem apart in _projections.Apart)
        {
            Add(apart.Placed, apart.Item);
        }

        if (IsFull)
        {
            _context.Report(
                owner,
                FormattableString.Invariant($"It has more than {MaxTriangles:N0} triangles. The rest are left out.")
            );
        }
        else if (_isAnyCutAway && _parts.Count == 0)
        {
            _context.Report(owner, "Its openings leave nothing of it.");
        }

        return [.. _parts];
    }

    public void Dispose() => _openings.Dispose();

    private void AddFeaturesOf(StepEntity owner, int itemCount)
    {
        if (owner is IfcElement element)
        {
            _projections.AddProjectionsOf(element, _placement);
            if (_options.SubtractOpenings)
            {
                _openings.AddOpeningsOf(element, _placement, itemCount);
            }
        }
        else if (_options.SubtractOpenings && UnknownProduct.Of(owner) is { } unknown)
        {
            _openings.AddOpeningsOf(unknown, _placement, itemCount);
        }
    }

    /// <param name="placed">The item.</param>
    /// <param name="projected">Its solid if it belongs to a projection, which has been read already.</param>
    private void Add(PlacedItem placed, MeshedItem? projected)
    {
        if (IsFull)
        {
            return;
        }

        try
        {
            MeshedItem whole = projected ?? _projections.Join(_items.Read(placed), placed);
            MeshedItem cut = _openings.Cut(whole, placed);
            if (cut.Solid.IsEmpty)
            {
                _isAnyCutAway |= !whole.Solid.IsEmpty;
            }
            else
            {
                Place(cut.ToMesh(_context.Work), placed);
            }
        }
        catch (Exception exception) when (ProblemLog.IsLocal(exception))
        {
            _context.Report(placed.Item, exception);
        }
    }

    private void Place(Mesh mesh, PlacedItem placed)
    {
        _triangles += mesh.TriangleCount;
        if (IsFull)
        {
            return;
        }

        Transform3d toWorld = (_placement * placed.Transform).WithOriginScaled(_context.Metres);
        mesh.CheckReachAfter(toWorld);
        if (!toWorld.HasInverse)
        {
            // Exports turn the normals by the inverse.
            throw new GeometryException("Its placement flattens space.");
        }

        _context.Work.Charge(StepsPerPart);
        _budget.SpendTriangles(mesh.TriangleCount);
        _parts.Add(new ShapePart(placed.Item, mesh, toWorld, placed.Colour ?? _material));
    }

    /// <summary>The colour of a product's material, which is read only if an item has none of its own.</summary>
    private Colour? MaterialColourFor(List<PlacedItem> items, StepEntity owner)
    {
        bool isNeeded = _options.IncludeColours && items.Exists(item => item.Colour is null);
        if (owner is not IfcProduct product || !isNeeded)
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
