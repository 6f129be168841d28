using System.Runtime.InteropServices;

namespace IfcCodegen.Geometry.Meshes;

/// <summary>The connected pieces of a mesh.</summary>
internal static class Shells
{
    /// <summary>The pieces that share no vertex. A mesh of one piece is returned itself.</summary>
    public static List<TriangleMesh> Split(TriangleMesh mesh)
    {
        using var sets = new DisjointSets(mesh.Vertices.Count);
        foreach (Triangle triangle in mesh.Triangles)
        {
            sets.Join(triangle.A, triangle.B);
            sets.Join(triangle.A, triangle.C);
        }

        using var shellOf = new Scratch<int>(mesh.Vertices.Count, -1);
        int count = 0;
        foreach (Triangle triangle in mesh.Triangles)
        {
            ref int shell = ref shellOf[sets.Find(triangle.A)];
            shell = shell < 0 ? count++ : shell;
        }

        if (count <= 1)
        {
            return [mesh];
        }

        List<TriangleMesh> shells = [.. Enumerable.Range(0, count).Select(_ => new TriangleMesh())];
        using var moved = new Scratch<int>(mesh.Vertices.Count);
        for (int vertex = 0; vertex < mesh.Vertices.Count; vertex++)
        {
            int shell = shellOf[sets.Find(vertex)];
            moved[vertex] = shell < 0 ? -1 : shells[shell].AddVertex(mesh.Vertices[vertex]);
        }

        foreach (Triangle triangle in mesh.Triangles)
        {
            shells[shellOf[sets.Find(triangle.A)]]
                .AddTriangle(moved[triangle.A], moved[triangle.B], moved[triangle.C], triangle.Tag);
        }

        return shells;
    }

    /// <summary>The pieces, if each is a solid of its own, which may overlap the others. With a void among them, the mesh as a whole.</summary>
    public static List<TriangleMesh> Solids(TriangleMesh mesh) =>
        Split(mesh) is { Count: > 1 } shells && shells.TrueForAll(shell => MeshMeasures.Volume(shell) >= 0)
            ? shells
            : [mesh];

    /// <summary>One mesh of all the pieces, which share no vertex in it.</summary>
    public static TriangleMesh Join(IReadOnlyList<TriangleMesh> shells)
    {
        if (shells.Count == 1)
        {
            return shells[0];
        }

        var mesh = new TriangleMesh(
            shells.Sum(shell => shell.Vertices.Count),
            shells.Sum(shell => shell.Triangles.Count)
        );
        foreach (TriangleMesh shell in shells)
        {
            mesh.Append(shell, Transform3d.Identity);
        }

        return mesh;
    }

    /// <summary>How often a mesh wraps a point, by solid angle: 1 inside, 0 outside, and between them near a gap.</summary>
    public static double Winding(ReadOnlySpan<Vector3d> vertices, ReadOnlySpan<Triangle> triangles, Vector3d point)
    {
        double angle = 0;
        foreach (Triangle triangle in triangles)
        {
            Vector3d a = (vertices[triangle.A] - point).Normalized(),
                b = (vertices[triangle.B] - point).Normalized(),
                c = (vertices[triangle.C] - point).Normalized();
            angle += Math.Atan2(
                Vector3d.Dot(a, Vector3d.Cross(b, c)),
                1 + Vector3d.Dot(a, b) + Vector3d.Dot(b, c) + Vector3d.Dot(c, a)
            );
        }

        return angle / (2 * Math.PI);
    }

    /// <summary>Whether one closed shell lies within another, which it may touch, judged by its box and most of a sample of its triangles.</summary>
    public static bool Encloses(
        TriangleMesh outer,
        Bounds3d outerBounds,
        TriangleMesh inner,
        Bounds3d innerBounds,
        double coincidence
    )
    {
        if ((outerBounds.Including(innerBounds).Size - outerBounds.Size).Length > 4 * coincidence)
        {
            return false;
        }

        int votes = 0;
        for (int i = 0; i < inner.Triangles.Count; i += (inner.Triangles.Count / 8) + 1)
        {
            Triangle triangle = inner.Triangles[i];
            Vector3d centre =
                (inner.Vertices[triangle.A] + inner.Vertices[triangle.B] + inner.Vertices[triangle.C]) / 3;
            votes +=
                Math.Abs(
                    Winding(
                        CollectionsMarshal.AsSpan(outer.Vertices),
                        CollectionsMarshal.AsSpan(outer.Triangles),
                        centre
                    )
                ) > 0.75
                    ? 1
                    : -1;
        }

        return votes > 0;
    }
}
