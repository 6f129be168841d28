using IfcCodegen.Core;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Meshes a face set. Only the points that it uses are read, as many sets may share one list.</summary>
internal sealed class FaceSetReader
{
    private readonly IfcTessellatedFaceSet _set;
    private readonly ShapeContext _context;
    private readonly IfcCartesianPointList3D _list;
    private readonly IList<IList<IfcLengthMeasure>> _points;
    private readonly IList<IfcPositiveInteger>? _pointNumbers;
    private readonly Dictionary<long, int> _vertices;
    private readonly TriangleMesh _mesh;
    private readonly int[] _tags;
    private readonly FaceLoops _loops;

    private FaceSetReader(
        IfcTessellatedFaceSet set,
        IList<IfcPositiveInteger>? pointNumbers,
        int faceCount,
        ShapeContext context,
        FacePalette? palette
    )
    {
        _set = set;
        _context = context;
        _loops = new FaceLoops(context);
        _list = set.Coordinates;
        _pointNumbers = pointNumbers;
        _points = _list.CoordList;
        int expectedVertices = Math.Min(_points.Count, 3 * faceCount);
        _vertices = new Dictionary<long, int>(expectedVertices);
        _mesh = new TriangleMesh(expectedVertices, faceCount);
        _tags = palette is null ? [] : StyleReader.FaceTagsOf(set, palette, context);
    }

    public static RepairResult Read(IfcTriangulatedFaceSet set, ShapeContext context, FacePalette? palette)
    {
        IList<IList<IfcPositiveInteger>> triangles = set.CoordIndex;
        IList<IfcInteger> flags = (set as IfcTriangulatedIrregularNetwork)?.Flags ?? Array.Empty<IfcInteger>();
        IList<IfcPositiveInteger>? pointNumbers = HasNormalIndex(set) ? null : set.PnIndex;
        var reader = new FaceSetReader(set, pointNumbers, triangles.Count, context, palette);
        return reader.ReadFaces(triangles.Count, set.Closed?.Value == true, face =>
        {
            // In a terrain, a negative flag marks a hole or a void.
            if (face >= flags.Count || flags[face].Value >= 0)
            {
                reader.AddLoop(triangles[face]);
            }
        });
    }

    public static RepairResult Read(IfcPolygonalFaceSet set, ShapeContext context, FacePalette? palette)
    {
        IList<IfcIndexedPolygonalFace> faces = set.Faces;
        var reader = new FaceSetReader(set, set.PnIndex, faces.Count, context, palette);
        return reader.ReadFaces(faces.Count, set.Closed?.Value == true, face =>
        {
            reader.AddLoop(faces[face].CoordIndex);
            if (faces[face] is IfcIndexedPolygonalFaceWithVoids holed)
            {
                foreach (IList<IfcPositiveInteger> hole in holed.InnerCoordIndices)
                {
                    reader.AddLoop(hole);
                }
            }
        });
    }

    /// <summary>The first edition of IFC4 had NormalIndex, a list of triples, where PnIndex is now.</summary>
    private static bool HasNormalIndex(IfcTriangulatedFaceSet set)
    {
        StepValue value = set.GetValue(nameof(set.PnIndex));
        return value.Kind == StepValueKind.Aggregate && value is [{ Kind: StepValueKind.Aggregate }, ..];
    }

    private RepairResult ReadFaces(int count, bool isSaidClosed, Action<int> addLoops)
    {
        Exception? firstFault = null;
        int faults = 0;
        for (int face = 0; face < count; face++)
        {
            _context.Cancellation.ThrowIfCancellationRequested();
            try
            {
                _loops.Clear();
                addLoops(face);
                _loops.AddTo(_mesh, face < _tags.Length ? _tags[face] : FacePalette.NoColour, _set);
            }
            catch (Exception exception) when (exception is StepAttributeException or GeometryException)
            {
                firstFault ??= exception;
                faults++;
                if (faults > FaceRepair.MaxBrokenFaces)
                {
                    throw;
                }
            }
        }

        if (firstFault is not null)
        {
            _context.Report(
                _set,
                firstFault,
                FormattableString.Invariant($"That leaves out {faults} of {count} faces.")
            );
        }

        return isSaidClosed && firstFault is null
            ? FaceRepair.AsSolid(_mesh, _set, _context)
            : FaceRepair.AsSurface(_mesh, _set, _context);
    }

    private void AddLoop(IList<IfcPositiveInteger> indices)
    {
        Span<int> corners = _loops.Add(indices.Count);
        for (int i = 0; i < corners.Length; i++)
        {
            corners[i] = VertexOf(PointNumberOf(indices[i].Value));
        }
    }

    private long PointNumberOf(long index)
    {
        if (_pointNumbers is null)
        {
            return index;
        }

        return _pointNumbers[PositionOf(index, _pointNumbers.Count, "PnIndex")].Value;
    }

    private int VertexOf(long number)
    {
        if (!_vertices.TryGetValue(number, out int vertex))
        {
            vertex = _mesh.AddVertex(ReadPoint(number));
            _vertices.Add(number, vertex);
        }

        return vertex;
    }

    private Vector3d ReadPoint(long number)
    {
        IList<IfcLengthMeasure> coordinates = _points[PositionOf(number, _points.Count, "the list of points")];
        if (coordinates.Count != 3)
        {
            throw new GeometryException(
                FormattableString.Invariant($"Point {number} does not have three coordinates."),
                _list
            );
        }

        var point = new Vector3d(coordinates[0].Value, coordinates[1].Value, coordinates[2].Value);
        return Reach.Checked(point, _context.Metres, _list);
    }

    /// <summary>The file counts from one, and lists from zero.</summary>
    private int PositionOf(long number, int count, string list)
    {
        if (number < 1 || number > count)
        {
            throw new GeometryException(
                FormattableString.Invariant($"The index {number} lies outside {list}, which runs from 1 to {count}."),
                _set
            );
        }

        return (int)number - 1;
    }
}
