using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Surfaces;

/// <summary>The placed curve that sweeps a surface. A closed one takes any parameter.</summary>
internal sealed class Generatrix
{
    private readonly Curve _curve;
    private readonly Transform3d _frame;
    private readonly double _coincidence;

    public Generatrix(Curve curve, Transform3d frame, double coincidence)
    {
        if (!curve.IsBounded || curve.End <= curve.Start)
        {
            throw new GeometryException("The curve that sweeps it needs two ends and a length.");
        }

        (_curve, _frame, _coincidence) = (curve, frame, coincidence);
        Range = new ParameterRange(
            curve.Start,
            curve.End,
            (curve.PointAt(curve.End) - curve.PointAt(curve.Start)).Length <= coincidence
        );
    }

    public ParameterRange Range { get; }

    public Vector3d PointAt(double t) => _frame.Apply(_curve.PointAt(Range.Limit(t)));

    public Vector3d DerivativeAt(double t) => _frame.ApplyToDirection(_curve.DerivativeAt(Range.Limit(t)));

    public double FromAngleUnit(double value, double radians) => _curve.FromAngleUnit(value, radians);

    public IEnumerable<double> Joints(ParameterRange part) => Within(part, _curve.SmoothPieces(Range.Min, Range.Max));

    /// <summary>Parameters between which the curve turns little, with both ends.</summary>
    public double[] Samples(ParameterRange part) =>
        [part.Min, .. Within(part, _curve.Sample(Tolerance.ByTurning with { Coincidence = _coincidence })), part.Max];

    /// <summary>A part of a closed curve may run on past its end.</summary>
    private IEnumerable<double> Within(ParameterRange part, List<double> parameters) =>
        parameters
            .Concat(Range.IsPeriodic ? parameters.Skip(1).Select(t => t + Range.Length) : [])
            .Where(t => t > part.Min && t < part.Max);
}
