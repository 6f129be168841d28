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
            int first = walker.Found.Count;
            walker.Add(sources[i]);
            if (sources[i] is IfcRepresentation representation && walker.Found.Count > first)
            {
                double precision = ItemTolerance.PrecisionOf(representation, context);
                for (int found = first; precision != 0 && found < walker.Found.Count; found++)
                {
                    walker.Found[found] = walker.Found[found] with { Precision = precision };
                }
            }
        }

        return walker.Found;
    }

    /// <summary>Reads an item. Its problems and notes go to every shape that uses it.</summary>
    public MeshedItem Read(PlacedItem placed)
    {
        MeshedItem item = ReadWithoutRemarks(placed);
        Repeat(item.Remarks);
        return item;
    }

    /// <summary>Reads an item, and leaves it to the caller to <see cref="Repeat"/> its remarks.</summary>
    public MeshedItem ReadWithoutRemarks(PlacedItem placed)
    {
        ItemTolerance tolerance = ItemTolerance.ForReading(placed);
        return placed.IsShared
            ? geometry.SharedItems.GetOrRead(placed.Item, tolerance, Read)
            : Read(placed.Item, tolerance);
    }

    /// <summary>Records remarks, unless this shape has them already.</summary>
    public void Repeat(Remarks remarks)
    {
        if (remarks.Count == 0)
        {
            return;
        }

        _repeated ??= [];
        bool isNew = _repeated.Add(remarks);
        if (isNew)
        {
            context.Repeat(remarks);
        }
    }

    private MeshedItem Read(IfcRepresentationItem item, ItemTolerance tolerance)
    {
        RemarkMark mark = context.Mark();
        FacePalette? palette = geometry.Options.IncludeColours ? new FacePalette() : null;
        Solid solid;
        try
        {
            solid = ItemReader.Read(item, tolerance.ApplyTo(context), palette);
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
