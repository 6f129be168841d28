using System.Runtime.CompilerServices;
using IfcCodegen.Core;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Reading;

/// <summary>
/// Gives the indices of a face set their vertices in its mesh. Only the points that it uses are read, as many sets may
/// share one list.
/// </summary>
internal sealed class FaceSetVertices
{
    /// <summary>A set with a face for every so many points can afford a table over the whole list.</summary>
    private const int MaxPointsPerFace = 16;

    private readonly IfcTessellatedFaceSet _set;
    private readonly IfcCartesianPointList3D _list;
    private readonly IList<IList<IfcLengthMeasure>> _points;

    /// <summary>The same points late-bound, which costs no object for each.</summary>
    private readonly StepValue _values;
    private readonly int _pointCount;
    private readonly IList<IfcPositiveInteger>? _pointNumbers;
    private readonly double _metres;

    // One of these holds each point's vertex plus one, by the point's position in the list.
    private readonly int[]? _table;
    private readonly Dictionary<int, int>? _few;

    public FaceSetVertices(
        IfcTessellatedFaceSet set,
        IList<IfcPositiveInteger>? pointNumbers,
        int faceCount,
        double metres
    )
    {
        _set = set;
        _list = set.Coordinates;
        _points = _list.CoordList;
        _values = _list.GetValue(nameof(_list.CoordList));
        _pointCount = _points.Count;
        _pointNumbers = pointNumbers;
        _metres = metres;
        if (_pointCount <= (long)faceCount * MaxPointsPerFace)
        {
            _table = new int[_pointCount];
        }
        else
        {
            _few = [];
        }

        Mesh = new TriangleMesh(Math.Min(_pointCount, 3 * faceCount), faceCount);
    }

    public TriangleMesh Mesh { get; }

    [MethodImpl(Jit.OptimizeAtOnce)]
    public int VertexOf(long index)
    {
        long number = _pointNumbers is null ? index : PointNumberOf(index, _pointNumbers);
        int position = PositionOf(number, _pointCount, "the list of points");
        int known = _table is null ? _few!.GetValueOrDefault(position) : _table[position];
        if (known != 0)
        {
            return known - 1;
        }

        int vertex = Mesh.AddVertex(Reach.Checked(ReadPoint(position), _metres, _list));
        if (_table is null)
        {
            _few!.Add(position, vertex + 1);
        }
        else
        {
            _table[position] = vertex + 1;
        }

        return vertex;
    }

    private long PointNumberOf(long index, IList<IfcPositiveInteger> numbers) =>
        numbers[PositionOf(index, numbers.Count, "PnIndex")].Value;

    [MethodImpl(Jit.OptimizeAtOnce)]
    private Vector3d ReadPoint(int position)
    {
        StepValue point = _values[position];
        if (point.Kind != StepValueKind.Aggregate || point.Count != 3)
        {
            return ReadOddPoint(position);
        }

        Span<double> coordinates = stackalloc double[3];
        for (int axis = 0; axis < coordinates.Length; axis++)
        {
            StepValue coordinate = point[axis];
            if (coordinate.Kind != StepValueKind.Real)
            {
                return ReadOddPoint(position);
            }

            coordinates[axis] = coordinate.AsReal();
        }

        return new Vector3d(coordinates[0], coordinates[1], coordinates[2]);
    }

    /// <summary>Reads through the typed list, which takes whole numbers too and names any fault.</summary>
    private Vector3d ReadOddPoint(int position)
    {
        IList<IfcLengthMeasure> coordinates = _points[position];
        if (coordinates.Count != 3)
        {
            throw new GeometryException(
                FormattableString.Invariant($"Point {position + 1} does not have three coordinates."),
                _list
            );
        }

        return new Vector3d(coordinates[0].Value, coordinates[1].Value, coordinates[2].Value);
    }

    /// <summary>The file counts from one, and lists from zero.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    private int PositionOf(long number, int count, string list)
    {
        if (number < 1 || number > count)
        {
            throw Outside(number, count, list);
        }

        return (int)number - 1;
    }

    private GeometryException Outside(long number, int count, string list) =>
        new(
            FormattableString.Invariant($"The index {number} lies outside {list}, which runs from 1 to {count}."),
            _set
        );
}
