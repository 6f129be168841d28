using System.Runtime.CompilerServices;

namespace IfcCodegen.Geometry.Meshes;

/// <summary>The working form of a shape: triangles that share their vertices, so that edges pair up by index.</summary>
internal sealed class TriangleMesh(int vertexCapacity = 0, int triangleCapacity = 0)
{
    public List<Vector3d> Vertices { get; } = new(vertexCapacity);

    public List<Triangle> Triangles { get; } = new(triangleCapacity);

    [MethodImpl(Jit.InlineOrOptimize)]
    public int AddVertex(Vector3d position)
    {
        Vertices.Add(position);
        return Vertices.Count - 1;
    }

    /// <summary>A triangle that names a vertex twice, as at a pole, is left out.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public void AddTriangle(int a, int b, int c, int tag = 0)
    {
        var triangle = new Triangle(a, b, c, tag);
        if (!triangle.IsCollapsed)
        {
            Triangles.Add(triangle);
        }
    }

    public void AddQuad(int a, int b, int c, int d, int tag = 0)
    {
        AddTriangle(a, b, c, tag);
        AddTriangle(a, c, d, tag);
    }

    /// <summary>
    /// Adds another mesh's triangles with vertices of their own. They stay outward under a map that mirrors.
    /// </summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public void Append(TriangleMesh other, in Transform3d transform)
    {
        int first = Vertices.Count;
        bool mirrors = transform.Determinant < 0;
        foreach (Vector3d vertex in other.Vertices)
        {
            Vertices.Add(transform.Apply(vertex));
        }

        foreach (Triangle triangle in other.Triangles)
        {
            Triangle moved = triangle.Shifted(first);
            Triangles.Add(mirrors ? moved.Flipped : moved);
        }
    }

    public TriangleMesh Transformed(in Transform3d transform)
    {
        var copy = new TriangleMesh(Vertices.Count, Triangles.Count);
        copy.Append(this, transform);
        return copy;
    }

    public TriangleMesh Copy()
    {
        var copy = new TriangleMesh(Vertices.Count, Triangles.Count);
        copy.Vertices.AddRange(Vertices);
        copy.Triangles.AddRange(Triangles);
        return copy;
    }

    /// <summary>A copy without the vertices that no triangle uses.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public TriangleMesh Compacted()
    {
        const int NotCopied = -1;
        using var renumbered = new Scratch<int>(Vertices.Count, NotCopied);
        var compact = new TriangleMesh(Math.Min(Vertices.Count, 3 * Triangles.Count), Triangles.Count);
        foreach (Triangle triangle in Triangles)
        {
            compact.AddTriangle(Keep(triangle.A), Keep(triangle.B), Keep(triangle.C), triangle.Tag);
        }

        return compact;

        int Keep(int vertex)
        {
            if (renumbered[vertex] == NotCopied)
            {
                renumbered[vertex] = compact.AddVertex(Vertices[vertex]);
            }

            return renumbered[vertex];
        }
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    public void Flip()
    {
        for (int i = 0; i < Triangles.Count; i++)
        {
            Triangles[i] = Triangles[i].Flipped;
        }
    }
}
