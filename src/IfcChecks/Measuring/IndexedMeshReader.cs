using IfcCodegen.Core;
using IfcCodegen.Geometry;

namespace IfcCodegen.Checks.Measuring;

/// <summary>
/// Reads a tessellated face set into a <see cref="FaceMesh"/>. Only the points that it uses are read, as many sets may
/// share one list.
/// </summary>
internal sealed class IndexedMeshReader
{
    private readonly FaceMesh _mesh;
    private readonly WorkMeter _work;
    private readonly IList<IList<IfcLengthMeasure>> _points;
    private readonly IList<IfcPositiveInteger>? _pointNumbers;
    private readonly Dictionary<long, int> _vertexOfIndex = [];
    private readonly Dictionary<Vector3d, int> _vertexAt = [];

    private IndexedMeshReader(
        IfcTessellatedFaceSet set,
        IList<IfcPositiveInteger>? pointNumbers,
        int faceCount,
        WorkMeter work
    )
    {
        _mesh = new FaceMesh(set, faceCount);
        _mesh.Loops.Capacity = faceCount;
        _work = work;
        _points = set.Coordinates.CoordList;
        _pointNumbers = pointNumbers;
    }

    public static FaceMesh Read(IfcTriangulatedFaceSet set, WorkMeter work)
    {
        // The first edition of IFC4 had NormalIndex, a list of triples, where PnIndex is now.
        StepValue last = set.GetValue(nameof(set.PnIndex));
        bool isNormalIndex = last.Kind == StepValueKind.Aggregate && last is [{ Kind: StepValueKind.Aggregate }, ..];
        IList<IList<IfcPositiveInteger>> triangles = set.CoordIndex;
        var reader = new IndexedMeshReader(set, isNormalIndex ? null : set.PnIndex, triangles.Count, work);
        foreach (IList<IfcPositiveInteger> triangle in triangles)
        {
            reader.AddFace(set, triangle, []);
        }

        return reader._mesh;
    }

    public static FaceMesh Read(IfcPolygonalFaceSet set, WorkMeter work)
    {
        IList<IfcIndexedPolygonalFace> faces = set.Faces;
        var reader = new IndexedMeshReader(set, set.PnIndex, faces.Count, work);
        foreach (IfcIndexedPolygonalFace face in faces)
        {
            IList<IList<IfcPositiveInteger>>? holes = (face as IfcIndexedPolygonalFaceWithVoids)?.InnerCoordIndices;
            reader.AddFace(face, face.CoordIndex, holes is null ? [] : [.. holes]);
        }

        return reader._mesh;
    }

    private void AddFace(StepEntity source, IList<IfcPositiveInteger> outline, IList<IfcPositiveInteger>[] holes)
    {
        int row = Rows.Of(source);
        _mesh.Faces.Add(new MeshFace(row, _mesh.Loops.Count, 1 + holes.Length, IsPolygon: true, HasSurface: false));
        AddLoop(row, outline, isOuter: true);
        foreach (IList<IfcPositiveInteger> hole in holes)
        {
            AddLoop(row, hole, isOuter: false);
        }
    }

    private void AddLoop(int row, IList<IfcPositiveInteger> indices, bool isOuter)
    {
        int count = indices.Count;
        _work.Charge(count);
        _mesh.Loops.Add(new MeshLoop(row, LoopKind.Indices, isOuter, _mesh.Corners.Count, count));
        for (int i = 0; i < count; i++)
        {
            _mesh.Corners.Add(VertexOf(indices[i].Value));
        }
    }

    private int VertexOf(long index)
    {
        if (_vertexOfIndex.TryGetValue(index, out int vertex))
        {
            return vertex;
        }

        Vector3d position = PointAt(index);
        if (!_vertexAt.TryGetValue(position, out vertex))
        {
            vertex = _mesh.Vertices.Count;
            _mesh.Vertices.Add(position);
            _vertexAt.Add(position, vertex);
        }

        _vertexOfIndex.Add(index, vertex);
        return vertex;
    }

    private Vector3d PointAt(long index)
    {
        long number = _pointNumbers is null ? index : Pick(_pointNumbers, index, "PnIndex").Value;
        IList<IfcLengthMeasure> point = Pick(_points, number, "the list of points");
        if (point.Count != 3)
        {
            throw new GeometryException($"Point {number} does not have three coordinates.", _mesh.Owner);
        }

        return new Vector3d(point[0].Value, point[1].Value, point[2].Value);
    }

    private T Pick<T>(IList<T> list, long number, string name)
    {
        if (number < 1 || number > list.Count)
        {
            throw new GeometryException(
                FormattableString.Invariant($"The index {number} lies outside {name}, which has {list.Count} entries."),
                _mesh.Owner
            );
        }

        return list[(int)number - 1];
    }
}
