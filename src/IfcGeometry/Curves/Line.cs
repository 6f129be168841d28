namespace IfcCodegen.Geometry.Curves;

/// <summary>An endless straight line. <paramref name="step"/> is what one unit of the parameter moves by.</summary>
internal sealed class Line(Vector3d origin, Vector3d step) : Curve
{
    public override double Start => double.NegativeInfinity;

    public override double End => double.PositiveInfinity;

    public override Vector3d PointAt(double t) => origin + (step * t);

    public override Vector3d DerivativeAt(double t, Side side = Side.Before) => step;

    public override double DistanceAt(double t) => t * step.Length;

    public override double ParameterAtDistance(double distance) => distance / step.Length;

    public override double ParameterOf(Vector3d point, WorkMeter? work = null) =>
        Vector3d.Dot(point - origin, step) / step.LengthSquared;

    public override void AddSamples(
        double from,
        double to,
        Tolerance tolerance,
        List<double> parameters,
        WorkMeter? work = null
    ) { }
}
