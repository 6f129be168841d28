using System.Runtime.InteropServices;
using IfcCodegen.CompilerServices;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Measuring;

/// <summary>
/// Reads shells, or faces on their own, into a <see cref="FaceMesh"/> each. Its tables serve one after another.
/// </summary>
internal sealed class FaceMeshReader(ShapeContext reading)
{
    /// <summary>Clearing a table costs as much as it once held, so a larger one is also given back.</summary>
    private const int MaxEntriesKept = 4096;

    private const int NoPoint = -1;
    private const int NoVertex = -1;

    private readonly FacetedShell _faceted = new();
    private readonly Dictionary<StepEntity, int> _vertexOfInstance = [];

    /// <summary>Each vertex, with the row of its first source if that is an IfcCartesianPoint.</summary>
    private readonly Dictionary<Vector3d, (int Vertex, int PointRow)> _vertexAt = [];
    private readonly Numbering _bounds = new();
    private FaceMesh _mesh = null!;

    public FaceMesh Read(IfcConnectedFaceSet shell) =>
        _faceted.TryRead(shell, reading.Work) ? ReadFaceted(shell) : ReadObjects(shell, shell.CfsFaces);

    public FaceMesh Read(IfcFace face) => ReadObjects(face, [face]);

    /// <summary>Whether an edge, which is not an oriented one, is the straight line between its vertices.</summary>
    public static bool IsStraight(IfcEdge edge) =>
        edge switch
        {
            IfcEdgeCurve curved => curved.EdgeGeometry
                is IfcLine
                    or IfcPolyline { Points.Count: 2 }
                    or IfcTrimmedCurve { BasisCurve: IfcLine },
            IfcSubedge => false,
            _ => true,
        };

    private FaceMesh ReadFaceted(IfcConnectedFaceSet shell)
    {
        Start(shell, _faceted.FaceRows.Count);
        _mesh.Loops.Capacity = _faceted.Loops.Count;
        _mesh.Corners.Capacity = _faceted.Corners.Count;
        _mesh.Vertices.Capacity = _faceted.Points.Count;
        using var vertexOfPoint = new Scratch<int>(_faceted.Points.Count, NoVertex);
        int nextLoop = 0;
        for (int face = 0; face < _faceted.FaceRows.Count; face++)
        {
            int firstLoop = _mesh.Loops.Count;
            for (; nextLoop < _faceted.LoopEnds[face]; nextLoop++)
            {
                AddFacetLoop(_faceted.Loops[nextLoop], vertexOfPoint.Span);
            }

            int loopCount = _mesh.Loops.Count - firstLoop;
            _mesh.Faces.Add(
                new MeshFace(_faceted.FaceRows[face], firstLoop, loopCount, IsPolygon: true, HasSurface: false)
            );
        }

        return _mesh;
    }

    private void AddFacetLoop(FacetLoop loop, Span<int> vertexOfPoint)
    {
        bool isNew = TakeBound(loop.BoundRow);
        if (!isNew)
        {
            return;
        }

        List<int> corners = _mesh.Corners;
        _mesh.Loops.Add(new MeshLoop(loop.LoopRow, LoopKind.PolyLoop, loop.IsOuter, corners.Count, loop.CornerCount));
        foreach (int point in CollectionsMarshal.AsSpan(_faceted.Corners).Slice(loop.FirstCorner, loop.CornerCount))
        {
            if (vertexOfPoint[point] == NoVertex)
            {
                vertexOfPoint[point] = Weld(_faceted.Points[point], _faceted.PointRows[point]);
            }

            corners.Add(vertexOfPoint[point]);
        }
    }

    private FaceMesh ReadObjects(StepEntity owner, IList<IfcFace> faces)
    {
        int count = faces.Count;
        Start(owner, count);
        for (int i = 0; i < count; i++)
        {
            AddFace(faces[i]);
        }

        // The mesh lives as long as the validation.
        _mesh.Vertices.TrimExcess();
        _mesh.Corners.TrimExcess();
        _mesh.Loops.TrimExcess();
        return _mesh;
    }

    private void Start(StepEntity owner, int faceCount)
    {
        bool areLarge = Math.Max(_vertexOfInstance.Count, _vertexAt.Count) > MaxEntriesKept;
        _vertexOfInstance.Clear();
        _vertexAt.Clear();
        _bounds.Clear();
        if (areLarge)
        {
            _vertexOfInstance.TrimExcess();
            _vertexAt.TrimExcess();
        }

        _mesh = new FaceMesh(owner, faceCount);
    }

