using IfcCodegen.Geometry.Polygons;

namespace IfcCodegen.Geometry.Sweeps;

/// <summary>Fills the end sections of a sweep, in which edges and whole loops may have shrunk to nothing.</summary>
internal static class Caps
{
    private const int MinPointsOfLoop = 3;

    /// <summary>Anticlockwise triangles of the mesh's vertices.</summary>
    /// <param name="region">The section.</param>
    /// <param name="vertices">The vertex of each of its points. A repeated point repeats its vertex.</param>
    /// <param name="work">Charged for the triangulation.</param>
    public static List<Triangle> Triangulate(Region region, ReadOnlySpan<int> vertices, WorkMeter work)
    {
        var points = new List<Vector2d>(vertices.Length);
        var vertexOfPoint = new List<int>(vertices.Length);
        List<int> loopEnds = [];
        foreach (Vector2d[] loop in region.Loops)
        {
            int start = points.Count;
            for (int i = 0; i < loop.Length; i++)
            {
                if (vertices[i] != vertices[(i + 1) % loop.Length])
                {
                    points.Add(loop[i]);
                    vertexOfPoint.Add(vertices[i]);
                }
            }

            // Where a loop has shrunk to a point or a slit, its side faces close against each other.
            int count = points.Count - start;
            if (count >= MinPointsOfLoop)
            {
                loopEnds.Add(points.Count);
            }
            else if (loopEnds.Count == 0)
            {
                return [];
            }
            else
            {
                points.RemoveRange(start, count);
                vertexOfPoint.RemoveRange(start, count);
            }

            vertices = vertices[loop.Length..];
        }

        var triangles = new List<Triangle>(points.Count);
        Triangulator.Triangulate([.. points], [.. loopEnds], triangles, work);
        return triangles.ConvertAll(triangle => new Triangle(
            vertexOfPoint[triangle.A],
            vertexOfPoint[triangle.B],
            vertexOfPoint[triangle.C]
        ));
    }
}
