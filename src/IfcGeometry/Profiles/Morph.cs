namespace IfcCodegen.Geometry.Profiles;

/// <summary>Pairs the points of profiles, and turns one into the next.</summary>
internal static class Morph
{
    private const int MostSteps = 64;

    /// <summary>Each section gains the points of all the others, so their total grows with the square of their number.</summary>
    private const int MostMatchedPoints = 4_000_000;

    /// <summary>Parts of a perimeter that differ by less are one point.</summary>
    private const double SamePart = 1e-7;

    /// <summary>
    /// The profiles with one layout. Paths with equally many points are paired as they are. Others gain points, so that equal
    /// parts of their lengths correspond.
    /// </summary>
    public static Profile[] Match(IReadOnlyList<Profile> profiles)
    {
        Profile first = profiles[0];
        if (
            profiles.Any(other =>
                other.Polylines.Count != first.Polylines.Count
                || !other
                    .Regions.Select(region => region.Holes.Count)
                    .SequenceEqual(first.Regions.Select(region => region.Holes.Count))
            )
        )
        {
            throw new GeometryException("Its sections differ in their number of areas, holes or curves.");
        }

        Vector2d[][][] paths = [.. profiles.Select(profile => profile.Paths.ToArray())];
        int loops = paths[0].Length - first.Polylines.Count;
        Vector2d[][][] matched =
        [
            .. paths[0].Select((_, index) => MatchPaths([.. paths.Select(own => own[index])], closed: index < loops)),
        ];
        return [.. profiles.Select((profile, index) => profile.WithPaths(matched.Select(path => path[index])))];
    }

    /// <summary>The profile a part of the way from one to another of the same layout.</summary>
    public static Profile Between(Profile from, Profile to, double part) =>
        part <= 0 || ReferenceEquals(from, to) ? from
        : part >= 1 ? to
        : from.WithPaths(
            from.Paths.Zip(to.Paths, Vector2d[] (start, end) => [.. start.Zip(end, (a, b) => a + ((b - a) * part))])
        );

    /// <summary>How many steps follow the faces between two profiles of one layout, which twist where an edge changes direction.</summary>
    public static int Steps(Profile from, Profile to, Tolerance tolerance)
    {
        double twist = 0;
        int loops = from.Regions.Sum(region => region.Holes.Count + 1);
        foreach ((Vector2d[] start, Vector2d[] end) in from.Paths.Zip(to.Paths))
        {
            int edges = loops-- > 0 ? start.Length : start.Length - 1;
            for (int i = 0; i < edges; i++)
            {
                (Vector2d before, Vector2d after) = (
                    start[(i + 1) % start.Length] - start[i],
                    end[(i + 1) % end.Length] - end[i]
                );
                if (before != default && after != default)
                {
                    twist = Math.Max(
                        twist,
                        Math.Abs(Math.Atan2(Vector2d.Cross(before, after), Vector2d.Dot(before, after)))
                    );
                }
            }
        }

        // An even number, as the errors of neighbouring rows cancel.
        return twist < 1e-6 ? 1 : 2 * (int)Math.Min(Math.Ceiling(twist / tolerance.Angle / 2), MostSteps / 2);
    }

    private static Vector2d[][] MatchPaths(Vector2d[][] paths, bool closed)
    {
        if (paths.All(path => path.Length == paths[0].Length))
        {
            return paths;
        }

        // The path with the fewest points has the sharpest corners, so the others start towards one of those.
        Vector2d[] coarsest = paths.MinBy(path => path.Length)!;
        Vector2d[][] lines = closed
            ? Array.ConvertAll(paths, loop => OpenTowards(loop, coarsest[0] - Middle(coarsest)))
            : paths;
        double[][] parts = Array.ConvertAll(lines, PartsOfLength);
        var shared = new List<double>();
        foreach (double part in parts.SelectMany(own => own).Order())
        {
            if (shared.Count == 0 || part - shared[^1] > SamePart)
            {
                shared.Add(part);
            }
        }

        if ((long)shared.Count * lines.Length > MostMatchedPoints)
        {
            throw new GeometryException($"Pairing its sections would need more than {MostMatchedPoints} points.");
        }

        return
        [
            .. lines.Zip(parts, Vector2d[] (line, own) =>
                [.. shared.SkipLast(closed ? 1 : 0).Select(part => PointAt(line, own, part))]
            ),
        ];
    }

    /// <summary>The loop as a polyline that starts and ends at the point that lies most nearly in a direction from its middle.</summary>
    private static Vector2d[] OpenTowards(Vector2d[] loop, Vector2d direction)
    {
        Vector2d middle = Middle(loop);
        int start = Enumerable
            .Range(0, loop.Length)
            .MaxBy(i => Vector2d.Dot((loop[i] - middle).Normalized(), direction));
        return [.. loop[start..], .. loop[..(start + 1)]];
    }

    private static Vector2d Middle(Vector2d[] loop) =>
        new(
            (loop.Min(point => point.X) + loop.Max(point => point.X)) / 2,
            (loop.Min(point => point.Y) + loop.Max(point => point.Y)) / 2
        );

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
        return parts[next] - part <= SamePart
            ? line[next]
            : line[next - 1]
                + ((line[next] - line[next - 1]) * ((part - parts[next - 1]) / (parts[next] - parts[next - 1])));
    }
}
