using System.Runtime.InteropServices;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Booleans;

/// <summary>Gathers the flat face around each triangle that is cut, so that it is triangulated anew as a whole and its old diagonals leave no trace.</summary>
internal sealed class PlanarFaces(
    TriangleMesh mesh,
    EdgeTable edges,
    FaceAssembler assembler,
    double coincidence,
    bool turnOver = false
) : IDisposable
{
    private readonly Scratch<int> _faces = new(mesh.Triangles.Count, -1);
    private readonly Stack<int> _pending = new();

    /// <summary>The assembler's face that a triangle belongs to, or -1 if it has not been gathered.</summary>
    public int this[int triangle] => _faces[triangle];

    public int Gather(int seed)
    {
        if (_faces[seed] >= 0)
        {
            return _faces[seed];
        }

        ReadOnlySpan<Vector3d> vertices = CollectionsMarshal.AsSpan(mesh.Vertices);
        Triangle start = mesh.Triangles[seed];
        Vector3d normal = MeshMeasures.Normal(vertices, start).Normalized();
        int face = _faces[seed] = assembler.AddFace(turnOver ? -normal : normal, start.Tag);
        _pending.Push(seed);
        while (_pending.TryPop(out int triangle))
        {
            for (int side = 3 * triangle; side < (3 * triangle) + 3; side++)
            {
                int partner = edges.Partner(side);
                if (partner < 0 || _faces[partner / 3] >= 0 || edges[edges.EdgeOf(side)].Balance != 0)
                {
                    continue;
                }

                Triangle neighbour = mesh.Triangles[partner / 3];
                Vector3d apex = vertices[EdgeTable.Ends(neighbour, (partner + 2) % 3).From];
                if (
                    neighbour.Tag == start.Tag
                    && Math.Abs(Vector3d.Dot(apex - vertices[start.A], normal)) <= coincidence / 4
                    && Vector3d.Dot(MeshMeasures.Normal(vertices, neighbour), normal) > 0
                )
                {
                    _faces[partner / 3] = face;
                    _pending.Push(partner / 3);
                }
            }
        }

        return face;
    }

    /// <summary>Whether a side has the same face on both of its hands.</summary>
    public bool IsDiagonal(int side) =>
        edges.Partner(side) is >= 0 and int partner
        && _faces[partner / 3] == _faces[side / 3]
        && edges[edges.EdgeOf(side)].Balance == 0;

    public void Dispose() => _faces.Dispose();
}
