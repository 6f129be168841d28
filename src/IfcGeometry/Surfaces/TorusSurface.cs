namespace IfcCodegen.Geometry.Surfaces;

/// <summary>
/// V is the angle round the tube, from the outer equator. Of a tube that reaches the axis, only the outer part counts.
/// </summary>
internal sealed class TorusSurface(Transform3d frame, double majorRadius, double minorRadius) : RoundSurface(frame)
{
    public override ParameterRange V { get; } =
        minorRadius < majorRadius
            ? ParameterRange.Turn
            : new ParameterRange(-Math.Acos(-majorRadius / minorRadius), Math.Acos(-majorRadius / minorRadius));

    protected override Vector2d MeridianAt(double v) =>
        new(majorRadius + (minorRadius * Math.Cos(v)), minorRadius * Math.Sin(v));

    protected override Vector2d MeridianTangentAt(double v) => new Vector2d(-Math.Sin(v), Math.Cos(v)) * minorRadius;

    protected override double MeridianParameterOf(Vector2d point) => Math.Atan2(point.Y, point.X - majorRadius);
}
