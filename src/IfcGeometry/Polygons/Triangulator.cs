using System.Runtime.CompilerServices;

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

        var points = new Vector2d[region.CornerCount];
        int[] ends = new int[region.Holes.Count + 1];
        region.Outline.CopyTo(points, 0);
        ends[0] = region.Outline.Length;
        for (int i = 0; i < region.Holes.Count; i++)
        {
            region.Holes[i].CopyTo(points, ends[i]);
            ends[i + 1] = ends[i] + region.Holes[i].Length;
        }

        var result = new List<Triangle>(points.Length + (2 * ends.Length));
        Triangulate(points, ends, result, work);
        return result;
    }

    /// <param name="points">The anticlockwise outline, then the clockwise holes.</param>
    /// <param name="loopEnds">For each loop, the index after its last point.</param>
    /// <param name="triangles">Receives the triangles.</param>
    /// <param name="work">Is charged for the search for ears.</param>
    [MethodImpl(Jit.OptimizeAtOnce)]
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
