using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Booleans;

/// <summary>
/// Gathers the flat face around each triangle that is cut, so that it is triangulated anew as a whole and its old
/// diagonals leave no trace.
/// </summary>
internal sealed class PlanarFaces(
    TriangleMesh mesh,
    EdgeTable edges,
    FaceAssembler assembler,
    double coincidence,
    bool turnOver = false
) : IDisposable
{
    private const int NotGathered = -1;

    /// <summary>How far a face's vertices may lie from the plane of its first triangle, in coincidences.</summary>
    private const double MaxWarp = 0.25;

    private readonly Scratch<int> _faces = new(mesh.Triangles.Count, NotGathered);
    private readonly Stack<int> _pending = new();

    /// <summary>The assembler's face that a gathered triangle belongs to.</summary>
    public int this[int triangle] => _faces[triangle];

    public bool IsGathered(int triangle) => _faces[triangle] != NotGathered;

    /// <summary>The face around a triangle, found by flood fill over coplanar neighbours with the same tag.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public int Gather(int seed)
    {
        if (IsGathered(seed))
        {
            return _faces[seed];
        }

        ReadOnlySpan<Vector3d> vertices = CollectionsMarshal.AsSpan(mesh.Vertices);
        Triangle start = mesh.Triangles[seed];
        Vector3d normal = MeshMeasures.Normal(vertices, start).Normalized();
        int face = assembler.AddFace(turnOver ? -normal : normal, start.Tag);
        _faces[seed] = face;
        _pending.Push(seed);
        while (_pending.Count > 0)
        {
            int triangle = _pending.Pop();
            for (int side = 3 * triangle; side < (3 * triangle) + 3; side++)
            {
                int opposite = edges.Opposite(side);
                if (opposite == EdgeTable.None || IsGathered(opposite / 3))
                {
                    continue;
                }

                Triangle neighbour = mesh.Triangles[opposite / 3];
                Vector3d apex = vertices[neighbour.Side((opposite + 2) % 3).From];
                bool isInPlane = Math.Abs(Vector3d.Dot(apex - vertices[start.A], normal)) <= MaxWarp * coincidence;
                bool mayJoin = isInPlane && neighbour.Tag == start.Tag;
                if (mayJoin && Vector3d.Dot(MeshMeasures.Normal(vertices, neighbour), normal) > 0)
                {
                    _faces[opposite / 3] = face;
                    _pending.Push(opposite / 3);
                }
            }
        }

        return face;
    }

    /// <summary>Whether the triangles on both hands of a side belong to the same face.</summary>
    public bool IsDiagonal(int side)
    {
        int opposite = edges.Opposite(side);
        return opposite != EdgeTable.None && _faces[opposite / 3] == _faces[side / 3];
    }

    public void Dispose() => _faces.Dispose();
}
