using IfcCodegen.Core;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Geometry.Products;

/// <summary>Gathers the curves of all of a product's representations, and a grid's axes, as polylines in the world.</summary>
internal sealed class CurveCollector(ShapeContext context, Transform3d placement)
{
    /// <summary>The most points in one product's curves.</summary>
    public const int MostPoints = 10_000_000;

    private readonly List<ShapeCurve> _curves = [];
    private readonly HashSet<StepEntity> _gridAxes = [];
    private long _points;

    public ShapeCurve[] Collect(StepEntity instance)
    {
        if (instance is IfcGrid grid)
        {
            foreach (IfcGridAxis axis in grid.UAxes.Concat(grid.VAxes).Concat(grid.WAxes ?? []))
            {
                Add(new PlacedItem(axis.AxisCurve, Transform3d.Identity, null, IsShared: false), axis.AxisTag?.Value);
                _gridAxes.Add(axis.AxisCurve);
            }
        }

        IEnumerable<StepEntity> sources = instance is IfcProduct product
            ? product.Representation?.Representations ?? []
            : new[] { instance };
        foreach (StepEntity source in sources)
        {
            var walker = new ItemWalker(context, ItemKind.Drawn, readsColours: false);
            walker.Add(source);

            // A grid's footprint repeats its axes.
            foreach (PlacedItem placed in walker.Found.Where(placed => !_gridAxes.Contains(placed.Item)))
            {
                Add(placed, (source as IfcRepresentation)?.RepresentationIdentifier?.Value);
            }
        }

        return [.. _curves];
    }

    private void Add(in PlacedItem placed, string? role)
    {
        Transform3d toWorld = Transform3d.Scaling(context.Metres) * placement * placed.Transform;
        try
        {
            foreach (
                IReadOnlyList<Vector3d> line in _points <= MostPoints ? PolylineReader.Read(placed.Item, context) : []
            )
            {
                Vector3d[] points = [.. line.Select(toWorld.Apply)];
                if ((_points += points.Length) > MostPoints)
                {
                    throw new GeometryException(
                        FormattableString.Invariant(
                            $"With it the product's curves have more than {MostPoints:N0} points. The rest are left out."
                        )
                    );
                }

                if (points.Length > 1)
                {
                    _curves.Add(
                        new ShapeCurve(placed.Item, role, Array.ConvertAll(points, point => Reach.Checked(point, 1)))
                    );
                }
            }
        }
        catch (Exception exception) when (ProblemLog.IsLocal(exception))
        {
            context.Report(placed.Item, exception);
        }
    }
}
