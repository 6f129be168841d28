namespace IfcCodegen.Geometry.Curves;

/// <summary>
/// The part of a curve between two of its parameters, backwards if the first is the greater. Its own parameters start
/// at zero.
/// </summary>
internal sealed class TrimmedCurve(Curve basis, double first, double last) : Curve(2 * basis.Cost)
{
    private readonly double _sign = last < first ? -1 : 1;

    public Curve Basis => basis;

    public override double Start => 0;

    public override double End => Math.Abs(last - first);

    public override long PieceCount { get; } = basis.PieceCount;

    public override Vector3d PointAt(double t) => PointAt(t, Side.Before);

    public override Vector3d PointAt(double t, Side side) => basis.PointAt(OnBasis(t), SideOnBasis(t, side));

    public override Vector3d DerivativeAt(double t, Side side = Side.Before) =>
        basis.DerivativeAt(OnBasis(t), SideOnBasis(t, side)) * _sign;

    public override Vector3d TangentAt(double t, Side side = Side.Before) =>
        basis.TangentAt(OnBasis(t), SideOnBasis(t, side)) * _sign;

    public override Transform3d FrameAt(double t, Side side = Side.Before)
    {
        Transform3d frame = basis.FrameAt(OnBasis(t), SideOnBasis(t, side));
        return frame with { AxisX = frame.AxisX * _sign, AxisY = frame.AxisY * _sign };
    }

    public override double DistanceAt(double t) => _sign * (basis.DistanceAt(OnBasis(t)) - basis.DistanceAt(first));

    public override double ParameterAtDistance(double distance) =>
        FromBasis(basis.ParameterAtDistance(basis.DistanceAt(first) + (_sign * distance)));

    public override double StationAt(double t) => _sign * (basis.StationAt(OnBasis(t)) - basis.StationAt(first));

    public override double ParameterAtStation(double station) =>
        FromBasis(basis.ParameterAtStation(basis.StationAt(first) + (_sign * station)));

    public override double FromAngleUnit(double value, double radians) =>
        FromBasis(basis.FromAngleUnit(basis.ToAngleUnit(first, radians) + (_sign * value), radians));

    public override double ToAngleUnit(double t, double radians) =>
        t == 0 ? 0 : _sign * (basis.ToAngleUnit(OnBasis(t), radians) - basis.ToAngleUnit(first, radians));

    public override void AddBreaks(double from, double to, List<double> parameters)
    {
        int count = parameters.Count;
        basis.AddBreaks(OnBasis(_sign > 0 ? from : to), OnBasis(_sign > 0 ? to : from), parameters);
        BringBack(parameters, count);
    }

    public override void AddSamples(
        double from,
        double to,
        Tolerance tolerance,
        List<double> parameters,
        WorkMeter? work = null
    )
    {
        int count = parameters.Count;
        basis.AddSamples(OnBasis(_sign > 0 ? from : to), OnBasis(_sign > 0 ? to : from), tolerance, parameters, work);
        BringBack(parameters, count);
    }

    private double OnBasis(double t) => t == End ? last : first + (_sign * t);

    // The basis may have a kink just where it is cut, and only the side that is kept counts.
    private Side SideOnBasis(double t, Side side)
    {
        bool isAtStart = t <= Intervals.Slack(first);
        bool isBeforeEnd = t < End - Intervals.Slack(last);
        bool looksAhead = isAtStart || (side == Side.After && isBeforeEnd);
        bool runsForwards = _sign > 0;
        return looksAhead == runsForwards ? Side.After : Side.Before;
    }

    private double FromBasis(double t) => _sign * (t - first);

    /// <summary>Turns the basis's parameters from an index on into this curve's, still rising.</summary>
    private void BringBack(List<double> parameters, int start)
    {
        for (int i = start; i < parameters.Count; i++)
        {
            parameters[i] = FromBasis(parameters[i]);
        }

        if (_sign < 0)
        {
            parameters.Reverse(start, parameters.Count - start);
        }
    }
}
