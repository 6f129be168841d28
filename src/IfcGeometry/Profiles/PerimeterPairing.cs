namespace IfcCodegen.Geometry.Profiles;

/// <summary>Pairs the points of profiles by how far along their paths they lie.</summary>
internal static class PerimeterPairing
{
    /// <summary>Parts of a perimeter that differ by less are one point.</summary>
    private const double SamePart = 1e-7;

    /// <summary>
    /// The profiles with one layout. Paths with equally many points are paired as they are. Others gain points, so that
    /// equal parts of their lengths correspond.
    /// </summary>
    public static Profile[] Match(IReadOnlyList<Profile> profiles, WorkMeter work)
    {
        Profile first = profiles[0];
        if (!profiles.All(first.HasTopologyOf))
        {
            throw new GeometryException("Its sections differ in their number of areas, holes or curves.");
        }

        Vector2d[][][] pathsOfProfiles = [.. profiles.Select(profile => profile.Paths.ToArray())];
        int loopCount = first.LoopCount;
        for (int path = 0; path < pathsOfProfiles[0].Length; path++)
        {
            Vector2d[][] partners = Array.ConvertAll(pathsOfProfiles, paths => paths[path]);
            Vector2d[][] matched = MatchPaths(partners, closed: path < loopCount, work);
            for (int profile = 0; profile < profiles.Count; profile++)
            {
                pathsOfProfiles[profile][path] = matched[profile];
            }
        }

        return [.. profiles.Zip(pathsOfProfiles, (profile, paths) => profile.WithPaths(paths))];
    }

    private static Vector2d[][] MatchPaths(Vector2d[][] paths, bool closed, WorkMeter work)
    {
        if (paths.All(path => path.Length == paths[0].Length))
        {
            return paths;
        }

        Vector2d[][] lines = closed ? OpenAlike(paths) : paths;
        double[][] parts = Array.ConvertAll(lines, PartsOfLength);
        List<double> shared = Merge(parts);
        PairingBudget.Reserve(shared.Count, lines.Length, work);
        if (closed)
        {
            shared.RemoveAt(shared.Count - 1);
        }

        var matched = new Vector2d[lines.Length][];
        for (int i = 0; i < lines.Length; i++)
        {
            matched[i] = [.. shared.Select(part => PointAt(lines[i], parts[i], part))];
        }

        return matched;
    }

    private static List<double> Merge(double[][] parts)
    {
        List<double> merged = [];
        foreach (double part in parts.SelectMany(own => own).Order())
        {
            if (merged.Count == 0 || part - merged[^1] > SamePart)
            {
                merged.Add(part);
            }
        }

        return merged;
    }

    /// <summary>The loops as polylines that all start on the same side.</summary>
    private static Vector2d[][] OpenAlike(Vector2d[][] loops)
    {
        // The loop with the fewest points has the sharpest corners, so the others start towards one of those.
        Vector2d[] coarsest = loops.MinBy(loop => loop.Length)!;
        Vector2d direction = coarsest[0] - Middle(coarsest);
        return Array.ConvertAll(loops, loop => OpenTowards(loop, direction));
    }

    /// <summary>
    /// The loop as a polyline that starts and ends at the point that lies most nearly in a direction from its middle.
    /// </summary>
    private static Vector2d[] OpenTowards(Vector2d[] loop, Vector2d direction)
    {
        Vector2d middle = Middle(loop);
        int start = Enumerable
            .Range(0, loop.Length)
            .MaxBy(i => Vector2d.Dot((loop[i] - middle).Normalized(), direction));
        return [.. loop[start..], .. loop[..(start + 1)]];
    }

    private static Vector2d Middle(Vector2d[] loop) =>
        (loop.Aggregate(Vector2d.Min) + loop.Aggregate(Vector2d.Max)) / 2;

    private static double[] PartsOfLength(Vector2d[] line)
    {
        double[] distances = new double[line.Length];
        for (int i = 1; i < line.Length; i++)
        {
            distances[i] = distances[i - 1] + (line[i] - line[i - 1]).Length;
        }

        double length = distances[^1];
        return length > 0 ? Array.ConvertAll(distances, distance => distance / length) : distances;
    }

    private static Vector2d PointAt(Vector2d[] line, double[] parts, double part)
    {
        int found = Array.BinarySearch(parts, part);
        int next = found >= 0 ? found : Math.Min(~found, line.Length - 1);
        if (parts[next] - part <= SamePart)
        {
            return line[next];
        }

        double partOfEdge = (part - parts[next - 1]) / (parts[next] - parts[next - 1]);
        return line[next - 1] + ((line[next] - line[next - 1]) * partOfEdge);
    }
}
