using IfcCodegen.Core;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Geometry.Products;

/// <summary>Gathers the curves of a product's representations, and a grid's axes, as placed polylines.</summary>
internal sealed class CurveCollector(ShapeContext context, Transform3d placement)
{
    /// <summary>The most points in one product's curves.</summary>
    public const int MaxPoints = 10_000_000;

    private readonly List<ShapeCurve> _curves = [];
    private readonly HashSet<StepEntity> _gridAxes = [];
    private long _points;

    /// <param name="instance">A product, a representation or an item.</param>
    /// <param name="shape">The representations of a product.</param>
    public ShapeCurve[] Collect(StepEntity instance, IfcProductRepresentation? shape)
    {
        if (instance is IfcGrid grid)
        {
            AddAxes(grid);
        }

        if (instance is IfcRepresentation or IfcRepresentationItem)
        {
            AddCurvesIn(instance);
        }

        foreach (IfcRepresentation representation in shape?.Representations ?? [])
        {
            AddCurvesIn(representation);
        }

        return [.. _curves];
    }

    private void AddAxes(IfcGrid grid)
    {
        foreach (IfcGridAxis axis in grid.UAxes.Concat(grid.VAxes).Concat(grid.WAxes ?? []))
        {
            var placed = new PlacedItem(axis.AxisCurve, Transform3d.Identity, Colour: null, IsShared: false);
            Add(placed, axis.AxisTag?.Value);
            _gridAxes.Add(axis.AxisCurve);
        }
    }

    private void AddCurvesIn(StepEntity source)
    {
        var walker = new ItemWalker(context, ItemKind.Drawn, readsColours: false);
        walker.Add(source);
        foreach (PlacedItem placed in walker.Found)
        {
            // A grid's footprint repeats its axes.
            if (!_gridAxes.Contains(placed.Item))
            {
                Add(placed, (source as IfcRepresentation)?.RepresentationIdentifier?.Value);
            }
        }
    }

    private void Add(PlacedItem placed, string? role)
    {
        if (_points > MaxPoints)
        {
            // The curve that passed the limit has reported it.
            return;
        }

        Transform3d toWorld = Transform3d.Scaling(context.Metres) * placement * placed.Transform;
        try
        {
            foreach (List<Vector3d> line in PolylineReader.Read(placed.Item, ItemTolerance.Of(placed).ApplyTo(context)))
            {
                CountPoints(line.Count);
                if (line.Count > 1)
                {
                    Vector3d[] points = [.. line.Select(point => Reach.Checked(toWorld.Apply(point), metres: 1))];
                    _curves.Add(new ShapeCurve(placed.Item, role, points));
                }
            }
        }
        catch (Exception exception) when (ProblemLog.IsLocal(exception))
        {
            context.Report(placed.Item, exception);
        }
    }

    private void CountPoints(int count)
    {
        context.Work.ChargeTriangles(count);
        _points += count;
        if (_points > MaxPoints)
        {
            throw new GeometryException(
                FormattableString.Invariant(
                    $"With it the product's curves have more than {MaxPoints:N0} points. The rest are left out."
                )
            );
        }
    }
}
