namespace IfcCodegen.Geometry.Surfaces.Meshing;

/// <summary>
/// Decides on which side of its loops a face lies. Directions are often wrong in real files, so they are asked last.
/// </summary>
internal static class FaceSide
{
    /// <param name="face">The face.</param>
    /// <param name="chart">Its loops, laid flat.</param>
    /// <param name="witness">A place that is inside the face: on a seam, or at a loop of one vertex.</param>
    /// <param name="isGuess">Whether nothing told the side.</param>
    public static ChartArea Choose(FaceOutline face, Chart chart, Vector2d? witness, out bool isGuess)
    {
        isGuess = false;
        ChartArea[] sides = [.. ChartArea.BothSides(chart).Where(side => !side.IsEndless && side.Pieces.Count > 0)];
        if (sides.Length == 0)
        {
            throw new GeometryException("Its loops enclose no part of its surface.");
        }

        if (sides.Length == 1)
        {
            return sides[0];
        }

        ChartArea first = sides[0];
        ChartArea second = sides[1];
        if (witness is { } inside && first.Contains(inside) != second.Contains(inside))
        {
            return first.Contains(inside) ? first : second;
        }

        if (face.Bounding == FaceBounding.HolesOnly && chart.Chains.Count == 0)
        {
            return first.HasFirstCorner ? first : second;
        }

        // An outer loop goes round the side that stays clear of the cuts. On a sphere, it goes round both sides.
        bool hasOuterLoop = face.Bounding == FaceBounding.OuterLoop && face.Surface is not SphereSurface;
        if (hasOuterLoop && first.MeetsCut != second.MeetsCut)
        {
            return first.MeetsCut ? second : first;
        }

        if (first.HasClearDirection)
        {
            double agreement = face.SameSense ? first.Agreement : -first.Agreement;
            return agreement > 0 ? first : second;
        }

        if (!face.MayGuessSide)
        {
            throw new GeometryException("Nothing tells on which side of its loops it lies.");
        }

        isGuess = true;
        return first.Size < second.Size ? first : second;
    }
}
