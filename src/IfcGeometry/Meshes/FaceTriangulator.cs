using System.Runtime.InteropServices;
using IfcCodegen.Geometry.Polygons;

namespace IfcCodegen.Geometry.Meshes;

/// <summary>Triangulates a face in space, which may be concave, holed or warped, by projecting it along its mean normal.</summary>
internal static class FaceTriangulator
{
    private const int LargestOnStack = 128;

    /// <summary>The loops are indices of the mesh's vertices. The outline decides the winding; holes may run either way.</summary>
    public static void AddFace(TriangleMesh mesh, ReadOnlySpan<int> outline, IReadOnlyList<int[]> holes, int tag)
    {
        if (outline.Length < 3)
        {
            return;
        }

        if (holes.Count > 0 || outline.Length > 4)
        {
            AddPolygon(mesh, outline, holes, tag);
        }
        else if (outline.Length == 4)
        {
            AddQuad(mesh, outline[0], outline[1], outline[2], outline[3], tag);
        }
        else
        {
            mesh.AddTriangle(outline[0], outline[1], outline[2], tag);
        }
    }

    /// <summary>The normal of a loop, with twice its area as length.</summary>
    public static Vector3d Normal(List<Vector3d> vertices, ReadOnlySpan<int> loop)
    {
        Vector3d normal = default;
        for (int i = 2; i < loop.Length; i++)
        {
            normal += Vector3d.Cross(vertices[loop[i - 1]] - vertices[loop[0]], vertices[loop[i]] - vertices[loop[0]]);
        }

        return normal;
    }

    /// <summary>Drops the coordinate in which the normal is largest. A loop that is anticlockwise around the normal stays so.</summary>
    public static Vector2d Project(Vector3d point, Vector3d normal)
    {
        (double x, double y, double z) = (Math.Abs(normal.X), Math.Abs(normal.Y), Math.Abs(normal.Z));
        return z >= x && z >= y ? (normal.Z >= 0 ? new(point.X, point.Y) : new(point.Y, point.X))
            : y >= x ? (normal.Y >= 0 ? new(point.Z, point.X) : new(point.X, point.Z))
            : normal.X >= 0 ? new(point.Y, point.Z)
            : new(point.Z, point.Y);
    }

    /// <summary>Adds a face whose loops are already projected, the outline anticlockwise and the holes clockwise.</summary>
    public static void AddProjected(
        TriangleMesh mesh,
        ReadOnlySpan<int> vertices,
        ReadOnlySpan<Vector2d> points,
        ReadOnlySpan<int> loopEnds,
        int tag
    )
    {
        int kept = mesh.Triangles.Count;
        Triangulator.Triangulate(points, loopEnds, mesh.Triangles);
        Span<Triangle> triangles = CollectionsMarshal.AsSpan(mesh.Triangles);
        foreach (Triangle local in triangles[kept..])
        {
            (int a, int b, int c) = (vertices[local.A], vertices[local.B], vertices[local.C]);
            if (a != b && b != c && c != a)
            {
                triangles[kept++] = new Triangle(a, b, c, tag);
            }
        }

        CollectionsMarshal.SetCount(mesh.Triangles, kept);
    }

    private static void AddQuad(TriangleMesh mesh, int a, int b, int c, int d, int tag)
    {
        Vector3d origin = mesh.Vertices[a],
            toB = mesh.Vertices[b] - origin,
            toC = mesh.Vertices[c] - origin,
            toD = mesh.Vertices[d] - origin;
        Vector3d normal = Vector3d.Cross(toC, toD - toB);
        double whole = normal.LengthSquared,
            atB = Vector3d.Dot(Vector3d.Cross(toB, toC), normal),
            atA = Vector3d.Dot(Vector3d.Cross(toB, toD), normal);
        double smallerHalf = Math.Min(atB, whole - atB);
        if (smallerHalf > 1e-3 * whole || smallerHalf >= Math.Min(atA, whole - atA))
        {
            mesh.AddQuad(a, b, c, d, tag);
        }
        else
        {
            mesh.AddQuad(b, c, d, a, tag);
        }
    }

    private static void AddPolygon(TriangleMesh mesh, ReadOnlySpan<int> outline, IReadOnlyList<int[]> holes, int tag)
    {
        int count = outline.Length;
        for (int i = 0; i < holes.Count; i++)
        {
            count += holes[i].Length;
        }

        Span<int> vertices = count <= LargestOnStack ? stackalloc int[count] : new int[count];
        Span<Vector2d> points = count <= LargestOnStack ? stackalloc Vector2d[count] : new Vector2d[count];
        Span<int> ends = holes.Count < LargestOnStack ? stackalloc int[holes.Count + 1] : new int[holes.Count + 1];
        Vector3d normal = Normal(mesh.Vertices, outline);
        outline.CopyTo(vertices);
        ends[0] = outline.Length;
        for (int i = 0; i < holes.Count; i++)
        {
            Span<int> hole = vertices.Slice(ends[i], holes[i].Length);
            holes[i].CopyTo(hole);
            ends[i + 1] = ends[i] + hole.Length;
            if (Vector3d.Dot(Normal(mesh.Vertices, hole), normal) > 0)
            {
                hole.Reverse();
            }
        }

        for (int i = 0; i < count; i++)
        {
            points[i] = Project(mesh.Vertices[vertices[i]], normal);
        }

        AddProjected(mesh, vertices, points, ends, tag);
    }
}
