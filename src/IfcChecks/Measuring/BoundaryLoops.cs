using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Polygons;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Measuring;

/// <summary>The closed curves that bound one area, followed by chords, and how they lie to each other.</summary>
internal sealed class BoundaryLoops
{
    private readonly ShapeContext _reading;
    private readonly List<Vector3d>[] _points;
    private readonly Func<List<Vector3d>, Vector2d[]> _flatten;
    private Vector2d[][]? _outlines;
    private (Vector3d X, Vector3d Y)? _plane;

    /// <param name="curves">Closed curves. The first of a plane area is its outer one.</param>
    /// <param name="reading">Gives the precision.</param>
    /// <param name="flatten">Lays a loop of a curved surface out in a plane. By default the loops lie in one.</param>
    public BoundaryLoops(
        IReadOnlyList<IfcCurve> curves,
        ShapeContext reading,
        Func<List<Vector3d>, Vector2d[]>? flatten = null
    )
    {
        Curves = curves;
        _reading = reading;
        _points =
        [
            .. curves.Select(curve => CurveReader.Read(curve, reading).Tessellate(reading.Tolerance, reading.Work)),
        ];
        _flatten = flatten ?? IntoPlaneOfFirst;
    }

    public IReadOnlyList<IfcCurve> Curves { get; }

    private Vector2d[][] Outlines => _outlines ??= [.. _points.Select(_flatten)];

    /// <summary>Says where two loops cross or touch, among the pairs that count. The lower index comes first.</summary>
    public string? FindContact(Func<int, int, bool>? counts = null)
    {
        List<Chord> chords = [];
        List<int> loopOf = [];
        for (int loop = 0; loop < _points.Length; loop++)
        {
            List<Chord> own = CurveChecks.ChordsThrough([.. _points[loop]], _reading);
            chords.AddRange(own);
            loopOf.AddRange(Enumerable.Repeat(loop, own.Count));
        }

        double precision = _reading.Tolerance.Coincidence;
        bool Meet(int earlier, int later) =>
            loopOf[earlier] != loopOf[later]
            && (counts is null || counts(loopOf[earlier], loopOf[later]))
            && chords[earlier].DistanceTo(chords[later]) < precision;

        Bounds3d[] boxes = [.. chords.Select(chord => chord.Box)];
        if (BoxPairs.Find(boxes, precision, Meet, _reading.Work) is not (int one, int other))
        {
            return null;
        }

        return $"{Curves[loopOf[one]]} meets {Curves[loopOf[other]]} on its piece {chords[one]}";
    }

    /// <summary>Whether one loop lies inside another. The answer holds only for loops that have no contact.</summary>
    public bool Encloses(int outer, int inner)
    {
        _reading.Work.Charge(Outlines[outer].Length);
        return Outlines[inner].Length > 0 && Loops.Encloses(Outlines[outer], Outlines[inner][0]);
    }

    /// <summary>Says which loop encloses another, among those that may not.</summary>
    public string? FindNesting(Func<int, bool> mayEnclose)
    {
        bool IsWrong(int outer, int inner) => !mayEnclose(outer) && Encloses(outer, inner);

        Bounds3d[] boxes = [.. Outlines.Select(outline => Bounds3d.Around(outline))];
        bool IsEitherWrong(int earlier, int later) => IsWrong(earlier, later) || IsWrong(later, earlier);
        if (BoxPairs.Find(boxes, 0, IsEitherWrong, _reading.Work) is not (int one, int other))
        {
            return null;
        }

        return IsWrong(one, other)
            ? $"{Curves[one]} encloses {Curves[other]}"
            : $"{Curves[other]} encloses {Curves[one]}";
    }

    private Vector2d[] IntoPlaneOfFirst(List<Vector3d> loop)
    {
        _plane ??= PlaneOf(_points[0]);
        (Vector3d x, Vector3d y) = _plane.Value;
        return [.. loop.Select(point => new Vector2d(Vector3d.Dot(point, x), Vector3d.Dot(point, y)))];
    }

    /// <summary>Two axes in the plane of a loop, whose normal is found by Newell's method.</summary>
    private static (Vector3d X, Vector3d Y) PlaneOf(List<Vector3d> loop)
    {
        Vector3d normal = default;
        for (int i = 2; i < loop.Count; i++)
        {
            normal += Vector3d.Cross(loop[i - 1] - loop[0], loop[i] - loop[0]);
        }

        normal = normal.LengthSquared > 0 ? normal.Normalized() : Vector3d.UnitZ;
        Vector3d x = normal.AnyPerpendicular();
        return (x, Vector3d.Cross(normal, x));
    }
}
