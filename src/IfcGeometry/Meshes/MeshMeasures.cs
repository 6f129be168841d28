using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace IfcCodegen.Geometry.Meshes;

/// <summary>The size and closedness of a mesh.</summary>
internal static class MeshMeasures
{
    /// <summary>
    /// Negative for a mesh that is inside out. It is summed around one of the mesh's vertices, so distance from the
    /// origin costs no digits.
    /// </summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static double Volume(TriangleMesh mesh)
    {
        ReadOnlySpan<Vector3d> vertices = CollectionsMarshal.AsSpan(mesh.Vertices);
        Vector3d apex = mesh.Triangles.Count > 0 ? vertices[mesh.Triangles[0].A] : default;
        double sum = 0;
        foreach (Triangle triangle in CollectionsMarshal.AsSpan(mesh.Triangles))
        {
            sum += Vector3d.Dot(vertices[triangle.A] - apex, Normal(vertices, triangle));
        }

        return sum / 6;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    public static double Area(TriangleMesh mesh)
    {
        ReadOnlySpan<Vector3d> vertices = CollectionsMarshal.AsSpan(mesh.Vertices);
        double sum = 0;
        foreach (Triangle triangle in CollectionsMarshal.AsSpan(mesh.Triangles))
        {
            sum += Normal(vertices, triangle).Length;
        }

        return sum / 2;
    }

    /// <summary>Whether a volume is more than a sheet with two sides would have through rounding alone.</summary>
    public static bool HasThickness(double volume, double area, double coincidence) =>
        2 * Math.Abs(volume) > area * coincidence;

    /// <summary>The box around the vertices that triangles use.</summary>
    public static Bounds3d Bounds(TriangleMesh mesh) => BoundsAfter(mesh, Transform3d.Identity);

    /// <summary>The box around the vertices that triangles use, once they are moved.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static Bounds3d BoundsAfter(TriangleMesh mesh, in Transform3d transform)
    {
        ReadOnlySpan<Vector3d> vertices = CollectionsMarshal.AsSpan(mesh.Vertices);
        Bounds3d bounds = Bounds3d.Empty;
        using var isUsed = new Scratch<bool>(vertices.Length);
        foreach (Triangle triangle in CollectionsMarshal.AsSpan(mesh.Triangles))
        {
            isUsed[triangle.A] = true;
            isUsed[triangle.B] = true;
            isUsed[triangle.C] = true;
        }

        for (int i = 0; i < vertices.Length; i++)
        {
            if (isUsed[i])
            {
                bounds = bounds.Including(transform.Apply(vertices[i]));
            }
        }

        return bounds;
    }

    [MethodImpl(Jit.InlineOrOptimize)]
    public static Bounds3d Bounds(ReadOnlySpan<Vector3d> vertices, Triangle triangle) =>
        Bounds3d.Around(vertices[triangle.A], vertices[triangle.B]).Including(vertices[triangle.C]);

    /// <summary>Outward, with twice the triangle's area as length.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static Vector3d Normal(ReadOnlySpan<Vector3d> vertices, Triangle triangle) =>
        Vector3d.Cross(vertices[triangle.B] - vertices[triangle.A], vertices[triangle.C] - vertices[triangle.A]);

    /// <summary>Whether every directed edge is matched by as many opposite ones. An empty mesh is closed.</summary>
    public static bool IsClosed(TriangleMesh mesh)
    {
        using var edges = new EdgeTable(mesh);
        return edges.IsClosed;
    }
}
