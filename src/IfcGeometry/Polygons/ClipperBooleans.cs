using Clipper2Lib;

namespace IfcCodegen.Geometry.Polygons;

/// <summary>The boolean of any loops in a plane, by Clipper2.</summary>
internal static class ClipperBooleans
{
    /// <summary>The work of taking one corner through Clipper2, in or out.</summary>
    private const int StepsPerCorner = 30;

    /// <summary>The loops around the subjects less the cutters: outlines anticlockwise, and holes clockwise.</summary>
    public static List<Vector2d[]> Combine(
        List<Vector2d[]> subjects,
        List<Vector2d[]> cutters,
        bool isEvenOdd,
        double coincidence,
        WorkMeter work
    )
    {
        // Clipper2 cannot be stopped, so its work is checked and charged before it starts.
        List<Vector2d[]> given = [.. subjects, .. cutters];
        EdgeCrossings.RequireFew(given, work);
        (bool sweepsAlongX, long sweepSteps) = SweepCost.Cheapest(given);
        long corners = Loops.CornerCount(given);
        work.Charge(sweepSteps + (corners * StepsPerCorner));
        using var grid = new ClipperGrid(subjects, cutters, coincidence, work) { IsTurned = sweepsAlongX };
        var clipper = new Clipper64 { PreserveCollinear = false };
        clipper.AddSubject(grid.ToPaths(subjects));
        clipper.AddClip(grid.ToPaths(cutters));
        ClipType operation = cutters.Count > 0 ? ClipType.Difference : ClipType.Union;
        var paths = new Paths64();
        bool hasSucceeded = clipper.Execute(operation, isEvenOdd ? FillRule.EvenOdd : FillRule.NonZero, paths);
        if (!hasSucceeded)
        {
            throw new GeometryException("The outlines could not be combined in their plane.");
        }

        var loops = new List<Vector2d[]>(paths.Count);
        foreach (Path64 path in paths)
        {
            work.Charge((long)path.Count * StepsPerCorner);
            Vector2d[] loop = grid.ToLoop(path);
            if (loop.Length > 2)
            {
                loops.Add(loop);
            }
        }

        return loops;
    }
}
