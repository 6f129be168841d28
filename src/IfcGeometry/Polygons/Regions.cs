using Clipper2Lib;

namespace IfcCodegen.Geometry.Polygons;

/// <summary>
/// Booleans of plane areas. Coordinates that agree within the coincidence are made equal first, so flush edges leave no
/// sliver.
/// </summary>
internal static class Regions
{
    /// <summary>The work of taking one corner through Clipper2, in or out.</summary>
    private const int StepsPerCorner = 30;

    /// <summary>The area inside an odd number of the loops, whichever way they run and however they cross.</summary>
    public static List<Region> FromLoops(IEnumerable<Vector2d[]> loops, double coincidence, WorkMeter work) =>
        Combine(ClipType.Union, FillRule.EvenOdd, [.. loops], [], coincidence, work);

    public static List<Region> Union(IEnumerable<Region> regions, double coincidence, WorkMeter work) =>
        Combine(ClipType.Union, FillRule.NonZero, LoopsOf(regions), [], coincidence, work);

    public static List<Region> Difference(
        IEnumerable<Region> regions,
        IEnumerable<Region> cutters,
        double coincidence,
        WorkMeter work
    ) => Combine(ClipType.Difference, FillRule.NonZero, LoopsOf(regions), LoopsOf(cutters), coincidence, work);

    private static List<Vector2d[]> LoopsOf(IEnumerable<Region> regions) =>
        [.. regions.SelectMany(region => region.Loops)];

    private static List<Region> Combine(
        ClipType operation,
        FillRule rule,
        List<Vector2d[]> subjects,
        List<Vector2d[]> cutters,
        double coincidence,
        WorkMeter work
    )
    {
        if (!subjects.Exists(loop => loop.Length > 2))
        {
            return [];
        }

        // Clipper2 cannot be stopped, so its work is checked and charged before it starts.
        List<Vector2d[]> given = [.. subjects, .. cutters];
        EdgeCrossings.RequireFew(given, work);
        (bool sweepsAlongX, long sweepSteps) = SweepCost.Cheapest(given);
        long corners = given.Sum(loop => loop.Length);
        work.Charge(sweepSteps + (corners * StepsPerCorner));
        using var grid = new ClipperGrid(subjects, cutters, coincidence, work) { IsTurned = sweepsAlongX };
        var clipper = new Clipper64 { PreserveCollinear = false };
        clipper.AddSubject(grid.ToPaths(subjects));
        clipper.AddClip(grid.ToPaths(cutters));
        var paths = new Paths64();
        bool hasSucceeded = clipper.Execute(operation, rule, paths);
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

        return Nested(loops, work);
    }

    private static List<Region> Nested(List<Vector2d[]> loops, WorkMeter work)
    {
        int[] owners = LoopNesting.Owners(loops, work);
        var holesOf = new List<Vector2d[]>?[loops.Count];
        var regions = new List<Region>();
        for (int i = 0; i < loops.Count; i++)
        {
            // A hole may come before its outline, or after the region has been made.
            List<Vector2d[]> holes = holesOf[owners[i]] ??= [];
            if (owners[i] == i)
            {
                regions.Add(new Region(loops[i], holes));
            }
            else
            {
                holes.Add(loops[i]);
            }
        }

        return regions;
    }
}
