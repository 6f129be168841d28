namespace IfcCodegen.Geometry.Polygons;

/// <summary>
/// Fills a region with triangles. Whatever the input, each boundary edge is used exactly once and each inner edge once
/// in each direction, so a cap always closes against its sides. Only where the input crosses itself may triangles
/// overlap.
/// </summary>
internal static class Triangulator
{
    /// <summary>The indices count through the outline and then the holes.</summary>
    public static List<Triangle> Triangulate(Region region, WorkMeter work)
    {
        if (region.Holes.Count == 0)
        {
            var triangles = new List<Triangle>(region.Outline.Length);
            Triangulate(region.Outline, [region.Outline.Length], triangles, work);
            return triangles;
        }

        var points = new List<Vector2d>();
        var ends = new List<int>();
        foreach (Vector2d[] loop in region.Loops)
        {
            points.AddRange(loop);
            ends.Add(points.Count);
        }

        var result = new List<Triangle>(points.Count + (2 * ends.Count));
        Triangulate([.. points], [.. ends], result, work);
        return result;
    }

    /// <param name="points">The anticlockwise outline, then the clockwise holes.</param>
    /// <param name="loopEnds">For each loop, the index after its last point.</param>
    /// <param name="triangles">Receives the triangles.</param>
    /// <param name="work">Is charged for the search for ears.</param>
    public static void Triangulate(
        ReadOnlySpan<Vector2d> points,
        ReadOnlySpan<int> loopEnds,
        List<Triangle> triangles,
        WorkMeter work
    )
    {
        if (loopEnds[0] == 0 || points.Length < 3)
        {
            return;
        }

        if (loopEnds.Length > 1 || !Loops.IsConvex(points))
        {
            EarClipper.Fill(points, loopEnds, triangles, work);
            return;
        }

        // A fan is enough for a convex loop.
        for (int i = 2; i < points.Length; i++)
        {
            triangles.Add(new Triangle(0, i - 1, i));
        }
    }
}
