namespace IfcCodegen.Geometry.Surfaces;

/// <summary>
/// A surface about the Z axis of an orthonormal frame. U is the angle from the X axis, and V runs along the meridian.
/// </summary>
internal abstract class RoundSurface(Transform3d frame) : Surface
{
    public Transform3d Frame => frame;

    public sealed override ParameterRange U => ParameterRange.Turn;

    public override Vector2d FromAngleUnit(Vector2d parameters, double radians) => parameters * radians;

    public sealed override Vector3d PointAt(Vector2d parameters)
    {
        (double sin, double cos) = Math.SinCos(parameters.X);
        (double radius, double height) = MeridianAt(parameters.Y);
        return frame.Apply(new Vector3d(radius * cos, radius * sin, height));
    }

    public sealed override (Vector3d AlongU, Vector3d AlongV) TangentsAt(Vector2d parameters)
    {
        (double sin, double cos) = Math.SinCos(parameters.X);
        (double outward, double upward) = MeridianTangentAt(parameters.Y);
        return (
            frame.ApplyToDirection(new Vector3d(-sin, cos, 0) * MeridianAt(parameters.Y).X),
            frame.ApplyToDirection(new Vector3d(outward * cos, outward * sin, upward))
        );
    }

    public sealed override Vector2d ParametersOf(Vector3d point, Vector2d? near = null)
    {
        Vector3d offset = point - frame.Origin;
        var plan = new Vector2d(Vector3d.Dot(offset, frame.AxisX), Vector3d.Dot(offset, frame.AxisY));
        var onMeridian = new Vector2d(plan.Length, Vector3d.Dot(offset, frame.AxisZ));
        double angle = Math.Atan2(plan.Y, plan.X);
        return new Vector2d(U.Limit(angle), V.Limit(MeridianParameterOf(onMeridian)));
    }

    /// <summary>The distance from the axis, and the height along it.</summary>
    protected abstract Vector2d MeridianAt(double v);

    protected abstract Vector2d MeridianTangentAt(double v);

    protected abstract double MeridianParameterOf(Vector2d point);
}
