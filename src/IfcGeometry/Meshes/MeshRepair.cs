namespace IfcCodegen.Geometry.Meshes;

/// <summary>
/// Mends what is plainly wrong with a mesh. Each step runs only while the mesh is still open, and the input is never
/// changed.
/// </summary>
internal sealed class MeshRepair : IDisposable
{
    /// <summary>The work of entering a triangle in the table of edges, and of one step's look at it.</summary>
    private const int StepsPerTriangle = 10;

    private readonly double _coincidence;
    private readonly WorkMeter _work;
    private TriangleMesh _mesh;
    private Repairs _made;

    /// <summary>Built anew only after a step that changed something, since most steps find nothing.</summary>
    private EdgeTable _edges;

    private MeshRepair(TriangleMesh mesh, double coincidence, WorkMeter work)
    {
        work.Charge((long)mesh.Triangles.Count * StepsPerTriangle);
        _work = work;
        _mesh = mesh;
        _edges = new EdgeTable(mesh);
        _coincidence = coincidence;
    }

    private bool IsOpen => !_edges.IsClosed;

    /// <summary>A face that is turned or listed twice runs along some edge as another does.</summary>
    private bool MayHaveWrongFaces => IsOpen && !_edges.IsOrientedSheet;

    public static RepairResult Repair(TriangleMesh mesh, double coincidence, WorkMeter work, bool fillHoles = false)
    {
        using var repair = new MeshRepair(mesh, coincidence, work);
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

        if (MayHaveWrongFaces)
        {
            TurnToAgree();
        }

        if (MayHaveWrongFaces)
        {
            DropRepeatsIfThatCloses();
        }

        if (IsOpen)
        {
            TurnTouchingSolidsIfThatCloses();
        }

        if (IsOpen && fillHoles)
        {
            FillFlatGaps();
        }

        return IsOpen ? FinishOpen() : FinishClosed();
    }

    private RepairResult FinishOpen()
    {
        List<DirectedEdge> gaps = _edges.Gaps();
        if (MeshOrienter.IsInsideOut(_mesh, gaps))
        {
            _mesh.Flip();
            _made |= Repairs.TurnedShells;
        }

        return new RepairResult(_mesh, gaps.Count, _made);
    }

    private RepairResult FinishClosed()
    {
        TriangleMesh outward = OutwardShells.Of(_mesh, _edges, _coincidence, _work);

        // A solid that is inside out leaves the edges that it shares with a neighbour matched, and only lacks volume.
        // Where turning loses volume, the solids overlap rather than touch, and were right as they were.
        if (WithTouchingSolidsTurned() is { } candidate)
        {
            double gain = MeshMeasures.Volume(candidate) - MeshMeasures.Volume(outward);
            if (gain > 0 && MeshMeasures.HasThickness(gain, MeshMeasures.Area(outward), _coincidence))
            {
                return new RepairResult(candidate, OpenEdges: 0, _made | Repairs.TurnedFaces);
            }
        }

        if (outward != _mesh)
        {
            _made |= Repairs.TurnedShells;
        }

        return new RepairResult(outward, OpenEdges: 0, _made);
    }

    /// <summary>This also makes the copy that the later steps change in place.</summary>
    private void Weld()
    {
        int verticesBefore = _mesh.Vertices.Count;
        _mesh = VertexWelder.Weld(_mesh, _coincidence, _work);
        if (_mesh.Vertices.Count < verticesBefore)
        {
            RebuildEdges();
        }
    }

    private void SplitAtTJunctions()
    {
        bool hasSplit = TJunctions.Mend(_mesh, _edges, _coincidence, _work);
        if (hasSplit)
        {
            _made |= Repairs.SplitEdges;
            RebuildEdges();
        }
    }

    private void TurnToAgree()
    {
        bool hasTurned = MeshOrienter.MakeConsistent(_mesh, _edges);
        if (hasTurned)
        {
            _made |= Repairs.TurnedFaces;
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
            _made |= hasTurned ? Repairs.DroppedRepeats | Repairs.TurnedFaces : Repairs.DroppedRepeats;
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

    private void TurnTouchingSolidsIfThatCloses()
    {
        if (WithTouchingSolidsTurned() is not { } agreeing)
        {
            return;
        }

        // Where every face is listed twice, turning one of each pair closes the mesh too, but around nothing.
        if (MeshMeasures.HasThickness(MeshMeasures.Volume(agreeing), MeshMeasures.Area(agreeing), _coincidence))
        {
            _mesh = agreeing;
            _made |= Repairs.TurnedFaces;
            RebuildEdges();
        }
    }

    /// <summary>A closed and outward mesh, or null if turning across crowded edges changes nothing or fails.</summary>
    private TriangleMesh? WithTouchingSolidsTurned()
    {
        if (TouchingSolids.TurnedToAgree(_mesh, _edges, _coincidence) is not { } agreeing)
        {
            return null;
        }

        using var edges = new EdgeTable(agreeing);
        return OutwardShells.Of(agreeing, edges, _coincidence, _work);
    }

    private void FillFlatGaps()
    {
        int lids = FlatGaps.Fill(_mesh, _edges.Gaps(), _coincidence, _work);
        if (lids > 0)
        {
            _made |= Repairs.FilledGaps;
            RebuildEdges();
        }
    }

    private void RebuildEdges()
    {
        _work.Charge((long)_mesh.Triangles.Count * StepsPerTriangle);
        using EdgeTable outdated = _edges;
        _edges = new EdgeTable(_mesh);
    }
}
