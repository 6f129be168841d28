namespace IfcCodegen.Geometry.Polygons;

/// <summary>Sorts loops that do not cross into outlines and their holes.</summary>
internal static class LoopNesting
{
    /// <summary>For a clockwise loop, the smallest anticlockwise one around it; for any other, or where there is none, itself.</summary>
    public static int[] Owners(IReadOnlyList<Vector2d[]> loops)
    {
        int[] owners = new int[loops.Count];
        double[] areas = new double[loops.Count];
        var outlines = new List<(int Loop, Bounds3d Bounds)>();
        for (int i = 0; i < loops.Count; i++)
        {
            (owners[i], areas[i]) = (i, Region.SignedArea(loops[i]));
            if (areas[i] > 0)
            {
                outlines.Add((i, loops[i].Aggregate(Bounds3d.Empty, (bounds, point) => bounds.Including(point.At(0)))));
            }
        }

        outlines.Sort((first, second) => areas[first.Loop].CompareTo(areas[second.Loop]));
        for (int hole = 0; hole < loops.Count; hole++)
        {
            if (areas[hole] >= 0)
            {
                continue;
            }

            Vector2d probe = JustInside(loops[hole]);
            var spot = new Bounds3d(probe.At(0), probe.At(0));
            foreach ((int outline, Bounds3d bounds) in outlines)
            {
                // The largest outline is the last resort, and needs no test.
                if (
                    areas[outline] >= -areas[hole] * (1 - 1e-9)
                    && bounds.Overlaps(spot)
                    && (outline == outlines[^1].Loop || Loops.Encloses(loops[outline], probe))
                )
                {
                    owners[hole] = outline;
                    break;
                }
            }
        }

        return owners;
    }

    // A corner would not do, because a hole may touch its outline.
    private static Vector2d JustInside(Vector2d[] hole)
    {
        Vector2d from = hole[^1],
            start = from,
            longest = default;
        foreach (Vector2d to in hole)
        {
            if (Vector2d.Dot(to - from, to - from) > Vector2d.Dot(longest, longest))
            {
                (start, longest) = (from, to - from);
            }

            from = to;
        }

        return start + (longest * 0.4871) - (longest.Left * 1e-8);
    }
}
