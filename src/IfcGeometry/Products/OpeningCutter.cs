using IfcCodegen.Core;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Geometry.Products;

/// <summary>Gathers the openings of one element, and cuts them out of its items.</summary>
internal sealed class OpeningCutter(ModelGeometry geometry, ItemMesher items, ShapeContext context)
{
    /// <summary>The most triangles in the openings of one product.</summary>
    public const int MaxTriangles = 2_000_000;

    /// <summary>In the element's frame.</summary>
    private readonly List<Cutter> _cutters = [];
    private long _triangles;

    /// <summary>Adds the openings of an element and of the wholes that it is a part of.</summary>
    public void AddOpeningsOf(IfcElement element, in Transform3d placement)
    {
        try
        {
            IfcElement? host = element;
            for (int depth = 0; host is not null && depth < ShapeContext.MaxNesting; depth++)
            {
                IReadOnlyList<IfcRelVoidsElement> voidings = host.HasOpenings;
                for (int i = 0; i < voidings.Count; i++)
                {
                    AddOpening(voidings[i], placement);
                }

                IfcElement? whole = WholeOf(host);
                bool closesCycle = whole == element;
                host = closesCycle ? null : whole;
            }
        }
        catch (StepAttributeException exception)
        {
            context.Report(element, exception, "Openings of its whole are not cut.");
        }
    }

    /// <summary>An item without the openings. It is the same object where none of them reaches it.</summary>
    public MeshedItem Cut(MeshedItem item, in PlacedItem placed)
    {
        if (_cutters.Count == 0)
        {
            return item;
        }

        List<Cutter> cutters = CuttersIn(placed.Transform, item.Solid);
        return item.With(Subtraction.Apply(item.Solid, placed.Item, cutters, context));
    }

    private static IfcElement? WholeOf(IfcElement part)
    {
        IReadOnlyList<IfcRelAggregates> aggregations = part.Decomposes;
        return aggregations.Count > 0 ? aggregations[0].RelatingObject as IfcElement : null;
    }

    /// <summary>The cutters in the frame of an item. Those that would have to be moved in vain are left out.</summary>
    private List<Cutter> CuttersIn(in Transform3d frame, Solid host)
    {
        if (frame == Transform3d.Identity)
        {
            return _cutters;
        }

        Transform3d inverse = frame.Inverse();
        Bounds3d box = host.BoundsAfter(frame);
        List<Cutter> moved = [];
        foreach (Cutter cutter in _cutters)
        {
            if (cutter.Solid.Bounds.Overlaps(box))
            {
                moved.Add(new Cutter(cutter.Source, cutter.Solid.Transformed(inverse)));
            }
        }

        return moved;
    }

    private void AddOpening(IfcRelVoidsElement voiding, in Transform3d hostPlacement)
    {
        try
        {
            IfcFeatureElementSubtraction opening = voiding.RelatedOpeningElement;
            Transform3d inHost = hostPlacement.Inverse() * geometry.PlacementOf(opening, context);
            AddItemsOf(opening, inHost);
        }
        catch (Exception exception) when (ProblemLog.IsLocal(exception))
        {
            context.Report(voiding, exception, "The opening is not cut.");
        }
    }

    private void AddItemsOf(IfcFeatureElementSubtraction opening, in Transform3d inHost)
    {
        int cuttersBefore = _cutters.Count;
        foreach (PlacedItem placed in items.ItemsOf(RepresentationChoice.CutterOf(opening), readsColours: false))
        {
            MeshedItem item = items.Read(placed);
            if (item.Solid.IsEmpty)
            {
                continue;
            }

            _triangles += item.EstimatedTriangles;
            if (_triangles > MaxTriangles)
            {
                _cutters.RemoveRange(cuttersBefore, _cutters.Count - cuttersBefore);
                throw new GeometryException(
                    FormattableString.Invariant(
                        $"With it the openings of one element have more than {MaxTriangles:N0} triangles."
                    ),
                    opening
                );
            }

            // The tags of the opening's faces would name colours in the host's palette.
            Solid moved = item.Solid.Transformed(inHost * placed.Transform);
            _cutters.Add(new Cutter(opening, item.Palette is null ? moved : moved.WithoutTags()));
        }
    }
}
