namespace IfcCodegen.Geometry.Surfaces.Meshing;

/// <summary>Decides on which side of its loops a face lies. Directions are often wrong in real files, so they are asked last.</summary>
internal static class FaceSide
{
    /// <param name="face">The face.</param>
    /// <param name="chart">Its loops, laid flat.</param>
    /// <param name="witness">A place that is inside the face: on a seam, or at a loop of one vertex.</param>
    public static ChartArea Choose(FaceOutline face, Chart chart, Vector2d? witness)
    {
        ChartArea[] sides = [.. ChartArea.BothSides(chart).Where(side => !side.IsEndless && side.Pieces.Count > 0)];
        if (sides is not [var first, var second])
        {
            return sides.Length == 1
                ? sides[0]
                : throw new GeometryException("Its loops enclose no part of its surface.");
        }

        if (witness is { } inside && first.Contains(inside) != second.Contains(inside))
        {
            return first.Contains(inside) ? first : second;
        }

        if (face.Bounding == FaceBounding.HolesOnly && chart.Chains.Count == 0)
        {
            return first.HasFirstCorner ? first : second;
        }

        // On a sphere any loop goes round both of its sides.
        if (
            face.Bounding == FaceBounding.OuterLoop
            && face.Surface is not SphereSurface
            && first.MeetsCut != second.MeetsCut
        )
        {
            return first.MeetsCut ? second : first;
        }

        // Two rims that run the same way contradict each other, and tell nothing.
        double agreement = face.SameSense ? first.Agreement : -first.Agreement;
        double length = chart.Rings.Concat(chart.Chains).Sum(ChartArea.Extent);
        return (Math.Abs(agreement) > length / 4 ? agreement > 0 : first.Size < second.Size) ? first : second;
    }
}
