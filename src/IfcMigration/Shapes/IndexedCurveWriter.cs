using IfcCodegen.Geometry;

namespace IfcCodegen.Migration;

/// <summary>Writes an IfcIndexedPolyCurve exactly, as polylines and trimmed circles.</summary>
internal sealed class IndexedCurveWriter
{
    /// <summary>Below this sine of the angle between its chords, an arc is taken for a straight line.</summary>
    private const double MinArcSine = 1e-6;

    private readonly GeometryWriter _writer;
    private readonly List<Vector3d> _points;
    private readonly bool _isFlat;
    private readonly Dictionary<Vector3d, StepEntity> _written = [];

    private IndexedCurveWriter(GeometryWriter writer, List<Vector3d> points, bool isFlat)
    {
        _writer = writer;
        _points = points;
        _isFlat = isFlat;
    }

    /// <summary>Null for a broken curve, which the geometry module may still read.</summary>
    public static StepEntity? Write(StepEntity curve, GeometryWriter writer)
    {
        StepValue list = curve.ValueOrUnset("Points");
        if (list.Kind != StepValueKind.Entity)
        {
            return null;
        }

        bool isFlat = list.AsEntity().IsA("IfcCartesianPointList2D");
        List<Vector3d> points = [];
        foreach (StepValue row in list.AsEntity().ValueOrUnset("CoordList").Elements())
        {
            IReadOnlyList<StepValue> numbers = row.Elements();
            if (numbers.Count != (isFlat ? 2 : 3) || !numbers.All(number => number.IsNumeric()))
            {
                return null;
            }

            points.Add(new Vector3d(numbers[0].AsReal(), numbers[1].AsReal(), isFlat ? 0 : numbers[2].AsReal()));
        }

        if (points.Count < 2)
        {
            return null;
        }

        return new IndexedCurveWriter(writer, points, isFlat).Write(curve.ValueOrUnset("Segments").Elements());
    }

    private StepEntity? Write(IReadOnlyList<StepValue> segments)
    {
        if (segments.Count == 0)
        {
            return Polyline(_points);
        }

        List<StepEntity> pieces = [];
        List<Vector3d> path = [];
        bool hasArc = false;
        foreach (StepValue segment in segments)
        {
            List<Vector3d>? corners = CornersOf(segment);
            if (corners is null || (path.Count > 0 && path[^1] != corners[0]))
            {
                return null;
            }

            bool isArc = segment.Type is Metadata.NamedType { Name: "IfcArcIndex" } && corners.Count == 3;
            hasArc |= isArc;
            pieces.Add(isArc ? Arc(corners[0], corners[1], corners[2]) : Polyline(corners));
            path.AddRange(path.Count == 0 ? corners : corners.Skip(1));
        }

        return hasArc ? Composite(pieces, isClosed: path[0] == path[^1]) : Polyline(path);
    }

    private List<Vector3d>? CornersOf(StepValue segment)
    {
        List<Vector3d> corners = [];
        foreach (StepValue index in segment.Elements())
        {
            long number = index.Kind == StepValueKind.Integer ? index.AsInteger() : 0;
            if (number < 1 || number > _points.Count)
            {
                return null;
            }

            corners.Add(_points[(int)number - 1]);
        }

        return corners.Count < 2 ? null : corners;
    }

    private StepEntity Composite(List<StepEntity> pieces, bool isClosed)
    {
        List<StepValue> segments = [];
        foreach (StepEntity piece in pieces)
        {
            bool isOpenEnd = !isClosed && segments.Count == pieces.Count - 1;
            StepEntity segment = _writer.Target.New(
                "IfcCompositeCurveSegment",
                ("Transition", StepValue.FromItem(isOpenEnd ? "DISCONTINUOUS" : "CONTINUOUS")),
                ("SameSense", true),
                ("ParentCurve", piece)
            );
            segments.Add(segment);
        }

        return _writer.Target.New(
            "IfcCompositeCurve",
            ("Segments", StepValue.FromElements(segments)),
            ("SelfIntersect", Logical.Unknown)
        );
    }

    private StepEntity Arc(Vector3d start, Vector3d middle, Vector3d end)
    {
        Vector3d toMiddle = middle - start;
        Vector3d toEnd = end - start;
        var normal = Vector3d.Cross(toMiddle, toEnd);
        if (normal.Length <= MinArcSine * toMiddle.Length * toEnd.Length)
        {
            return Polyline([start, middle, end]);
        }

        // The circumcentre of the three points.
        Vector3d weighted = (toEnd * Vector3d.Dot(toMiddle, toMiddle)) - (toMiddle * Vector3d.Dot(toEnd, toEnd));
        Vector3d toCentre = Vector3d.Cross(weighted, normal) * (0.5 / Vector3d.Dot(normal, normal));
        Vector3d centre = start + toCentre;
        StepEntity position = _isFlat
            ? _writer.AxesAt(centre, isFlat: true)
            : _writer.Axes(centre, normal.Normalized(), (start - centre).Normalized());
        return _writer.Target.New(
            "IfcTrimmedCurve",
            ("BasisCurve", _writer.Target.New("IfcCircle", ("Position", position), ("Radius", toCentre.Length))),
            ("Trim1", SchemaQueries.ListOf(Point(start))),
            ("Trim2", SchemaQueries.ListOf(Point(end))),
            ("SenseAgreement", !_isFlat || normal.Z > 0),
            ("MasterRepresentation", StepValue.FromItem("CARTESIAN"))
        );
    }

    private StepEntity Polyline(List<Vector3d> corners) => _writer.Polyline(corners.Select(Point));

    /// <summary>A polyline is closed by ending on the record that it starts with, so equal points share one.</summary>
    private StepEntity Point(Vector3d point)
    {
        if (!_written.TryGetValue(point, out StepEntity? record))
        {
            record = _writer.Point(point, _isFlat);
            _written[point] = record;
        }

        return record;
    }
}
