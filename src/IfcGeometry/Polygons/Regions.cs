namespace IfcCodegen.Geometry.Polygons;

/// <summary>
/// Booleans of plane areas. Coordinates that agree within the coincidence are made equal first, so flush edges leave no
/// sliver.
/// </summary>
internal static class Regions
{
    /// <summary>The area inside an odd number of the loops, whichever way they run and however they cross.</summary>
    public static List<Region> FromLoops(IEnumerable<Vector2d[]> loops, double coincidence, WorkMeter work) =>
        Combine([.. loops], [], isEvenOdd: true, coincidence, work);

    public static List<Region> Union(IEnumerable<Region> regions, double coincidence, WorkMeter work) =>
        Combine(LoopsOf(regions), [], isEvenOdd: false, coincidence, work);

    public static List<Region> Difference(
        IEnumerable<Region> regions,
        IEnumerable<Region> cutters,
        double coincidence,
        WorkMeter work
    ) => Combine(LoopsOf(regions), LoopsOf(cutters), isEvenOdd: false, coincidence, work);

    private static List<Vector2d[]> LoopsOf(IEnumerable<Region> regions)
    {
        List<Vector2d[]> loops = [];
        foreach (Region region in regions)
        {
            loops.Add(region.Outline);
            loops.AddRange(region.Holes);
        }

        return loops;
    }

    private static List<Region> Combine(
        List<Vector2d[]> subjects,
        List<Vector2d[]> cutters,
        bool isEvenOdd,
        double coincidence,
        WorkMeter work
    )
    {
        if (!subjects.Exists(loop => loop.Length > 2))
        {
            return [];
        }

        List<Vector2d[]> loops = SmallBooleans.TryCombine(subjects, cutters, isEvenOdd, coincidence, work)
            ?? ClipperBooleans.Combine(subjects, cutters, isEvenOdd, coincidence, work);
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
