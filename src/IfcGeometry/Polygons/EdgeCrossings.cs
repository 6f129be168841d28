namespace IfcCodegen.Geometry.Polygons;

/// <summary>
/// Keeps hopeless outlines away from Clipper2, which cannot be stopped once it runs. A star of 3,000 corners crosses
/// itself four million times, and its pieces would fill gigabytes.
/// </summary>
internal static class EdgeCrossings
{
    public const int MaxCrossings = 100_000;

    /// <exception cref="GeometryException">The loops' edges cross more often than the limit.</exception>
    public static void RequireFew(List<Vector2d[]> loops, WorkMeter work)
    {
        long edgeCount = Loops.CornerCount(loops);
        long pairs = edgeCount * (edgeCount - 1) / 2;
        if (pairs <= MaxCrossings)
        {
            return;
        }

        List<(Vector2d From, Vector2d To)> edges = EdgesOf(loops);
        Bounds3d[] boxes = [.. edges.Select(edge => Bounds3d.Around(edge.From.At(0), edge.To.At(0)))];
        using var tree = new BoxTree(boxes);
        List<int> near = [];
        int crossings = 0;
        for (int edge = 0; edge < edges.Count; edge++)
        {
            tree.Find(boxes[edge], 0, near, work);
            work.Charge(near.Count);
            foreach (int other in near)
            {
                if (
                    other < edge
                    && Loops.EdgesCross(edges[edge].From, edges[edge].To, edges[other].From, edges[other].To)
                )
                {
                    crossings++;
                }
            }

            if (crossings > MaxCrossings)
            {
                throw new GeometryException(
                    FormattableString.Invariant($"Its outlines cross each other more than {MaxCrossings:N0} times.")
                );
            }
        }
    }

    private static List<(Vector2d From, Vector2d To)> EdgesOf(List<Vector2d[]> loops)
    {
        List<(Vector2d From, Vector2d To)> edges = [];
        foreach (Vector2d[] loop in loops)
        {
            for (int i = 0; i < loop.Length; i++)
            {
                edges.Add((loop[i], loop[(i + 1) % loop.Length]));
            }
        }

        return edges;
    }
}
