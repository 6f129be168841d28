using System.Runtime.CompilerServices;

namespace IfcCodegen.Geometry.Polygons;

/// <summary>Questions about loops of points in a plane.</summary>
internal static class Loops
{
    /// <summary>Whether a point lies inside, by the parity of crossings.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static bool Encloses(ReadOnlySpan<Vector2d> loop, Vector2d point)
    {
        bool inside = false;
        Vector2d from = loop[^1];
        foreach (Vector2d to in loop)
        {
            inside ^= PassesToTheRight(from, to, point);
            from = to;
        }

        return inside;
    }

    /// <summary>Whether an edge crosses the ray that goes to the right from a point.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static bool PassesToTheRight(Vector2d from, Vector2d to, Vector2d point)
    {
        bool spansHeight = (from.Y > point.Y) != (to.Y > point.Y);
        if (!spansHeight)
        {
            return false;
        }

        bool rises = to.Y > from.Y;
        bool hasPointOnItsLeft = Vector2d.Cross(to - from, point - from) > 0;
        return hasPointOnItsLeft == rises;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    public static int CornerCount(List<Vector2d[]> loops)
    {
        int corners = 0;
        foreach (Vector2d[] loop in loops)
        {
            corners += loop.Length;
        }

        return corners;
    }

    /// <summary>The X or the Y of every corner.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static double[] Coordinates(List<Vector2d[]> loops, bool isX)
    {
        double[] values = new double[CornerCount(loops)];
        int next = 0;
        foreach (Vector2d[] loop in loops)
        {
            foreach (Vector2d point in loop)
            {
                values[next] = isX ? point.X : point.Y;
                next++;
            }
        }

        return values;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    public static double Perimeter(ReadOnlySpan<Vector2d> loop)
    {
        double perimeter = 0;
        for (int i = 0; i < loop.Length; i++)
        {
            perimeter += (loop[(i + 1) % loop.Length] - loop[i]).Length;
        }

        return perimeter;
    }

    /// <summary>Whether the loop turns clearly left at every point, and goes round once.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static bool IsConvex(ReadOnlySpan<Vector2d> loop)
    {
        Vector2d previous = loop[^1];
        Vector2d incoming = loop[^1] - loop[^2];
        int rounds = 0;
        foreach (Vector2d point in loop)
        {
            Vector2d outgoing = point - previous;
            double straight = Epsilon.StraightAngle * Math.Abs(Vector2d.Dot(incoming, outgoing));
            bool turnsLeft = Vector2d.Cross(incoming, outgoing) > straight;
            if (!turnsLeft)
            {
                return false;
            }

            bool startsToRise = incoming.Y < 0 && outgoing.Y >= 0;
            if (startsToRise)
            {
                rounds++;
            }

            previous = point;
            incoming = outgoing;
        }

        return rounds == 1;
    }

    /// <summary>
    /// Whether any edge goes through another. Edges may touch. It tries every pair, so it is meant for a dozen corners.
    /// </summary>
    public static bool CrossesItself(ReadOnlySpan<Vector2d> loop)
    {
        for (int i = 1; i < loop.Length; i++)
        {
            for (int j = i + 1; j < loop.Length; j++)
            {
                if (EdgesCross(loop[i - 1], loop[i], loop[j], loop[(j + 1) % loop.Length]))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>Whether the edge ab goes through the edge cd, and does not just touch it.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static bool EdgesCross(Vector2d a, Vector2d b, Vector2d c, Vector2d d) =>
        Separates(a, b, c, d) && Separates(c, d, a, b);

    private static bool Separates(Vector2d from, Vector2d to, Vector2d first, Vector2d second) =>
        Vector2d.Cross(to - from, first - from) * Vector2d.Cross(to - from, second - from) < 0;
}
