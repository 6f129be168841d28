namespace IfcCodegen.Geometry.Profiles;

/// <summary>
/// Pairs sections edge by edge, so that a corner leads to a corner even where a side or a fillet vanishes.
/// </summary>
internal static class EdgePairing
{
    /// <summary>The profiles with one layout, or null if their edges correspond neither by tag nor by number.</summary>
    /// <param name="sections">The contours of each section.</param>
    /// <param name="tolerance">Says which points are one.</param>
    /// <param name="work">Charged for the points.</param>
    public static Profile[]? Match(IReadOnlyList<Contour[]> sections, Tolerance tolerance, WorkMeter work)
    {
        ContourRole[] roles = Array.ConvertAll(sections[0], contour => contour.Role);
        if (!sections.All(section => section.Select(contour => contour.Role).SequenceEqual(roles)))
        {
            return null;
        }

        var partnersOfPaths = new Vector2d[roles.Length][][];
        for (int path = 0; path < roles.Length; path++)
        {
            Contour[] partners = [.. sections.Select(section => section[path])];
            if (MatchPath(partners, tolerance, work) is not { } matched)
            {
                return null;
            }

            partnersOfPaths[path] = matched;
        }

        var profiles = new Profile[sections.Count];
        for (int i = 0; i < profiles.Length; i++)
        {
            profiles[i] = Assemble(roles, Array.ConvertAll(partnersOfPaths, partners => partners[i]));
        }

        return profiles;
    }

    /// <summary>One path of every section, each with the same number of points.</summary>
    private static Vector2d[][]? MatchPath(Contour[] contours, Tolerance tolerance, WorkMeter work)
    {
        bool isLoop = contours[0].IsLoop;
        PairingBudget.Reserve(
            contours.Max(contour => contour.Edges.Sum(edge => (long)edge.Chords)),
            contours.Length,
            work
        );
        if (isLoop)
        {
            contours = Oriented(contours, tolerance);
        }

        contours = TagPairing.Match(contours, work) ?? contours;
        Contour first = contours[0];
        bool Corresponds(Contour other) =>
            other.Edges.Length == first.Edges.Length && other.IsParameterized == first.IsParameterized;
        if (!contours.All(Corresponds))
        {
            return null;
        }

        int[] chords = new int[first.Edges.Length];
        for (int edge = 0; edge < chords.Length; edge++)
        {
            chords[edge] = contours.Max(contour => contour.Edges[edge].Chords);
        }

        PairingBudget.Reserve(chords.Sum(count => (long)count), contours.Length, work);
        Vector2d[][] paths = Array.ConvertAll(contours, contour => SnapRepeats(contour.Trace(chords), tolerance));
        paths = WithoutCommonRepeats(paths, isLoop);
        int minPoints = isLoop ? 3 : 2;
        return paths[0].Length >= minPoints ? paths : null;
    }

    /// <summary>
    /// Outlines anticlockwise and holes clockwise. A loop that has shrunk to a line is drawn like the others.
    /// </summary>
    private static Contour[] Oriented(Contour[] loops, Tolerance tolerance)
    {
        double sign = loops[0].Role == ContourRole.Outline ? 1 : -1;
        double[] areas = Array.ConvertAll(loops, loop => sign * loop.SignedArea());
        bool HasArea(double area) => Math.Abs(area) > tolerance.Coincidence * tolerance.Coincidence;

        double usual = Array.Find(areas, HasArea);
        var oriented = new Contour[loops.Length];
        for (int i = 0; i < loops.Length; i++)
        {
            double area = HasArea(areas[i]) ? areas[i] : usual;
            oriented[i] = area < 0 ? loops[i].Reversed() : loops[i];
        }

        return oriented;
    }

    /// <summary>Makes points that repeat the one before, or close the path, exactly equal to it.</summary>
    private static Vector2d[] SnapRepeats(Vector2d[] path, Tolerance tolerance)
    {
        for (int i = 1; i < path.Length; i++)
        {
            if ((path[i] - path[i - 1]).Length <= tolerance.Coincidence)
            {
                path[i] = path[i - 1];
            }
        }

        for (int i = path.Length - 1; i > 0 && (path[i] - path[0]).Length <= tolerance.Coincidence; i--)
        {
            path[i] = path[0];
        }

        return path;
    }

    /// <summary>
    /// Drops the points that are a repeat in every section, such as the fillets of corners that are all sharp.
    /// </summary>
    private static Vector2d[][] WithoutCommonRepeats(Vector2d[][] paths, bool isLoop)
    {
        bool AreSame(int first, int second) => Array.TrueForAll(paths, path => path[first] == path[second]);

        List<int> kept = [0];
        for (int i = 1; i < paths[0].Length; i++)
        {
            if (!AreSame(i, i - 1))
            {
                kept.Add(i);
            }
        }

        if (isLoop && AreSame(kept[^1], 0))
        {
            kept.RemoveAt(kept.Count - 1);
        }

        return Array.ConvertAll(paths, path => kept.Select(i => path[i]).ToArray());
    }

    private static Profile Assemble(ContourRole[] roles, Vector2d[][] paths)
    {
        List<Region> regions = [];
        List<Vector2d[]> holes = [];
        List<Vector2d[]> lines = [];
        for (int i = 0; i < roles.Length; i++)
        {
            switch (roles[i])
            {
                case ContourRole.Outline:
                    holes = [];
                    regions.Add(new Region(paths[i], holes));
                    break;
                case ContourRole.Hole:
                    holes.Add(paths[i]);
                    break;
                default:
                    lines.Add(paths[i]);
                    break;
            }
        }

        return new Profile(regions, lines);
    }
}
