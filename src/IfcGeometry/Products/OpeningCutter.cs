using IfcCodegen.Core;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Geometry.Products;

/// <summary>Gathers the openings of one element, and cuts them out of its items.</summary>
internal sealed class OpeningCutter(ModelGeometry geometry, ItemMesher items, ShapeContext context) : IDisposable
{
    private readonly List<OpeningSet> _sets = [];

    /// <summary>Those of the sets that are not in the model's cache.</summary>
    private readonly List<OpeningSet> _owned = [];
    private Transform3d _placement;

    /// <summary>Adds the openings of an element and of the wholes that it is a part of.</summary>
    /// <param name="element">The element.</param>
    /// <param name="placement">From its frame to world coordinates.</param>
    /// <param name="itemCount">How many items are going to be cut.</param>
    public void AddOpeningsOf(IfcElement element, in Transform3d placement, int itemCount)
    {
        _placement = placement;
        try
        {
            Read(element, element.HasOpenings, itemCount);
            IfcElement? whole = WholeOf(element);
            for (int depth = 1; whole is not null && whole != element && depth < ShapeContext.MaxNesting; depth++)
            {
                if (geometry.SharedOpenings.GetOrRead(whole, geometry, context) is { } shared)
                {
                    Add(shared);
                }
                else
                {
                    Read(whole, whole.HasOpenings, itemCount);
                }

                whole = WholeOf(whole);
            }
        }
        catch (StepAttributeException exception)
        {
            context.Report(element, exception, "Openings of its whole are not cut.");
        }
    }

    /// <summary>Adds the openings of a product of an unknown entity.</summary>
    public void AddOpeningsOf(UnknownProduct product, in Transform3d placement, int itemCount)
    {
        _placement = placement;
        Read(product.Instance, product.Voidings(), itemCount);
    }

    /// <summary>An item without the openings. It is the same object where none of them reaches it.</summary>
    public MeshedItem Cut(MeshedItem item, PlacedItem placed)
    {
        if (_sets.Count == 0 || item.Solid.IsEmpty)
        {
            return item;
        }

        Bounds3d box = item.Solid.Bounds.LooselyAfter(_placement * placed.Transform);
        List<OpeningSolid> near = [];
        foreach (OpeningSet set in _sets)
        {
            set.AddNear(box, near, context.Work);
        }

        if (near.Count == 0)
        {
            return item;
        }

        Transform3d worldToProduct = _placement.InverseOrRefuse("The placement of its product flattens space.");
        Transform3d worldToItem = placed.Transform.Inverse() * worldToProduct;
        var cutters = new List<Cutter>(near.Count);
        double precision = placed.Precision;
        foreach (OpeningSolid opening in near)
        {
            items.Repeat(opening.Item.Remarks);
            cutters.Add(CutterOf(opening, worldToItem));
            precision = Math.Max(precision, opening.Placed.Precision);
        }

        ItemTolerance tolerance = ItemTolerance.Of(placed) with { Precision = precision };
        return item.With(Subtraction.Apply(item.Solid, placed.Item, cutters, tolerance.ApplyTo(context)));
    }

    public void Dispose()
    {
        foreach (OpeningSet set in _owned)
        {
            set.Dispose();
        }
    }

    private static IfcElement? WholeOf(IfcElement part)
    {
        IReadOnlyList<IfcRelAggregates> aggregations = part.Decomposes;
        return aggregations.Count > 0 ? aggregations[0].RelatingObject as IfcElement : null;
    }

    private void Read(StepEntity host, IReadOnlyList<IfcRelVoidsElement> voidings, int itemCount)
    {
        if (voidings.Count == 0)
        {
            return;
        }

        OpeningSet set = new OpeningReader(geometry, context).Read(host, voidings, expectedQueries: itemCount);
        _owned.Add(set);
        Add(set);

        // An opening that is partly broken may miss its host for that very reason.
        foreach (OpeningSolid opening in set.Solids)
        {
            items.Repeat(opening.Item.Remarks);
        }
    }

    private void Add(OpeningSet set)
    {
        _sets.Add(set);
        items.Repeat(set.Remarks);
    }

    private Cutter CutterOf(OpeningSolid opening, in Transform3d worldToItem)
    {
        context.Work.Charge(opening.Item.EstimatedTriangles);
        Solid moved = opening.Item.Solid.Transformed(worldToItem * opening.Placement * opening.Placed.Transform);

        // The tags of the opening's faces would name colours in the host's palette.
        return new Cutter(opening.Opening, opening.Item.Palette is null ? moved : moved.WithoutTags());
    }
}
