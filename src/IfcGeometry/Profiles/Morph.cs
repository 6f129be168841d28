namespace IfcCodegen.Geometry.Profiles;

/// <summary>Turns one profile into another of the same layout, point by point.</summary>
internal static class Morph
{
    private const int MaxSteps = 64;

    /// <summary>A face whose edge turns by fewer radians is flat.</summary>
    private const double MinTwist = Epsilon.StraightAngle;

    /// <summary>The profile a part of the way from one to the other.</summary>
    public static Profile Between(Profile from, Profile to, double part)
    {
        if (part <= 0 || ReferenceEquals(from, to))
        {
            return from;
        }

        if (part >= 1)
        {
            return to;
        }

        return from.WithPaths(from.Paths.Zip(to.Paths, (start, end) => Between(start, end, part)));
    }

    /// <summary>How many steps follow the faces between the two, which twist where an edge changes direction.</summary>
    public static int Steps(Profile from, Profile to, Tolerance tolerance)
    {
        double twist = 0;
        int loopsLeft = from.LoopCount;
        foreach ((Vector2d[] start, Vector2d[] end) in from.Paths.Zip(to.Paths))
        {
            twist = Math.Max(twist, GreatestTwist(start, end, closed: loopsLeft > 0));
            loopsLeft--;
        }

        if (twist < MinTwist)
        {
            return 1;
        }

        // An even number, as the errors of neighbouring rows cancel.
        double pairsOfSteps = Math.Ceiling(twist / tolerance.Angle / 2);
        return 2 * (int)Math.Min(pairsOfSteps, MaxSteps / 2);
    }

    private static Vector2d[] Between(Vector2d[] start, Vector2d[] end, double part)
    {
        var path = new Vector2d[start.Length];
        for (int i = 0; i < path.Length; i++)
        {
            path[i] = start[i] + ((end[i] - start[i]) * part);
        }

        return path;
    }

    private static double GreatestTwist(Vector2d[] start, Vector2d[] end, bool closed)
    {
        double twist = 0;
        int edges = closed ? start.Length : start.Length - 1;
        for (int i = 0; i < edges; i++)
        {
            int next = (i + 1) % start.Length;
            Vector2d before = start[next] - start[i];
            Vector2d after = end[next] - end[i];
            if (before != default && after != default)
            {
                double angle = Math.Atan2(Vector2d.Cross(before, after), Vector2d.Dot(before, after));
                twist = Math.Max(twist, Math.Abs(angle));
            }
        }

        return twist;
    }
}
