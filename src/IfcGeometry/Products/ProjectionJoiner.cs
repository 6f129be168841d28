using IfcCodegen.Core;
using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Geometry.Products;

/// <summary>One item of a projection, without the projection's own openings.</summary>
/// <param name="Placed">The item in the frame of the host.</param>
/// <param name="Item">Its solid.</param>
/// <param name="Box">The box around it in the frame of the host.</param>
internal sealed record ProjectedItem(PlacedItem Placed, MeshedItem Item, Bounds3d Box);

/// <summary>Gathers the projections of one element, and unites them with its items.</summary>
internal sealed class ProjectionJoiner(ModelGeometry geometry, ItemMesher items, ShapeContext context)
{
    private readonly List<ProjectedItem> _apart = [];

    /// <summary>What no item has taken in so far, because it meets none or is open.</summary>
    public IReadOnlyList<ProjectedItem> Apart => _apart;

    /// <summary>
    /// The element whose shape includes a projection. It is null where the projection has to be shown on its own: it
    /// has no host with a body, or no body itself.
    /// </summary>
    public static IfcElement? HostOf(IfcFeatureElementAddition projection, ShapeContext context)
    {
        IReadOnlyList<IfcRelProjectsElement> relationships = projection.ProjectsElements;
        if (relationships.Count == 0)
        {
            return null;
        }

        // Read late-bound, since a host that is missing or unknown leaves the projection whole.
        StepValue relating = relationships[0].GetValue(nameof(IfcRelProjectsElement.RelatingElement));
        if (relating.InstanceInCore() is not IfcElement host || !TakesProjections(host))
        {
            return null;
        }

        return HasSolids(host, context) && HasSolids(projection, context) ? host : null;
    }

    public void AddProjectionsOf(IfcElement host, in Transform3d placement)
    {
        IReadOnlyList<IfcRelProjectsElement> relationships = host.HasProjections;
        for (int i = 0; i < relationships.Count; i++)
        {
            try
            {
                IfcFeatureElementAddition projection = relationships[i].RelatedFeatureElement;
                if (HostOf(projection, context) == host)
                {
                    Add(projection, placement);
                }
            }
            catch (Exception exception) when (ProblemLog.IsLocal(exception))
            {
                context.Report(relationships[i], exception, "The projection is left out.");
            }
        }
    }

    /// <summary>An item with the projections that reach it. It is the same object where none does.</summary>
    public MeshedItem Join(MeshedItem item, PlacedItem placed)
    {
        if (_apart.Count == 0 || !IsClosed(item.Solid))
        {
            return item;
        }

        context.Work.Charge(_apart.Count);
        Bounds3d box = item.Solid.BoundsAfter(placed.Transform);
        double reach = Math.Max(context.Tolerance.Coincidence, placed.Precision);
        List<ProjectedItem> near = _apart.FindAll(other =>
            other.Box.Overlaps(box, reach) && IsClosed(other.Item.Solid)
        );
        if (near.Count == 0)
        {
            return item;
        }

        try
        {
            Solid united = Unite(item.Solid, placed, near);
            _apart.RemoveAll(near.ToHashSet().Contains);
            return item.With(united);
        }
        catch (Exception exception) when (ProblemLog.IsLocal(exception))
        {
            context.Report(placed.Item, exception, "Its projections are not united with it.");
            return item;
        }
    }

    // An opening or a projection is not shown for itself, so what projects from it would not be shown either.
    private static bool TakesProjections(IfcElement host) =>
        host is not (IfcFeatureElementAddition or IfcFeatureElementSubtraction);

    private static bool HasSolids(IfcProduct product, ShapeContext context) =>
        RepresentationChoice.SolidsOf(product, context).Exists(body => SolidSearch.MayHoldSolid(body, context));

    private bool IsClosed(Solid solid)
    {
        context.Work.ChargeTriangles(solid.EstimatedTriangles);
        return !solid.IsEmpty && (solid.Prism is not null || MeshMeasures.IsClosed(solid.Triangulated(context.Work)));
    }

    private Solid Unite(Solid host, PlacedItem placed, List<ProjectedItem> projections)
    {
        Transform3d toItem = placed.Transform.InverseOrRefuse("Its placement flattens space.");
        List<Cutter> added = [];
        foreach ((PlacedItem other, MeshedItem item, _) in projections)
        {
            // The tags of the projection's faces would name colours in the host's palette.
            Solid moved = item.Solid.Transformed(toItem * other.Transform);
            added.Add(new Cutter(other.Item, item.Palette is null ? moved : moved.WithoutTags()));
        }

        return SolidBooleans.Unite(host, added, ItemTolerance.Of(placed).ApplyTo(context));
    }

    private void Add(IfcFeatureElementAddition projection, in Transform3d hostPlacement)
    {
        Transform3d placement = geometry.PlacementOf(projection, context);
        Transform3d inHost = hostPlacement.InverseOrRefuse("The placement of its host flattens space.") * placement;
        List<IfcRepresentation> body = RepresentationChoice.SolidsOf(projection, context);
        List<PlacedItem> found = items.ItemsOf(body, geometry.Options.IncludeColours);
        using var openings = new OpeningCutter(geometry, items, context);
        if (geometry.Options.SubtractOpenings)
        {
            openings.AddOpeningsOf(projection, placement, found.Count);
        }

        foreach (PlacedItem placed in found)
        {
            MeshedItem item = openings.Cut(items.Read(placed), placed);
            if (!item.Solid.IsEmpty)
            {
                PlacedItem moved = placed with { Transform = inHost * placed.Transform };
                context.Work.Charge(item.EstimatedTriangles);
                _apart.Add(new ProjectedItem(moved, item, item.Solid.BoundsAfter(moved.Transform)));
            }
        }
    }
}
