using IfcCodegen.Core;

namespace IfcCodegen.Buildings;

/// <summary>Works out placements at the crossings of straight grid axes.</summary>
internal static class GridFrames
{
    /// <summary>In the grid's coordinates. Null if an axis is not straight, or the axes do not cross.</summary>
    public static Frame? Of(IfcGridPlacement placement)
    {
        if (Crossing(placement.PlacementLocation) is not { } crossing)
        {
            return null;
        }

        Triple? towardsX = placement.PlacementRefDirection switch
        {
            IfcDirection direction => Frame.DirectionOf(direction),
            IfcVirtualGridIntersection other => (Crossing(other)?.Point - crossing.Point)?.Normalized,
            _ => crossing.Direction,
        };
        return towardsX is { IsFinite: true } ? Frame.At(crossing.Point, Triple.UnitZ, towardsX) : null;
    }

    /// <summary>IFC 4.3 names the grid's placement. Earlier releases imply it through the axes.</summary>
    public static IfcObjectPlacement? ParentOf(IfcGridPlacement placement)
    {
        IEnumerable<IfcGrid> grids = placement.PlacementLocation.IntersectingAxes.SelectMany(axis =>
            axis.PartOfU.Concat(axis.PartOfV).Concat(axis.PartOfW)
        );
        return placement.PlacementRelTo ?? grids.FirstOrDefault()?.ObjectPlacement;
    }

    /// <summary>The crossing, and the direction of its first axis.</summary>
    private static Line? Crossing(IfcVirtualGridIntersection intersection)
    {
        Triple offsets = Triple.Of(intersection.OffsetDistances.Select(offset => offset.Value));
        Line? first = Shifted(intersection.IntersectingAxes.ElementAtOrDefault(0), offsets.X);
        Line? second = Shifted(intersection.IntersectingAxes.ElementAtOrDefault(1), offsets.Y);
        if (first is null || second is null)
        {
            return null;
        }

        double along =
            (second.Point - first.Point).Cross(second.Direction).Z / first.Direction.Cross(second.Direction).Z;
        Triple point = (first.Point + (first.Direction * along)) with { Z = offsets.Z };
        return point.IsFinite ? first with { Point = point } : null;
    }

    private static Line? Shifted(IfcGridAxis? axis, double left)
    {
        if (axis is null || LineOf(axis.AxisCurve) is not { } line)
        {
            return null;
        }

        Triple direction = line.Direction * (axis.SameSense.Value ? 1 : -1);
        return new Line(line.Point + (Triple.UnitZ.Cross(direction) * left), direction);
    }

    private static Line? LineOf(IfcCurve curve)
    {
        if (curve is IfcTrimmedCurve { BasisCurve: IfcLine basis } trimmed)
        {
            Line whole = LineOf(basis)!;
            return trimmed.SenseAgreement.Value ? whole : whole with { Direction = whole.Direction * -1 };
        }

        if (curve is IfcLine line)
        {
            return new Line(Frame.PointOf(line.Pnt), Frame.DirectionOf(line.Dir.Orientation)!.Value);
        }

        List<Triple[]> legs = Legs.Of(curve);
        return legs is [[var start, var end]] ? new Line(start, (end - start).Normalized) : null;
    }

    private sealed record Line(Triple Point, Triple Direction);
}
