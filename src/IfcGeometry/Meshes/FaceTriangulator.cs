using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using IfcCodegen.Geometry.Polygons;

namespace IfcCodegen.Geometry.Meshes;

/// <summary>
/// Triangulates a face in space, which may be concave, holed or warped, by projecting it along its mean normal.
/// </summary>
internal static class FaceTriangulator
{
    private const int MaxOnStack = 128;

    /// <summary>A triangle with less than this share of its quadrilateral's area is a sliver.</summary>
    private const double SliverShare = 1e-3;

    /// <summary>
    /// The loops are indices of the mesh's vertices. The outline decides the winding; holes may run either way.
    /// </summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static void AddFace(
        TriangleMesh mesh,
        ReadOnlySpan<int> outline,
        IReadOnlyList<int[]> holes,
        int tag,
        WorkMeter work
    )
    {
        if (outline.Length < 3)
        {
            return;
        }

        if (holes.Count > 0 || outline.Length > 4)
        {
            AddPolygon(mesh, outline, holes, tag, work);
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
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static Vector3d Normal(List<Vector3d> vertices, ReadOnlySpan<int> loop)
    {
        Vector3d normal = default;
        for (int i = 2; i < loop.Length; i++)
        {
            normal += Vector3d.Cross(vertices[loop[i - 1]] - vertices[loop[0]], vertices[loop[i]] - vertices[loop[0]]);
        }

        return normal;
    }

    /// <summary>
    /// Drops the coordinate in which the normal is largest. A loop that is anticlockwise around the normal stays so.
    /// </summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static Vector2d Project(Vector3d point, Vector3d normal)
    {
        double x = Math.Abs(normal.X);
        double y = Math.Abs(normal.Y);
        double z = Math.Abs(normal.Z);
        if (z >= x && z >= y)
        {
            return normal.Z >= 0 ? new(point.X, point.Y) : new(point.Y, point.X);
        }

        if (y >= x)
        {
            return normal.Y >= 0 ? new(point.Z, point.X) : new(point.X, point.Z);
        }

        return normal.X >= 0 ? new(point.Y, point.Z) : new(point.Z, point.Y);
    }

    /// <summary>Projects each vertex of a loop.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static Vector2d[] Project(List<Vector3d> vertices, ReadOnlySpan<int> loop, Vector3d normal)
    {
        var points = new Vector2d[loop.Length];
        for (int i = 0; i < loop.Length; i++)
        {
            points[i] = Project(vertices[loop[i]], normal);
        }

        return points;
    }

    /// <summary>Adds a face whose loops are projected: the outline anticlockwise, and the holes clockwise.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static void AddProjected(
        TriangleMesh mesh,
        ReadOnlySpan<int> vertices,
        ReadOnlySpan<Vector2d> points,
        ReadOnlySpan<int> loopEnds,
        int tag,
        WorkMeter work
    )
    {
        // The new triangles number the points. They are renumbered in place, to the mesh's vertices.
        int count = mesh.Triangles.Count;
        Triangulator.Triangulate(points, loopEnds, mesh.Triangles, work);
        Span<Triangle> triangles = CollectionsMarshal.AsSpan(mesh.Triangles);
        foreach (Triangle local in triangles[count..])
        {
            var renumbered = new Triangle(vertices[local.A], vertices[local.B], vertices[local.C], tag);
            if (!renumbered.IsCollapsed)
            {
                triangles[count++] = renumbered;
            }
        }

        CollectionsMarshal.SetCount(mesh.Triangles, count);
    }

    /// <summary>Splits along ac, unless that leaves a sliver or runs outside, and bd does better.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private static void AddQuad(TriangleMesh mesh, int a, int b, int c, int d, int tag)
    {
        Vector3d origin = mesh.Vertices[a];
        Vector3d toB = mesh.Vertices[b] - origin;
        Vector3d toC = mesh.Vertices[c] - origin;
        Vector3d toD = mesh.Vertices[d] - origin;
        Vector3d normal = Vector3d.Cross(toC, toD - toB);

        // These areas are signed, and all scaled by the same factor.
        double whole = normal.LengthSquared;
        double abc = Vector3d.Dot(Vector3d.Cross(toB, toC), normal);
        double abd = Vector3d.Dot(Vector3d.Cross(toB, toD), normal);
        double smallerAlongAc = Math.Min(abc, whole - abc);
        double smallerAlongBd = Math.Min(abd, whole - abd);
        if (smallerAlongAc > SliverShare * whole || smallerAlongAc >= smallerAlongBd)
        {
            mesh.AddQuad(a, b, c, d, tag);
        }
        else
        {
            mesh.AddQuad(b, c, d, a, tag);
        }
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static void AddPolygon(
        TriangleMesh mesh,
        ReadOnlySpan<int> outline,
        IReadOnlyList<int[]> holes,
        int tag,
        WorkMeter work
    )
    {
        int count = outline.Length;
        for (int i = 0; i < holes.Count; i++)
        {
            count += holes[i].Length;
        }

        int loopCount = holes.Count + 1;
        Span<int> vertices = count <= MaxOnStack ? stackalloc int[count] : new int[count];
        Span<Vector2d> points = count <= MaxOnStack ? stackalloc Vector2d[count] : new Vector2d[count];
        Span<int> loopEnds = loopCount <= MaxOnStack ? stackalloc int[loopCount] : new int[loopCount];
        Vector3d normal = Normal(mesh.Vertices, outline);
        outline.CopyTo(vertices);
        loopEnds[0] = outline.Length;
        for (int i = 0; i < holes.Count; i++)
        {
            Span<int> hole = vertices.Slice(loopEnds[i], holes[i].Length);
            holes[i].CopyTo(hole);
            loopEnds[i + 1] = loopEnds[i] + hole.Length;
            bool runsLikeOutline = Vector3d.Dot(Normal(mesh.Vertices, hole), normal) > 0;
            if (runsLikeOutline)
            {
                hole.Reverse();
            }
        }

        for (int i = 0; i < count; i++)
        {
            points[i] = Project(mesh.Vertices[vertices[i]], normal);
        }

        AddProjected(mesh, vertices, points, loopEnds, tag, work);
    }
}
