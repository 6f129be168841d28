namespace IfcCodegen.Geometry.Polygons;

/// <summary>Sorts loops that do not cross into outlines and their holes.</summary>
internal static class LoopNesting
{
    /// <summary>How far along an edge a probe lies: off the middle, where another loop is likely to touch.</summary>
    private const double ProbePart = 0.4871;

    /// <summary>How far a probe lies from its edge, as a share of the edge's length.</summary>
    private const double ProbeInset = 1e-8;

    /// <summary>
    /// The owner of a clockwise loop is the smallest anticlockwise one around it. A loop that is anticlockwise, or has
    /// none around it, owns itself.
    /// </summary>
    public static int[] Owners(IReadOnlyList<Vector2d[]> loops, WorkMeter work)
    {
        int[] owners = new int[loops.Count];
        double[] areas = new double[loops.Count];
        List<int> outlines = [];
        for (int i = 0; i < loops.Count; i++)
        {
            owners[i] = i;
            areas[i] = Region.SignedArea(loops[i]);
            if (areas[i] > 0)
            {
                outlines.Add(i);
            }
        }

        if (outlines.Count == loops.Count)
        {
            return owners;
        }

        if (outlines.Count == 1 && AllLieWithin(loops, areas, outlines[0]))
        {
            Array.Fill(owners, outlines[0]);
        }
        else
        {
            FindOwners(loops, areas, outlines, owners, work);
        }

        return owners;
    }

    /// <summary>Whether all other loops are holes that fit the one outline, as the windows of a wall do.</summary>
    private static bool AllLieWithin(IReadOnlyList<Vector2d[]> loops, double[] areas, int outline)
    {
        Bounds3d box = Bounds3d.Around(loops[outline]);
        for (int hole = 0; hole < loops.Count; hole++)
        {
            if (hole == outline)
            {
                continue;
            }

            bool isSmallerHole = areas[hole] < 0 && -areas[hole] <= areas[outline];
            if (!isSmallerHole || !box.Overlaps(Bounds3d.Around(JustInside(loops[hole]).At(0))))
            {
                return false;
            }
        }

        return true;
    }

    private static void FindOwners(
        IReadOnlyList<Vector2d[]> loops,
        double[] areas,
        List<int> outlines,
        int[] owners,
        WorkMeter work
    )
    {
        int holeCount = loops.Count - outlines.Count;
        outlines.Sort((first, second) => areas[first].CompareTo(areas[second]));
        using var index = new BoxIndex([.. outlines.Select(outline => Bounds3d.Around(loops[outline]))], holeCount);
        List<IndexedLoop> shapes = outlines.ConvertAll(outline => new IndexedLoop(loops[outline]));
        for (int hole = 0; hole < loops.Count; hole++)
        {
            if (areas[hole] >= 0)
            {
                continue;
            }

            Vector2d probe = JustInside(loops[hole]);
            double minArea = -areas[hole] * (1 - Epsilon.Threshold);
            foreach (int rank in index.Find(Bounds3d.Around(probe.At(0)), work))
            {
                // The largest outline is the last resort, and needs no test.
                bool isLargest = rank == outlines.Count - 1;
                if (areas[outlines[rank]] >= minArea && (isLargest || shapes[rank].Encloses(probe, work)))
                {
                    owners[hole] = outlines[rank];
                    break;
                }
            }
        }

        foreach (IndexedLoop shape in shapes)
        {
            shape.Dispose();
        }
    }

    /// <summary>A point beside the longest edge. A corner would not do, since a hole may touch its outline.</summary>
    private static Vector2d JustInside(Vector2d[] hole)
    {
        Vector2d from = hole[^1];
        Vector2d start = from;
        Vector2d longest = default;
        foreach (Vector2d to in hole)
        {
            Vector2d edge = to - from;
            if (edge.LengthSquared > longest.LengthSquared)
            {
                start = from;
                longest = edge;
            }

            from = to;
        }

        return start + (longest * ProbePart) - (longest.Left * ProbeInset);
    }
}
