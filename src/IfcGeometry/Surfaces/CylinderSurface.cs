namespace IfcCodegen.Geometry.Surfaces;

/// <summary>V is the height.</summary>
internal sealed class CylinderSurface(Transform3d frame, double radius) : RoundSurface(frame)
{
    public override ParameterRange V => ParameterRange.Unbounded;

    public override Vector2d FromAngleUnit(Vector2d parameters, double radians) =>
        parameters with
        {
            X = parameters.X * radians,
        };

    protected override Vector2d MeridianAt(double v) => new(radius, v);

    protected override Vector2d MeridianTangentAt(double v) => new(0, 1);

    protected override double MeridianParameterOf(Vector2d point) => point.Y;
}
