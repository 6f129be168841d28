using IfcCodegen.Core;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Geometry.Products;

/// <summary>Reads the openings of one element.</summary>
internal sealed class OpeningReader(ModelGeometry geometry, ShapeContext context)
{
    /// <summary>The most triangles in the openings of one element.</summary>
    public const int MaxTriangles = 2_000_000;

    private readonly ItemMesher _items = new(geometry, context);
    private readonly List<OpeningSolid> _solids = [];
    private long _triangles;

    /// <summary>The remarks go into the set, and not to the context.</summary>
    public OpeningSet Read(StepEntity host, IReadOnlyList<IfcRelVoidsElement> voidings, int expectedQueries)
    {
        RemarkMark mark = context.Mark();
        for (int i = 0; i < voidings.Count; i++)
        {
            try
            {
                Add(voidings[i].RelatedOpeningElement);
            }
            catch (Exception exception) when (ProblemLog.IsLocal(exception))
            {
                context.Report(voidings[i], exception, "The opening is not cut.");
            }
        }

        return new OpeningSet(_solids, context.TakeSince(mark, host), expectedQueries);
    }

    private void Add(IfcFeatureElementSubtraction opening)
    {
        Transform3d placement = geometry.PlacementOf(opening, context);
        List<PlacedItem> items = _items.ItemsOf(RepresentationChoice.SolidsOf(opening, context), readsColours: false);
        int solidsBefore = _solids.Count;

        // Nested maps can put one item in one place any number of times, and each copy would take a pass of its own.
        foreach (PlacedItem placed in items.Count > 1 ? items.Distinct() : items)
        {
            MeshedItem item = _items.ReadWithoutRemarks(placed);
            if (item.Solid.IsEmpty)
            {
                _items.Repeat(item.Remarks);
                continue;
            }

            _triangles += item.EstimatedTriangles;
            if (_triangles > MaxTriangles)
            {
                _solids.RemoveRange(solidsBefore, _solids.Count - solidsBefore);
                throw new GeometryException(
                    FormattableString.Invariant(
                        $"With it the openings of one element have more than {MaxTriangles:N0} triangles."
                    ),
                    opening
                );
            }

            _solids.Add(new OpeningSolid(opening, placement, placed, item));
        }
    }
}
