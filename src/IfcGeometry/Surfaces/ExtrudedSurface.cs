namespace IfcCodegen.Geometry.Surfaces;

/// <summary>
/// A curve moved along a line without end. U is the curve's parameter, and V counts multiples of the vector.
/// </summary>
internal sealed class ExtrudedSurface(Generatrix curve, Vector3d vector) : Surface
{
    private NearestParameter? _search;

    public override ParameterRange U => curve.Range;

    public override ParameterRange V => ParameterRange.Unbounded;

    public override Vector3d PointAt(Vector2d parameters) => curve.PointAt(parameters.X) + (vector * parameters.Y);

    public override (Vector3d AlongU, Vector3d AlongV) TangentsAt(Vector2d parameters) =>
        (curve.DerivativeAt(parameters.X), vector);

    public override Vector2d FromAngleUnit(Vector2d parameters, double radians) =>
        parameters with
        {
            X = curve.FromAngleUnit(parameters.X, radians),
        };

    public override IEnumerable<double> Joints(SurfaceAxis axis) => axis == SurfaceAxis.U ? curve.Joints(U) : [];

    public override Vector2d ParametersOf(Vector3d point, Vector2d? near = null)
    {
        _search ??= new NearestParameter(at => Flattened(curve.PointAt(at)), curve.Samples(U));
        double u = _search.To(Flattened(point));
        return new Vector2d(u, VectorsAlong(point - curve.PointAt(u)));
    }

    private double VectorsAlong(Vector3d offset) => Vector3d.Dot(offset, vector) / vector.LengthSquared;

    /// <summary>The point's projection along the vector, onto a plane through the origin.</summary>
    private Vector3d Flattened(Vector3d point) => point - (vector * VectorsAlong(point));
}
