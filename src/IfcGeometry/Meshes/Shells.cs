using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace IfcCodegen.Geometry.Meshes;

/// <summary>The connected pieces of a mesh.</summary>
internal static class Shells
{
    private const int None = -1;

    /// <summary>How far the box of an enclosed shell may stick out, in coincidences.</summary>
    private const double MaxOverhang = 4;

    private const int MaxSamples = 8;
    private const int StepsPerSolidAngle = 5;

    /// <summary>Halfway between the winding number on a surface, which is 1/2, and that inside it.</summary>
    private const double MinWindingInside = 0.75;

    /// <summary>The pieces that share no vertex. A mesh of one piece is returned itself.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static List<TriangleMesh> Split(TriangleMesh mesh)
    {
        using var sets = new DisjointSets(mesh.Vertices.Count);
        foreach (Triangle triangle in mesh.Triangles)
        {
            sets.Join(triangle.A, triangle.B);
            sets.Join(triangle.A, triangle.C);
        }

        using var shellOfSet = new Scratch<int>(mesh.Vertices.Count, None);
        int count = 0;
        foreach (Triangle triangle in mesh.Triangles)
        {
            int set = sets.Find(triangle.A);
            if (shellOfSet[set] == None)
            {
                shellOfSet[set] = count++;
            }
        }

        if (count <= 1)
        {
            return [mesh];
        }

        List<TriangleMesh> shells = [.. Enumerable.Range(0, count).Select(_ => new TriangleMesh())];
        using var renumbered = new Scratch<int>(mesh.Vertices.Count);
        for (int vertex = 0; vertex < mesh.Vertices.Count; vertex++)
        {
            int shell = shellOfSet[sets.Find(vertex)];
            if (shell != None)
            {
                renumbered[vertex] = shells[shell].AddVertex(mesh.Vertices[vertex]);
            }
        }

        foreach (Triangle triangle in mesh.Triangles)
        {
            TriangleMesh shell = shells[shellOfSet[sets.Find(triangle.A)]];
            shell.AddTriangle(renumbered[triangle.A], renumbered[triangle.B], renumbered[triangle.C], triangle.Tag);
        }

        return shells;
    }

    /// <summary>
    /// The pieces, if each is a solid of its own, which may overlap the others. If there is a void among them, the mesh
    /// as a whole.
    /// </summary>
    public static List<TriangleMesh> Solids(TriangleMesh mesh)
    {
        List<TriangleMesh> shells = Split(mesh);
        bool areSeveralSolids = shells.Count > 1 && shells.TrueForAll(shell => MeshMeasures.Volume(shell) >= 0);
        return areSeveralSolids ? shells : [mesh];
    }

    /// <summary>One mesh of all the pieces, which share no vertex in it.</summary>
    public static TriangleMesh Join(IReadOnlyList<TriangleMesh> shells)
    {
        if (shells.Count == 1)
        {
            return shells[0];
        }

        int vertexCount = 0;
        int triangleCount = 0;
        foreach (TriangleMesh shell in shells)
        {
            vertexCount += shell.Vertices.Count;
            triangleCount += shell.Triangles.Count;
        }

        var mesh = new TriangleMesh(vertexCount, triangleCount);
        foreach (TriangleMesh shell in shells)
        {
            mesh.Append(shell, Transform3d.Identity);
        }

        return mesh;
    }

    /// <summary>
    /// The generalised winding number of a mesh around a point: 1 inside, 0 outside, and between them near a gap. It
    /// sums the triangles' solid angles, by the formula of Van Oosterom and Strackee.
    /// </summary>
    public static double Winding(
        ReadOnlySpan<Vector3d> vertices,
        ReadOnlySpan<Triangle> triangles,
        Vector3d point,
        WorkMeter work
    )
    {
        work.Charge((long)triangles.Length * StepsPerSolidAngle);
        double halfAngles = 0;
        foreach (Triangle triangle in triangles)
        {
            Vector3d a = (vertices[triangle.A] - point).Normalized();
            Vector3d b = (vertices[triangle.B] - point).Normalized();
            Vector3d c = (vertices[triangle.C] - point).Normalized();
            halfAngles += Math.Atan2(
                Vector3d.Dot(a, Vector3d.Cross(b, c)),
                1 + Vector3d.Dot(a, b) + Vector3d.Dot(b, c) + Vector3d.Dot(c, a)
            );
        }

        return halfAngles / (2 * Math.PI);
    }

    /// <summary>
    /// Whether one closed shell lies within another, which it may touch. Its box must, and so must most of a sample of
    /// its triangles.
    /// </summary>
    public static bool Encloses(
        TriangleMesh outer,
        Bounds3d outerBounds,
        TriangleMesh inner,
        Bounds3d innerBounds,
        double coincidence,
        WorkMeter work
    )
    {
        double overhang = (outerBounds.Including(innerBounds).Size - outerBounds.Size).Length;
        if (overhang > MaxOverhang * coincidence)
        {
            return false;
        }

        ReadOnlySpan<Vector3d> outerVertices = CollectionsMarshal.AsSpan(outer.Vertices);
        ReadOnlySpan<Triangle> outerTriangles = CollectionsMarshal.AsSpan(outer.Triangles);
        int stride = (inner.Triangles.Count / MaxSamples) + 1;
        int votes = 0;
        for (int i = 0; i < inner.Triangles.Count; i += stride)
        {
            (int a, int b, int c, _) = inner.Triangles[i];
            Vector3d centre = (inner.Vertices[a] + inner.Vertices[b] + inner.Vertices[c]) / 3;
            bool isInside = Math.Abs(Winding(outerVertices, outerTriangles, centre, work)) > MinWindingInside;
            votes += isInside ? 1 : -1;
        }

        return votes > 0;
    }
}
