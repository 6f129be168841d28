using System.Runtime.InteropServices;

namespace IfcCodegen.Geometry.Meshes;

/// <param name="Mesh">The given mesh itself where nothing was wrong.</param>
/// <param name="IsClosed">Whether every edge is now matched.</param>
/// <param name="OpenEdges">How many edges are not.</param>
/// <param name="FilledHoles">How many gaps were filled.</param>
internal readonly record struct RepairResult(TriangleMesh Mesh, bool IsClosed, int OpenEdges, int FilledHoles);

/// <summary>Mends what is plainly wrong with a mesh. Each step runs only while the mesh is still open, and the input is never changed.</summary>
internal sealed class MeshRepair : IDisposable
{
    private TriangleMesh _mesh;

    /// <summary>Built anew only after a step that changed something, since most steps find nothing.</summary>
    private EdgeTable _edges;

    private MeshRepair(TriangleMesh mesh) => (_mesh, _edges) = (mesh, new EdgeTable(mesh));

    public static RepairResult Repair(TriangleMesh mesh, double coincidence, bool fillHoles = false)
    {
        using var repair = new MeshRepair(mesh);
        return repair.Run(coincidence, fillHoles);
    }

    public void Dispose() => _edges.Dispose();

    private RepairResult Run(double coincidence, bool fillHoles)
    {
        if (!_edges.IsClosed)
        {
            // This makes the copy that the later steps change in place.
            int vertices = _mesh.Vertices.Count;
            _mesh = VertexWelder.Weld(_mesh, coincidence);
            Refresh(_mesh.Vertices.Count < vertices);
        }

        Refresh(!_edges.IsClosed && TJunctions.Mend(_mesh, _edges, coincidence));
        Refresh(!_edges.IsClosed && MeshOrienter.MakeConsistent(_mesh, _edges));
        Refresh(!_edges.IsClosed && CloseByDroppingRepeats());
        int filled = !_edges.IsClosed && fillHoles ? FillPlanarHoles(_mesh, EdgeLoops.Gaps(_edges), coincidence) : 0;
        Refresh(filled > 0);
        if (_edges.IsClosed)
        {
            return new RepairResult(MeshOrienter.Outward(_mesh, coincidence), true, 0, filled);
        }

        List<DirectedEdge> gaps = EdgeLoops.Gaps(_edges);
        MeshOrienter.TurnIfInsideOut(_mesh, gaps);
        return new RepairResult(_mesh, false, gaps.Count, filled);
    }

    private void Refresh(bool hasChanged)
    {
        if (hasChanged)
        {
            using EdgeTable outdated = _edges;
            _edges = new EdgeTable(_mesh);
        }
    }

    /// <summary>Keeps each triangle only once, if that closes the mesh.</summary>
    private bool CloseByDroppingRepeats()
    {
        HashSet<(int, int, int)> seen = [];
        HashSet<int> repeats = [];
        for (int i = 0; i < _mesh.Triangles.Count; i++)
        {
            // A triangle whose first edge is paired as it should be has no twin.
            (int a, int b, int c, _) = _mesh.Triangles[i];
            bool isPaired = _edges.Partner(3 * i) >= 0 && _edges[_edges.EdgeOf(3 * i)].Balance == 0;
            if (
                !isPaired
                && !seen.Add(
                    a < b && a < c ? (a, b, c)
                    : b < c ? (b, c, a)
                    : (c, a, b)
                )
            )
            {
                repeats.Add(i);
            }
        }

        if (repeats.Count == 0)
        {
            return false;
        }

        var single = new TriangleMesh();
        single.Vertices.AddRange(_mesh.Vertices);
        single.Triangles.AddRange(_mesh.Triangles.Where((_, i) => !repeats.Contains(i)));
        using var edges = new EdgeTable(single);
        bool closes = MeshOrienter.MakeConsistent(single, edges) ? MeshMeasures.IsClosed(single) : edges.IsClosed;
        _mesh = closes ? single : _mesh;
        return closes;
    }

    private static int FillPlanarHoles(TriangleMesh mesh, List<DirectedEdge> gaps, double coincidence)
    {
        List<int[]> loops = EdgeLoops.Chain(mesh.Vertices, CollectionsMarshal.AsSpan(gaps), Vector3d.UnitZ);
        List<int[]> largestFirst =
        [
            .. loops.OrderByDescending(loop => FaceTriangulator.Normal(mesh.Vertices, loop).LengthSquared),
        ];
        var done = new HashSet<int[]>();
        int filled = 0;
        foreach (int[] loop in largestFirst)
        {
            Vector3d normal = FaceTriangulator.Normal(mesh.Vertices, loop).Normalized(),
                origin = mesh.Vertices[loop[0]];
            bool InPlane(int vertex) =>
                Math.Abs(Vector3d.Dot(mesh.Vertices[vertex] - origin, normal)) <= 10 * coincidence;

            // The rim of a flat sheet is no hole: filling it would only give the sheet a back.
            if (
                normal == default
                || done.Contains(loop)
                || !Array.TrueForAll(loop, InPlane)
                || mesh.Triangles.TrueForAll(face => InPlane(face.A) && InPlane(face.B) && InPlane(face.C))
            )
            {
                continue;
            }

            List<int[]> coplanar = largestFirst.FindAll(other => Array.TrueForAll(other, InPlane) && done.Add(other));
            EdgeLoops.Fill(
                mesh,
                coplanar,
                normal,
                mesh.Triangles.Find(face => face.A == loop[0] || face.B == loop[0] || face.C == loop[0]).Tag
            );
            filled++;
        }

        return filled;
    }
}
