using System.Runtime.CompilerServices;

namespace IfcCodegen.Geometry.Polygons;

/// <summary>
/// The plane booleans that buildings are full of, and that need no general clipper: loops along the axes, such as a
/// wall with its doors and windows, and one outline that is sound as it is. They give the corners that Clipper2 would.
/// </summary>
internal static class SmallBooleans
{
    /// <summary>The cost grows with the square of the corners.</summary>
    private const int MaxCorners = 128;

    private const int StepsPerCorner = 10;
    private const int PairsPerStep = 2;

    /// <summary>Outlines anticlockwise and holes clockwise, or null if the case is none of those.</summary>
    public static List<Vector2d[]>? TryCombine(
        List<Vector2d[]> subjects,
        List<Vector2d[]> cutters,
        bool isEvenOdd,
        double coincidence,
        WorkMeter work
    )
    {
        int corners = Loops.CornerCount(subjects) + Loops.CornerCount(cutters);
        if (corners > MaxCorners || !AreFinite(subjects) || !AreFinite(cutters))
        {
            return null;
        }

        work.Charge(corners * (StepsPerCorner + (corners / PairsPerStep)));
        var x = new AxisSnaps(subjects, cutters, isX: true, coincidence);
        var y = new AxisSnaps(subjects, cutters, isX: false, coincidence);
        List<Vector2d[]> snappedSubjects = Snapped(subjects, x, y);
        List<Vector2d[]> snappedCutters = Snapped(cutters, x, y);
        if (AreAlongAxes(snappedSubjects) && AreAlongAxes(snappedCutters))
        {
            return CellGrid.TryCombine(snappedSubjects, snappedCutters, isEvenOdd, coincidence);
        }

        bool isOneLoop = subjects.Count == 1 && cutters.Count == 0;
        return isOneLoop && SimpleOutline.TryClean(snappedSubjects[0], coincidence) is { } outline ? [outline] : null;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static bool AreFinite(List<Vector2d[]> loops)
    {
        double sum = 0;
        foreach (Vector2d[] loop in loops)
        {
            foreach (Vector2d point in loop)
            {
                sum += point.LengthSquared;
            }
        }

        return double.IsFinite(sum);
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static List<Vector2d[]> Snapped(List<Vector2d[]> loops, AxisSnaps x, AxisSnaps y)
    {
        var snapped = new List<Vector2d[]>(loops.Count);
        foreach (Vector2d[] loop in loops)
        {
            var points = new Vector2d[loop.Length];
            for (int i = 0; i < loop.Length; i++)
            {
                points[i] = new Vector2d(x.Snapped(loop[i].X), y.Snapped(loop[i].Y));
            }

            snapped.Add(points);
        }

        return snapped;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static bool AreAlongAxes(List<Vector2d[]> loops)
    {
        foreach (Vector2d[] loop in loops)
        {
            for (int i = 0; i < loop.Length; i++)
            {
                Vector2d next = loop[(i + 1) % loop.Length];
                if (loop[i].X != next.X && loop[i].Y != next.Y)
                {
                    return false;
                }
            }
        }

        return true;
    }
}
