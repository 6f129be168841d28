namespace IfcCodegen.Geometry.Surfaces;

/// <summary>
/// A rectangle in the parameters of another surface. Its own parameters count from zero at the first corner.
/// </summary>
internal sealed class TrimmedSurface(Surface basis, Vector2d corner, Vector2d extent) : Surface
{
    /// <summary>The share of a period by which an extent may fall short and still go all the way round.</summary>
    private const double MaxPeriodShortfall = 1e-6;

    public override ParameterRange U { get; } = RangeOver(basis.U, extent.X);

    public override ParameterRange V { get; } = RangeOver(basis.V, extent.Y);

    public override Vector2d FromAngleUnit(Vector2d parameters, double radians) =>
        basis.FromAngleUnit(parameters, radians) - basis.FromAngleUnit(default, radians);

    public override Vector3d PointAt(Vector2d parameters) => basis.PointAt(OnBasis(parameters));

    public override (Vector3d AlongU, Vector3d AlongV) TangentsAt(Vector2d parameters)
    {
        (Vector3d alongU, Vector3d alongV) = basis.TangentsAt(OnBasis(parameters));
        return (alongU * Sense(SurfaceAxis.U), alongV * Sense(SurfaceAxis.V));
    }

    public override Vector2d ParametersOf(Vector3d point, Vector2d? near = null)
    {
        Vector2d found = basis.ParametersOf(point, near is { } start ? OnBasis(start) : null);
        return new Vector2d(U.Limit(FromBasis(SurfaceAxis.U, found.X)), V.Limit(FromBasis(SurfaceAxis.V, found.Y)));
    }

    public override IEnumerable<double> Joints(SurfaceAxis axis)
    {
        ParameterRange whole = basis.Range(axis);
        IEnumerable<double> joints = basis.Joints(axis);
        if (whole.IsPeriodic)
        {
            joints = joints.Append(whole.Min);
        }

        double end = Range(axis).Max;
        return joints.Select(joint => FromBasis(axis, joint)).Where(joint => joint > 0 && joint < end).Order();
    }

    private static ParameterRange RangeOver(ParameterRange whole, double extent) =>
        whole.IsPeriodic && Math.Abs(extent) >= whole.Length * (1 - MaxPeriodShortfall)
            ? new(0, whole.Length, IsPeriodic: true)
            : new(0, Math.Abs(extent));

    private double Sense(SurfaceAxis axis) => axis.Of(extent) < 0 ? -1 : 1;

    private Vector2d OnBasis(Vector2d parameters) =>
        corner + new Vector2d(parameters.X * Sense(SurfaceAxis.U), parameters.Y * Sense(SurfaceAxis.V));

    private double FromBasis(SurfaceAxis axis, double value)
    {
        // Measuring from the middle brings a periodic value to the lap that is nearest the rectangle.
        double half = Range(axis).Max / 2;
        double middle = axis.Of(corner) + (half * Sense(axis));
        return half + (Sense(axis) * basis.Range(axis).Step(middle, value));
    }
}
