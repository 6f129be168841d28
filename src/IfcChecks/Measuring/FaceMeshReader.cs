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

    private readonly Dictionary<StepEntity, int> _vertexOfInstance = [];
    private readonly Dictionary<Vector3d, (int Vertex, StepEntity First)> _vertexAt = [];
    private readonly HashSet<StepEntity> _bounds = [];
    private FaceMesh _mesh = null!;

    public FaceMesh Read(StepEntity owner, IList<IfcFace> faces)
    {
        ClearTables();
        int count = faces.Count;
        _mesh = new FaceMesh(owner, count);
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

    private void ClearTables()
    {
        bool areLarge = Math.Max(_vertexOfInstance.Count, _bounds.Count) > MaxEntriesKept;
        _vertexOfInstance.Clear();
        _vertexAt.Clear();
        _bounds.Clear();
        if (areLarge)
        {
            _vertexOfInstance.TrimExcess();
            _vertexAt.TrimExcess();
            _bounds.TrimExcess();
        }
    }

    private void AddFace(IfcFace face)
    {
        int firstLoop = _mesh.Loops.Count;
        int curvedBefore = _mesh.CurvedSides?.Count ?? 0;
        IList<IfcFaceBound> bounds = face.Bounds;
        for (int i = 0; i < bounds.Count; i++)
        {
            // GEM001 counts a bound once in a shell, even if faces share it.
            IfcFaceBound bound = bounds[i];
            bool isNew = _bounds.Add(bound);
            if (isNew)
            {
                AddLoop(bound);
            }
        }

        bool hasCurvedEdge = (_mesh.CurvedSides?.Count ?? 0) > curvedBefore;
        bool isPolygon = !hasCurvedEdge && face is not IfcFaceSurface { FaceSurface: not IfcPlane };
        _mesh.Faces.Add(new MeshFace(face, firstLoop, _mesh.Loops.Count - firstLoop, isPolygon));
    }

    private void AddLoop(IfcFaceBound bound)
    {
        int firstCorner = _mesh.Corners.Count;
        bool isForward = bound.Orientation.Value;
        IfcLoop loop = bound.Bound;
        switch (loop)
        {
            case IfcPolyLoop polygon:
                AddPoints(polygon.Polygon, isForward);
                break;
            case IfcEdgeLoop edges:
                AddEdges(edges.EdgeList, isForward);
                break;
            case IfcVertexLoop apex:
                _mesh.Corners.Add(VertexOf(apex.LoopVertex));
                break;
        }

        int cornerCount = _mesh.Corners.Count - firstCorner;
        reading.Work.Charge(cornerCount);
        _mesh.Loops.Add(new MeshLoop(loop, firstCorner, cornerCount, bound is IfcFaceOuterBound));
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
                IfcCartesianPoint point => Weld(PointReader.Read(point), point),
                IfcVertexPoint placed => Weld(PointReader.Read(placed.VertexGeometry, reading), placed),
                _ => AddBare((IfcVertex)pointOrVertex),
            };
            _vertexOfInstance.Add(pointOrVertex, vertex);
        }

        return vertex;
    }

    private int Weld(Vector3d position, StepEntity source)
    {
        if (_vertexAt.TryGetValue(position, out (int Vertex, StepEntity First) known))
        {
            if (known.First is IfcCartesianPoint first && source is IfcCartesianPoint second)
            {
                _mesh.DoubledPoint ??= (first, second);
            }

            return known.Vertex;
        }

        _vertexAt.Add(position, (_mesh.Vertices.Count, source));
        _mesh.Vertices.Add(position);
        return _mesh.Vertices.Count - 1;
    }

    private int AddBare(IfcVertex vertex)
    {
        _mesh.BareVertex ??= vertex;
        _mesh.Vertices.Add(new Vector3d(double.NaN, double.NaN, double.NaN));
        return _mesh.Vertices.Count - 1;
    }
}
