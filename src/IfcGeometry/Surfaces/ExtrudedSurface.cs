using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Surfaces;

/// <summary>A curve moved along a line without end. U is the curve's parameter, and V counts multiples of the vector.</summary>
internal sealed class ExtrudedSurface : Surface
{
    private readonly Generatrix _curve;
    private readonly Vector3d _vector;
    private NearestParameter? _search;

    public ExtrudedSurface(Curve curve, Transform3d frame, Vector3d vector, double coincidence) =>
        (_curve, _vector) = (new Generatrix(curve, frame, coincidence), frame.ApplyToDirection(vector));

    public override ParameterRange U => _curve.Range;

    public override ParameterRange V => ParameterRange.Unbounded;

    public override Vector3d PointAt(Vector2d parameters) => _curve.PointAt(parameters.X) + (_vector * parameters.Y);

    public override (Vector3d AlongU, Vector3d AlongV) TangentsAt(Vector2d parameters) => (_curve.DerivativeAt(parameters.X), _vector);

    public override Vector2d FromAngleUnit(Vector2d parameters, double radians) => parameters with { X = _curve.FromAngleUnit(parameters.X, radians) };

    public override IEnumerable<double> Joints(SurfaceAxis axis) => axis == SurfaceAxis.U ? _curve.Joints(U) : [];

    public override Vector2d ParametersOf(Vector3d point, Vector2d? near = null)
    {
        _search ??= new NearestParameter(at => Flattened(_curve.PointAt(at)), _curve.Samples(U));
        double u = _search.To(Flattened(point));
        return new Vector2d(u, Multiples(point - _curve.PointAt(u)));
    }

    private double Multiples(Vector3d offset) => Vector3d.Dot(offset, _vector) / _vector.LengthSquared;

    private Vector3d Flattened(Vector3d point) => point - (_vector * Multiples(point));
}
