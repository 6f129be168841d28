namespace IfcCodegen.Geometry.Curves;

/// <summary>A curve that is turned and shifted, but not scaled.</summary>
internal sealed class MovedCurve(Curve basis, Transform3d motion) : Curve(basis.Cost)
{
    public override double Start => basis.Start;

    public override double End => basis.End;

    public override long PieceCount => basis.PieceCount;

    public override Vector3d PointAt(double t) => motion.Apply(basis.PointAt(t));

    public override Vector3d PointAt(double t, Side side) => motion.Apply(basis.PointAt(t, side));

    public override Vector3d DerivativeAt(double t, Side side = Side.Before) =>
        motion.ApplyToDirection(basis.DerivativeAt(t, side));

    public override Vector3d TangentAt(double t, Side side = Side.Before) =>
        motion.ApplyToDirection(basis.TangentAt(t, side));

    public override double DistanceAt(double t) => basis.DistanceAt(t);

    public override double ParameterAtDistance(double distance) => basis.ParameterAtDistance(distance);

    public override double FromAngleUnit(double value, double radians) => basis.FromAngleUnit(value, radians);

    public override double ToAngleUnit(double t, double radians) => basis.ToAngleUnit(t, radians);

    public override void AddBreaks(double from, double to, List<double> parameters) =>
        basis.AddBreaks(from, to, parameters);

    public override void AddSamples(
        double from,
        double to,
        Tolerance tolerance,
        List<double> parameters,
        WorkMeter? work = null
    ) => basis.AddSamples(from, to, tolerance, parameters, work);
}
