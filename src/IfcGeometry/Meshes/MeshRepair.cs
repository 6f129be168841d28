namespace IfcCodegen.Geometry.Meshes;

/// <summary>
/// Mends what is plainly wrong with a mesh. Each step runs only while the mesh is still open, and the input is never
/// changed.
/// </summary>
internal sealed class MeshRepair : IDisposable
{
    private readonly double _coincidence;
    private TriangleMesh _mesh;

    /// <summary>Built anew only after a step that changed something, since most steps find nothing.</summary>
    private EdgeTable _edges;

    private MeshRepair(TriangleMesh mesh, double coincidence)
    {
        _mesh = mesh;
        _edges = new EdgeTable(mesh);
        _coincidence = coincidence;
    }

    private bool IsOpen => !_edges.IsClosed;

    public static RepairResult Repair(TriangleMesh mesh, double coincidence, bool fillHoles = false)
    {
        using var repair = new MeshRepair(mesh, coincidence);
        return repair.Run(fillHoles);
    }

    public void Dispose() => _edges.Dispose();

    private RepairResult Run(bool fillHoles)
    {
        if (IsOpen)
        {
            Weld();
        }

        if (IsOpen)
        {
            SplitAtTJunctions();
        }

        if (IsOpen)
        {
            TurnToAgree();
        }

        if (IsOpen)
        {
            DropRepeatsIfThatCloses();
        }

        int filled = IsOpen && fillHoles ? FillFlatGaps() : 0;
        if (IsOpen)
        {
            List<DirectedEdge> gaps = _edges.Gaps();
            MeshOrienter.TurnIfInsideOut(_mesh, gaps);
            return new RepairResult(_mesh, IsClosed: false, gaps.Count, filled);
        }

        return new RepairResult(MeshOrienter.Outward(_mesh, _coincidence), IsClosed: true, OpenEdges: 0, filled);
    }

    /// <summary>This also makes the copy that the later steps change in place.</summary>
    private void Weld()
    {
        int verticesBefore = _mesh.Vertices.Count;
        _mesh = VertexWelder.Weld(_mesh, _coincidence);
        if (_mesh.Vertices.Count < verticesBefore)
        {
            RebuildEdges();
        }
    }

    private void SplitAtTJunctions()
    {
        bool hasSplit = TJunctions.Mend(_mesh, _edges, _coincidence);
        if (hasSplit)
        {
            RebuildEdges();
        }
    }

    private void TurnToAgree()
    {
        bool hasTurned = MeshOrienter.MakeConsistent(_mesh, _edges);
        if (hasTurned)
        {
            RebuildEdges();
        }
    }

    private void DropRepeatsIfThatCloses()
    {
        HashSet<int> repeats = FindRepeats();
        if (repeats.Count == 0)
        {
            return;
        }

        var withoutRepeats = new TriangleMesh();
        withoutRepeats.Vertices.AddRange(_mesh.Vertices);
        withoutRepeats.Triangles.AddRange(_mesh.Triangles.Where((_, index) => !repeats.Contains(index)));
        using var edges = new EdgeTable(withoutRepeats);
        bool hasTurned = MeshOrienter.MakeConsistent(withoutRepeats, edges);
        bool isClosed = hasTurned ? MeshMeasures.IsClosed(withoutRepeats) : edges.IsClosed;
        if (isClosed)
        {
            _mesh = withoutRepeats;
            RebuildEdges();
        }
    }

    /// <summary>The triangles that have the same vertices as an earlier one, and face the same way.</summary>
    private HashSet<int> FindRepeats()
    {
        HashSet<(int, int, int)> seen = [];
        HashSet<int> repeats = [];
        for (int index = 0; index < _mesh.Triangles.Count; index++)
        {
            // A triangle whose first side is paired as it should be has no twin.
            if (_edges.Opposite(3 * index) != EdgeTable.None)
            {
                continue;
            }

            bool isNew = seen.Add(FromLowestVertex(_mesh.Triangles[index]));
            if (!isNew)
            {
                repeats.Add(index);
            }
        }

        return repeats;
    }

    private static (int, int, int) FromLowestVertex(Triangle triangle)
    {
        (int a, int b, int c, _) = triangle;
        if (a < b && a < c)
        {
            return (a, b, c);
        }

        return b < c ? (b, c, a) : (c, a, b);
    }

    private int FillFlatGaps()
    {
        int filled = FlatGaps.Fill(_mesh, _edges.Gaps(), _coincidence);
        if (filled > 0)
        {
            RebuildEdges();
        }

        return filled;
    }

    private void RebuildEdges()
    {
        using EdgeTable outdated = _edges;
        _edges = new EdgeTable(_mesh);
    }
}
