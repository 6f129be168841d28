using System.Runtime.CompilerServices;

namespace IfcCodegen.Geometry.Polygons;

/// <summary>Recognises a short outline that clipping would leave as it is, by trying every pair of its edges.</summary>
internal static class SimpleOutline
{
    /// <summary>How far every corner must lie from all edges but its own two, in coincidences.</summary>
    private const double MinClearance = 4;

    /// <summary>
    /// The loop anticlockwise, without the corners in the middle of an edge along X or Y. Null if it crosses or
    /// nearly touches itself, or has another corner that is nearly straight.
    /// </summary>
    public static Vector2d[]? TryClean(Vector2d[] loop, double coincidence)
    {
        Vector2d[] corners = WithoutStraightCorners(loop);
        if (corners.Length < 3 || !IsClearOfItself(corners, MinClearance * coincidence))
        {
            return null;
        }

        if (Region.SignedArea(corners) < 0)
        {
            Array.Reverse(corners);
        }

        return corners;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static Vector2d[] WithoutStraightCorners(Vector2d[] loop)
    {
        var corners = new Vector2d[loop.Length];
        int count = 0;
        for (int i = 0; i < loop.Length; i++)
        {
            Vector2d incoming = loop[i] - loop[(i + loop.Length - 1) % loop.Length];
            Vector2d outgoing = loop[(i + 1) % loop.Length] - loop[i];
            bool isAlongAnAxis = (incoming.X == 0 && outgoing.X == 0) || (incoming.Y == 0 && outgoing.Y == 0);
            if (!isAlongAnAxis || Vector2d.Dot(incoming, outgoing) <= 0)
            {
                corners[count] = loop[i];
                count++;
            }
        }

        return corners.AsSpan(0, count).ToArray();
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static bool IsClearOfItself(Vector2d[] loop, double clearance)
    {
        for (int edge = 0; edge < loop.Length; edge++)
        {
            Vector2d from = loop[edge];
            Vector2d to = loop[(edge + 1) % loop.Length];
            Vector2d along = to - from;
            Vector2d onward = loop[(edge + 2) % loop.Length] - to;
            double length = along.Length;
            if (Math.Abs(Vector2d.Cross(along, onward)) <= clearance * Math.Max(length, onward.Length))
            {
                return false;
            }

            // Heights and progress are measured from the edge, and scaled by its length.
            double margin = clearance * length;
            for (int step = 2; step < loop.Length; step++)
            {
                Vector2d corner = loop[(edge + step) % loop.Length];
                double height = Vector2d.Cross(along, corner - from);
                double progress = Vector2d.Dot(along, corner - from);
                bool isBeside = progress >= -margin && progress <= (length * length) + margin;
                if (isBeside && Math.Abs(height) <= margin)
                {
                    return false;
                }

                if (Loops.EdgesCross(from, to, corner, loop[(edge + step + 1) % loop.Length]))
                {
                    return false;
                }
            }
        }

        return true;
    }
}
