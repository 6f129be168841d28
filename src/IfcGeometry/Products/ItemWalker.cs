using IfcCodegen.Core;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Geometry.Products;

/// <summary>An item that holds no others, as one product uses it.</summary>
/// <param name="Item">The item.</param>
/// <param name="Transform">From its representation to the product's frame, in the file's units.</param>
/// <param name="Colour">Its own, or that of the nearest item around it.</param>
/// <param name="IsShared">Whether it lies in a representation map.</param>
internal readonly record struct PlacedItem(
    IfcRepresentationItem Item,
    Transform3d Transform,
    Colour? Colour,
    bool IsShared
);

/// <summary>Flattens mapped items and sets into the items of one kind that they hold.</summary>
internal sealed class ItemWalker(ShapeContext context, ItemKind wanted, bool readsColours)
{
    /// <summary>The most uses of mapped items' contents in one product. A few lines of nested maps can stand for billions.</summary>
    public const int MostMappedItems = 100_000;

    private int _mappedItems;

    public List<PlacedItem> Found { get; } = [];

    /// <summary>Adds a representation's items, or a single one.</summary>
    public void Add(StepEntity source)
    {
        try
        {
            if (source is IfcRepresentation representation)
            {
                AddAll(representation, representation.Items, Transform3d.Identity, null, null);
            }
            else
            {
                AddAll(source, [(IfcRepresentationItem)source], Transform3d.Identity, null, null);
            }
        }
        catch (StepAttributeException exception)
        {
            context.Report(source, exception);
        }
    }

    private void AddAll<T>(
        StepEntity owner,
        IList<T> items,
        in Transform3d transform,
        Colour? inherited,
        MapChain? maps
    )
        where T : class
    {
        for (int i = 0; i < items.Count && (maps is null || _mappedItems <= MostMappedItems); i++)
        {
            if (maps is not null && ++_mappedItems > MostMappedItems)
            {
                context.Report(
                    maps.Outermost,
                    FormattableString.Invariant(
                        $"Mapped items unfold into more than {MostMappedItems:N0} items. The rest are left out."
                    )
                );
                return;
            }

            IfcRepresentationItem? item = null;
            try
            {
                item = (IfcRepresentationItem)(object)items[i];
                AddOne(item, transform, inherited, maps);
            }
            catch (Exception exception) when (ProblemLog.IsLocal(exception))
            {
                context.Report(item ?? owner, exception);
            }
        }
    }

    private void AddOne(IfcRepresentationItem item, in Transform3d transform, Colour? inherited, MapChain? maps)
    {
        using ShapeContext.Nesting nesting = context.Enter(item);
        switch (item)
        {
            case IfcMappedItem mapped:
                IfcRepresentationMap map = mapped.MappingSource;
                if (maps?.Holds(mapped) == true)
                {
                    throw new GeometryException("It maps a representation that holds it.", mapped);
                }

                Transform3d placed =
                    transform
                    * PlacementReader.Read(mapped.MappingTarget, context)
                    * PlacementReader.Read(map.MappingOrigin, context);
                if (Math.Abs(placed.Determinant) is not (> 1e-36 and < 1e36))
                {
                    throw new GeometryException("It scales its shape to nothing, or beyond all measure.", mapped);
                }

                AddAll(
                    map.MappedRepresentation,
                    map.MappedRepresentation.Items,
                    placed,
                    ColourOf(item) ?? inherited,
                    new MapChain(mapped, maps)
                );
                break;
            case IfcGeometricSet set:
                AddAll(set, set.Elements, transform, ColourOf(item) ?? inherited, maps);
                break;
            case IfcAnnotationSurface annotation:
                AddAll(annotation, [annotation.Item], transform, ColourOf(item) ?? inherited, maps);
                break;
            case var _ when ItemKinds.Of(item) == wanted:
                Found.Add(new PlacedItem(item, transform, ColourOf(item) ?? inherited, IsShared: maps is not null));
                break;
        }
    }

    // Exporters often style the solid that is cut, and not the result.
    private Colour? ColourOf(IfcRepresentationItem item)
    {
        try
        {
            IfcRepresentationItem? current = readsColours ? item : null;
            for (int depth = 0; current is not null && depth < ShapeContext.DeepestNesting; depth++)
            {
                if (StyleReader.ColourOf(current) is { } colour)
                {
                    return colour;
                }

                current =
                    (
                        (current as IfcBooleanResult)?.FirstOperand
                        ?? (object?)(current as IfcCsgSolid)?.TreeRootExpression
                    ) as IfcRepresentationItem;
            }
        }
        catch (StepAttributeException exception)
        {
            context.Report(item, exception, "The colour is left out.");
        }

        return null;
    }

    /// <summary>The mapped items that lead to an item, innermost first.</summary>
    private sealed record MapChain(IfcMappedItem Item, MapChain? Outer)
    {
        public IfcMappedItem Outermost => Outer?.Outermost ?? Item;

        public bool Holds(IfcMappedItem item) => ReferenceEquals(Item, item) || Outer?.Holds(item) == true;
    }
}
