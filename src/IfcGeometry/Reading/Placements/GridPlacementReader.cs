using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Placements at the crossings of a grid's axes.</summary>
internal static class GridPlacementReader
{
    /// <summary>In the coordinates of the grid.</summary>
    public static Transform3d Read(IfcGridPlacement placement, ShapeContext context)
    {
        (Vector3d origin, Vector3d alongFirstAxis) = Crossing(placement.PlacementLocation, context);
        Vector3d towardsX = placement.PlacementRefDirection switch
        {
            IfcDirection direction => PointReader.Direction(direction),
            IfcVirtualGridIntersection other => Crossing(other, context).Point - origin,
            _ => alongFirstAxis,
        };
        return PlacementReader.Frame(origin, Vector3d.UnitZ, towardsX.Normalized());
    }

    /// <summary>IFC 4.3 names the grid's placement. Earlier releases imply it through the axes.</summary>
    public static IfcObjectPlacement? PlacementOfGrid(IfcGridPlacement placement)
    {
        if (placement.PlacementRelTo is { } named)
        {
            return named;
        }

        IfcGrid? grid = placement.PlacementLocation.IntersectingAxes.SelectMany(GridsOf).FirstOrDefault();
        return grid?.ObjectPlacement;
    }

    private static IEnumerable<IfcGrid> GridsOf(IfcGridAxis axis) =>
        axis.PartOfU.Concat(axis.PartOfV).Concat(axis.PartOfW);

    private static (Vector3d Point, Vector3d AlongFirstAxis) Crossing(
        IfcVirtualGridIntersection crossing,
        ShapeContext context
    )
    {
        if (crossing.IntersectingAxes is not [var firstAxis, var secondAxis])
        {
            throw new GeometryException("It needs two axes.", crossing);
        }

        // An offset that the file leaves out is zero.
        double[] offsets = [.. crossing.OffsetDistances.Select(offset => offset.Value), 0, 0, 0];
        Curve first = Shifted(firstAxis, offsets[0], context);
        Curve second = Shifted(secondAxis, offsets[1], context);
        double t = CurveCrossing.InPlan(first, second, context.Work)
            ?? throw new GeometryException("Its axes do not cross.", crossing);
        Vector3d point = first.PointAt(t).XY.At(offsets[2]);
        Vector3d along = first.TangentAt(t) * (firstAxis.SameSense.Value ? 1 : -1);
        return (point, along);
    }

    private static OffsetCurve Shifted(IfcGridAxis axis, double left, ShapeContext context) =>
        new(context.Curves.Read(axis.AxisCurve, context), axis.SameSense.Value ? left : -left, Vector3d.UnitZ);
}
