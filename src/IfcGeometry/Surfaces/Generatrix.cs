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

        _curve = curve;
        _frame = frame;
        _coincidence = coincidence;
        double gap = (curve.PointAt(curve.End) - curve.PointAt(curve.Start)).Length;
        Range = new ParameterRange(curve.Start, curve.End, IsPeriodic: gap <= coincidence);
    }

    public ParameterRange Range { get; }

    public Vector3d PointAt(double t) => _frame.Apply(_curve.PointAt(Range.Limit(t)));

    public Vector3d DerivativeAt(double t) => _frame.ApplyToDirection(_curve.DerivativeAt(Range.Limit(t)));

    public double FromAngleUnit(double value, double radians) => _curve.FromAngleUnit(value, radians);

    public IEnumerable<double> Joints(ParameterRange part) => Within(part, _curve.SmoothPieces(Range.Min, Range.Max));

    /// <summary>Parameters between which the curve turns little, with both ends.</summary>
    public double[] Samples(ParameterRange part)
    {
        List<double> all = _curve.Sample(Tolerance.ByTurning with { Coincidence = _coincidence });
        return [part.Min, .. Within(part, all), part.Max];
    }

    /// <summary>A part of a closed curve may run on past its end.</summary>
    private IEnumerable<double> Within(ParameterRange part, List<double> parameters)
    {
        IEnumerable<double> secondLap = Range.IsPeriodic ? parameters.Skip(1).Select(t => t + Range.Length) : [];
        return parameters.Concat(secondLap).Where(t => t > part.Min && t < part.Max);
    }
}