    /// <summary>Whether a bound is new. GEM001 counts it once in a shell, even if faces share it.</summary>
    private bool TakeBound(int row)
    {
        int countBefore = _bounds.Count;
        return _bounds.NumberOf(row) == countBefore;
    }

    private void AddFace(IfcFace face)
    {
        int firstLoop = _mesh.Loops.Count;
        int curvedBefore = _mesh.CurvedSides?.Count ?? 0;
        IList<IfcFaceBound> bounds = face.Bounds;
        for (int i = 0; i < bounds.Count; i++)
        {
            IfcFaceBound bound = bounds[i];
            bool isNew = TakeBound(Rows.Of(bound));
            if (isNew)
            {
                AddLoop(bound);
            }
        }

        bool hasCurvedEdge = (_mesh.CurvedSides?.Count ?? 0) > curvedBefore;
        bool isPolygon = !hasCurvedEdge && face is not IfcFaceSurface { FaceSurface: not IfcPlane };
        int loopCount = _mesh.Loops.Count - firstLoop;
        _mesh.Faces.Add(new MeshFace(Rows.Of(face), firstLoop, loopCount, isPolygon, face is IfcFaceSurface));
    }

    private void AddLoop(IfcFaceBound bound)
    {
        int firstCorner = _mesh.Corners.Count;
        bool isForward = bound.Orientation.Value;
        IfcLoop loop = bound.Bound;
        LoopKind kind = LoopKind.OtherLoop;
        switch (loop)
        {
            case IfcPolyLoop polygon:
                kind = LoopKind.PolyLoop;
                AddPoints(polygon.Polygon, isForward);
                break;
            case IfcEdgeLoop edges:
                kind = LoopKind.EdgeLoop;
                AddEdges(edges.EdgeList, isForward);
                break;
            case IfcVertexLoop apex:
                _mesh.Corners.Add(VertexOf(apex.LoopVertex));
                break;
        }

        int cornerCount = _mesh.Corners.Count - firstCorner;
        reading.Work.Charge(cornerCount);
        _mesh.Loops.Add(new MeshLoop(Rows.Of(loop), kind, bound is IfcFaceOuterBound, firstCorner, cornerCount));
    }

    private void AddPoints(IList<IfcCartesianPoint> points, bool isForward)
    {
        int count = points.Count;
        for (int i = 0; i < count; i++)
        {
            _mesh.Corners.Add(VertexOf(points[isForward ? i : count - 1 - i]));
        }
    }

    private void AddEdges(IList<IfcOrientedEdge> edges, bool isLoopForward)
    {
        int count = edges.Count;
        for (int i = 0; i < count; i++)
        {
            IfcOrientedEdge use = edges[isLoopForward ? i : count - 1 - i];
            (IfcEdge edge, bool isUseForward) = EdgeReader.Unoriented(use, reading);
            bool isForward = isUseForward == isLoopForward;
            if (!IsStraight(edge))
            {
                _mesh.CurvedSides ??= [];
                _mesh.CurvedSides.Add(_mesh.Corners.Count, (edge, isForward));
            }

            _mesh.Corners.Add(VertexOf(isForward ? edge.EdgeStart : edge.EdgeEnd));
        }
    }

    private int VertexOf(StepEntity pointOrVertex)
    {
        if (!_vertexOfInstance.TryGetValue(pointOrVertex, out int vertex))
        {
            vertex = pointOrVertex switch
            {
                IfcCartesianPoint point => Weld(PointReader.Read(point), Rows.Of(point)),
                IfcVertexPoint placed => Weld(PointReader.Read(placed.VertexGeometry, reading), NoPoint),
                _ => AddBare((IfcVertex)pointOrVertex),
            };
            _vertexOfInstance.Add(pointOrVertex, vertex);
        }

        return vertex;
    }

    private int Weld(Vector3d position, int pointRow)
    {
        (int Vertex, int PointRow) ifNew = (_mesh.Vertices.Count, pointRow);
        (int Vertex, int PointRow) known = Lookup.GetOrAdd(_vertexAt, position, ifNew, out bool isKnown);
        if (!isKnown)
        {
            _mesh.Vertices.Add(position);
        }
        else if (known.PointRow != NoPoint && pointRow != NoPoint && _mesh.DoubledPoint is null)
        {
            RecordTable records = Rows.TableOf(_mesh.Owner);
            _mesh.DoubledPoint = (records.InstanceAt(known.PointRow), records.InstanceAt(pointRow));
        }

        return known.Vertex;
    }

    private int AddBare(IfcVertex vertex)
    {
        _mesh.BareVertex ??= vertex;
        _mesh.Vertices.Add(new Vector3d(double.NaN, double.NaN, double.NaN));
        return _mesh.Vertices.Count - 1;
    }
}
