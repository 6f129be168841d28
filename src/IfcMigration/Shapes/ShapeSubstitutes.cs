using IfcCodegen.Core;
using IfcCodegen.Geometry;

namespace IfcCodegen.Migration;

/// <summary>
/// Turns a shape or placement that the target cannot hold into one that it can. Each is made on first use,
/// so the faces and curves inside a solid that is meshed cost nothing.
/// </summary>
internal sealed class ShapeSubstitutes
{
    /// <summary>How far a polyline may stray from its curve, in metres.</summary>
    private const double MaxDeflection = 0.001;

    /// <summary>The same as a share of the curve's length, which keeps small profiles true.</summary>
    private const double MaxRelativeDeflection = 2e-5;

    private readonly StepModel _source;
    private readonly ChangeLog _log;
    private readonly CancellationToken _cancellation;
    private readonly GeometryWriter _writer;
    private readonly MeshItemWriter _meshes;
    private readonly Dictionary<StepEntity, StepEntity?> _made = [];
    private Mesher? _mesher;
    private double? _metresPerUnit;

    public ShapeSubstitutes(StepModel source, StepSchema target, ChangeLog log, CancellationToken cancellationToken)
    {
        _source = source;
        _log = log;
        _cancellation = cancellationToken;
        _writer = new GeometryWriter(target);
        _meshes = new MeshItemWriter(_writer);
    }

    public IReadOnlyList<StepEntity> FaceStyles => _meshes.FaceStyles;

    private double MetresPerUnit => _metresPerUnit ??= _source.View(CoreSchema.Instance).GetUnits().Metres;

    /// <summary>Whether a substitute can serve inside another shape. A mesh can only stand for a whole item.</summary>
    public static bool ServesAsPart(StepEntity part) =>
        part.IsA("IfcCurve") || part.IsA("IfcPoint") || part.IsA("IfcPlacement") || part.IsA("IfcObjectPlacement");

    /// <summary>Null where there is none. The log then says why, unless the record is no shape by itself.</summary>
    public StepEntity? For(StepEntity part)
    {
        if (_made.TryGetValue(part, out StepEntity? substitute))
        {
            return substitute;
        }

        try
        {
            substitute = Make(part);
        }
        catch (Exception exception) when (IsFaultOfShape(exception))
        {
            _log.Lost(part, $"It cannot be carried over, nor be replaced: {exception.Message}");
        }

        _made[part] = substitute;
        if (substitute is not null)
        {
            _log.Changed(part, $"It is replaced by an {substitute.EntityName} of the same geometry.", substitute);
        }

        return substitute;
    }

    private static bool IsFaultOfShape(Exception exception) =>
        exception
            is GeometryException
                or StepAttributeException
                or ArgumentException
                or (InvalidOperationException and not ObjectDisposedException);

    private StepEntity? Make(StepEntity part)
    {
        if (part.IsA("IfcObjectPlacement"))
        {
            return _writer.Target.New("IfcLocalPlacement", ("RelativePlacement", AxesOf(part)));
        }

        if (part.IsA("IfcPlacement"))
        {
            return AxesOf(part);
        }

        if (part.IsA("IfcPoint"))
        {
            return _writer.Point(InFileUnit(part.GetPoint()));
        }

        if (part.IsA("IfcCurve") || part.IsA("IfcSegment"))
        {
            StepEntity? exact = part.IsA("IfcIndexedPolyCurve") ? IndexedCurveWriter.Write(part, _writer) : null;
            return exact ?? PolylineOf(part);
        }

        return part.IsA("IfcRepresentationItem") ? MeshOf(part) : null;
    }

    private Vector3d InFileUnit(Vector3d point) => point * (1 / MetresPerUnit);

    private StepEntity AxesOf(StepEntity placement)
    {
        Transform3d transform = placement.GetTransform();
        return _writer.Axes(InFileUnit(transform.Origin), transform.AxisZ, transform.AxisX);
    }

    private StepEntity? PolylineOf(StepEntity curve)
    {
        CurvePath path = curve.GetCurve();
        if (path.Length == 0 || !double.IsFinite(path.Length))
        {
            _log.Lost(curve, "It cannot be carried over, and has no length that a polyline could follow.");
            return null;
        }

        IReadOnlyList<Vector3d> corners = path.ToPolyline(Math.Min(MaxDeflection, path.Length * MaxRelativeDeflection));

        // A gradient curve has the Dim of its segments, which is 2, although it climbs.
        bool isFlat = corners.All(corner => corner.Z == 0) && curve.GetValue("Dim") != (StepValue)3L;
        List<StepEntity> points = [.. corners.Select(corner => _writer.Point(InFileUnit(corner), isFlat))];
        if (path.IsClosed)
        {
            points[^1] = points[0];
        }

        return _writer.Polyline(points);
    }

    private StepEntity? MeshOf(StepEntity item)
    {
        _mesher ??= new Mesher(_source, new MeshOptions { Quality = MeshQuality.Fine, IncludeColours = true });
        Shape shape = _mesher.GetShape(item, _cancellation);
        foreach (ShapeProblem problem in shape.Problems)
        {
            _log.Lost(item, $"Its mesh may lack a part: {problem}");
        }

        var mesh = new WeldedMesh(shape, MetresPerUnit);
        if (mesh.Triangles.Count == 0)
        {
            _log.Lost(item, "It cannot be carried over, and gives no mesh.");
            return null;
        }

        return _meshes.Write(mesh);
    }
}
