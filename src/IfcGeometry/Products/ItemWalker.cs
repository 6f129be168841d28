using IfcCodegen.Core;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Geometry.Products;

/// <summary>Flattens mapped items and sets into the items of one kind that they hold.</summary>
internal sealed class ItemWalker(ShapeContext context, ItemKind wanted, bool readsColours)
{
    /// <summary>The most items that the maps of one product unfold into. Nested maps can stand for billions.</summary>
    public const int MaxMappedItems = 100_000;

    /// <summary>The range of the factor by which a mapped item may change volumes: 10¹² along each axis.</summary>
    private const double MinVolumeScale = 1e-36;
    private const double MaxVolumeScale = 1e36;

    /// <summary>The work of reading and multiplying the transforms of a mapped item.</summary>
    private const int StepsPerMappedItem = 100;

    private int _mappedItems;

    public List<PlacedItem> Found { get; } = [];

    /// <summary>Adds a representation's items, or a single one.</summary>
    public void Add(StepEntity source)
    {
        try
        {
            if (source is IfcRepresentation representation)
            {
                AddAll(representation, representation.Items, Transform3d.Identity, inherited: null, maps: null);
            }
            else
            {
                AddAll(source, [(IfcRepresentationItem)source], Transform3d.Identity, inherited: null, maps: null);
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
        for (int i = 0; i < items.Count; i++)
        {
            bool hasRoom = maps is null || TryCountMappedItem(maps);
            if (!hasRoom)
            {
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

    /// <summary>False once the limit is passed, which is reported the first time.</summary>
    private bool TryCountMappedItem(MapChain maps)
    {
        if (_mappedItems > MaxMappedItems)
        {
            return false;
        }

        context.Work.Charge(StepsPerMappedItem);
        _mappedItems++;
        if (_mappedItems <= MaxMappedItems)
        {
            return true;
        }

        context.Report(
            maps.Outermost,
            FormattableString.Invariant(
                $"Mapped items unfold into more than {MaxMappedItems:N0} items. The rest are left out."
            )
        );
        return false;
    }

    private void AddOne(IfcRepresentationItem item, in Transform3d transform, Colour? inherited, MapChain? maps)
    {
        using ShapeContext.Nesting nesting = context.Enter(item);
        switch (item)
        {
            case IfcMappedItem mapped:
                AddMapped(mapped, transform, inherited, maps);
                break;
            case IfcGeometricSet set:
                AddAll(set, set.Elements, transform, ColourOf(item) ?? inherited, maps);
                break;
            case IfcAnnotationSurface annotation:
                AddAll(annotation, [annotation.Item], transform, ColourOf(item) ?? inherited, maps);
                break;
            default:
                if (ItemKinds.Of(item) == wanted)
                {
                    Found.Add(new PlacedItem(item, transform, ColourOf(item) ?? inherited, IsShared: maps is not null));
                }

                break;
        }
    }

    private void AddMapped(IfcMappedItem mapped, in Transform3d transform, Colour? inherited, MapChain? maps)
    {
        IfcRepresentationMap map = mapped.MappingSource;
        if (maps is not null && maps.Holds(mapped))
        {
            throw new GeometryException("It maps a representation that holds it.", mapped);
        }

        Transform3d target = PlacementReader.Read(mapped.MappingTarget, context);
        Transform3d origin = PlacementReader.Read(map.MappingOrigin, context);
        Transform3d placed = transform * target * origin;
        if (Math.Abs(placed.Determinant) is not (> MinVolumeScale and < MaxVolumeScale))
        {
            throw new GeometryException("It scales its shape to nothing, or beyond all measure.", mapped);
        }

        IfcRepresentation contents = map.MappedRepresentation;
        AddAll(contents, contents.Items, placed, ColourOf(mapped) ?? inherited, new MapChain(mapped, maps));
    }

    private Colour? ColourOf(IfcRepresentationItem item)
    {
        if (!readsColours)
        {
            return null;
        }

        try
        {
            return StyleReader.ColourOfItemOrOperand(item, context);
        }
        catch (StepAttributeException exception)
        {
            context.Report(item, exception, "The colour is left out.");
            return null;
        }
    }

    /// <summary>The mapped items that lead to an item, innermost first.</summary>
    private sealed record MapChain(IfcMappedItem Item, MapChain? Outer)
    {
        public IfcMappedItem Outermost => Outer?.Outermost ?? Item;

        public bool Holds(IfcMappedItem item) => Item == item || Outer?.Holds(item) == true;
    }
}
