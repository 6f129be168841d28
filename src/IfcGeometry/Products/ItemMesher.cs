using IfcCodegen.Core;
using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Geometry.Products;

/// <summary>Reads the items of one shape. Those inside representation maps come from the model's cache.</summary>
internal sealed class ItemMesher(ModelGeometry geometry, ShapeContext context)
{
    /// <summary>What this shape has heard from cached items. It may use each of them thousands of times.</summary>
    private HashSet<Remarks>? _repeated;

    /// <summary>The solids and surfaces in some representations or items, with mapped items unfolded.</summary>
    public List<PlacedItem> ItemsOf(IReadOnlyList<StepEntity> sources, bool readsColours)
    {
        var walker = new ItemWalker(context, ItemKind.Meshed, readsColours);
        for (int i = 0; i < sources.Count; i++)
        {
            walker.Add(sources[i]);
        }

        return walker.Found;
    }

    /// <summary>Reads an item. Its problems and notes go to every shape that uses it.</summary>
    public MeshedItem Read(in PlacedItem placed)
    {
        MeshedItem item = placed.IsShared ? geometry.SharedItems.GetOrRead(placed.Item, Read) : Read(placed.Item);
        if (item.Remarks.Count > 0)
        {
            _repeated ??= [];
            bool isNew = _repeated.Add(item.Remarks);
            if (isNew)
            {
                context.Repeat(item.Remarks);
            }
        }

        return item;
    }

    private MeshedItem Read(IfcRepresentationItem item)
    {
        RemarkMark mark = context.Mark();
        FacePalette? palette = geometry.Options.IncludeColours ? new FacePalette() : null;
        Solid solid;
        try
        {
            solid = ItemReader.Read(item, context, palette);
        }
        catch (Exception exception) when (ProblemLog.IsLocal(exception))
        {
            context.Report(item, exception);
            solid = new Solid(new TriangleMesh());
        }

        if (solid.IsEmpty && context.Problems.Count == mark.Problems)
        {
            bool isBoolean = item is IfcBooleanResult or IfcCsgSolid;
            context.Report(item, isBoolean ? "Its operations leave nothing." : "It has no face with an area.");
        }

        FacePalette? usedPalette = palette is { IsEmpty: false } ? palette : null;
        return new MeshedItem(solid, context.Metres, usedPalette, context.TakeSince(mark, item));
    }
}
