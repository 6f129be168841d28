using System.Runtime.InteropServices;

namespace IfcCodegen.Geometry.Products;

/// <summary>
/// Splits a mesh's vertices along hard edges. Each copy of a vertex serves the triangles that face nearly the same way
/// as the first that used it, and its normal is their mean, weighted by area.
/// </summary>
internal sealed class VertexCopies
{
    private const int None = -1;

    /// <summary>A vector that was normalised has the squared length 1, or 0 if it had no direction.</summary>
    private const double MinSquaredUnitLength = 0.5;

    /// <summary>Faces that meet at less than 35° are shaded as one curved surface.</summary>
    private static readonly double CreaseCosine = Math.Cos(35 * Math.PI / 180);

    private readonly List<Copy> _copies;

    /// <summary>For each vertex, the head of the linked list of its copies.</summary>
    private readonly int[] _latestCopy;

    public VertexCopies(int vertexCount)
    {
        _copies = new List<Copy>(vertexCount);
        _latestCopy = new int[vertexCount];
        Array.Fill(_latestCopy, None);
    }

    /// <summary>Adds a triangle's corner, and returns the number of the copy that serves it.</summary>
    /// <param name="vertex">The corner.</param>
    /// <param name="facing">The triangle's unit normal. It is zero without area, and then any copy will do.</param>
    /// <param name="weighted">The triangle's normal, with a length in proportion to its area.</param>
    public int AddCorner(int vertex, Vector3d facing, Vector3d weighted)
    {
        Span<Copy> copies = CollectionsMarshal.AsSpan(_copies);
        for (int number = _latestCopy[vertex]; number != None; number = copies[number].Previous)
        {
            if (facing == default || Vector3d.Dot(copies[number].Facing, facing) >= CreaseCosine)
            {
                copies[number].NormalSum += weighted;
                return number;
            }
        }

        _copies.Add(new Copy(vertex, facing, _latestCopy[vertex], weighted));
        _latestCopy[vertex] = _copies.Count - 1;
        return _latestCopy[vertex];
    }

    public Vector3d[] Positions(ReadOnlySpan<Vector3d> vertices, double scale)
    {
        var positions = new Vector3d[_copies.Count];
        for (int i = 0; i < positions.Length; i++)
        {
            positions[i] = vertices[_copies[i].Vertex] * scale;
        }

        return positions;
    }

    public Vector3d[] Normals()
    {
        var normals = new Vector3d[_copies.Count];
        for (int i = 0; i < normals.Length; i++)
        {
            Vector3d normal = _copies[i].NormalSum.Normalized();
            normals[i] = normal.LengthSquared > MinSquaredUnitLength ? normal : Vector3d.UnitZ;
        }

        return normals;
    }

    private record struct Copy(int Vertex, Vector3d Facing, int Previous, Vector3d NormalSum);
}
