namespace IfcCodegen.Geometry.Curves;

/// <summary>
/// A curve in plan that is lifted to the heights of a profile. It has the plan's parameters and stations, as far as
/// both reach.
/// </summary>
internal sealed class GradientCurve : Curve
{
    /// <summary>
    /// A profile that misses an end of the plan by less than this part of its length reaches that end.
    /// </summary>
    private const double RelativeStationSlack = Epsilon.Threshold;

    private readonly Curve _plan;
    private readonly Curve[] _segments;
    private readonly Vector3d[] _ends;
    private readonly double[] _stations;
    private readonly double[] _breaks;

    /// <param name="plan">A bounded curve, whose heights are ignored.</param>
    /// <param name="segments">The profile's pieces in order, with the station as X and the height as Y.</param>
    public GradientCurve(Curve plan, Curve[] segments)
        : base((2 * plan.Cost) + segments.Max(segment => segment.Cost))
    {
        // A segment without length only marks the end, and has no gradient that could be trusted.
        _segments = Array.FindAll(segments, segment => segment.End > segment.Start);
        if (_segments.Length == 0)
        {
            throw new GeometryException("Its segments have no length.");
        }

        _plan = plan;
        _ends = Array.ConvertAll(_segments, segment => segment.EndPoint);
        double lastStation = Math.Max(_ends[^1].X, segments[^1].EndPoint.X);
        _stations = [.. _segments.Select(segment => segment.StartPoint.X), lastStation];
        for (int i = 0; i < _segments.Length; i++)
        {
            bool runsForwards = _ends[i].X > _stations[i] && _stations[i + 1] >= _stations[i];
            if (!runsForwards)
            {
                throw new GeometryException("Its segments do not run forwards along the base curve.");
            }
        }

        double first = plan.StationAt(plan.Start);
        double last = plan.StationAt(plan.End);
        bool overlapsPlan = _stations[0] < last && _stations[^1] > first;
        if (!overlapsPlan)
        {
            throw new GeometryException("Its segments lie beyond the ends of the base curve.");
        }

        double rounding = RelativeStationSlack * (last - first);
        Start = _stations[0] > first + rounding ? plan.ParameterAtStation(_stations[0]) : plan.Start;
        End = _stations[^1] < last - rounding ? plan.ParameterAtStation(_stations[^1]) : plan.End;
        _breaks = BreaksOfProfile(first, last);
        PieceCount = plan.PieceCount + segments.Sum(segment => segment.PieceCount);
    }

    public override double Start { get; }

    public override double End { get; }

    public override long PieceCount { get; }

    public override Vector3d PointAt(double t) => PointAt(t, Side.Before);

    public override Vector3d PointAt(double t, Side side) =>
        _plan.PointAt(t, side) with
        {
            Z = ProfileAt(StationAt(t), side).Height,
        };

    public override Vector3d DerivativeAt(double t, Side side = Side.Before)
    {
        Vector2d level = _plan.DerivativeAt(t, side).XY;
        return level.At(level.Length * ProfileAt(StationAt(t), side).Gradient);
    }

    public override double StationAt(double t) => _plan.StationAt(t);

    public override double ParameterAtStation(double station) => _plan.ParameterAtStation(station);

    public override double FromAngleUnit(double value, double radians) => _plan.FromAngleUnit(value, radians);

    public override double ToAngleUnit(double t, double radians) => _plan.ToAngleUnit(t, radians);

    public override void AddBreaks(double from, double to, List<double> parameters) =>
        parameters.AddBreaksOfBoth(_plan, _breaks, from, to);

    /// <summary>The rising parameters at which the profile may have a kink, strictly between two stations.</summary>
    private double[] BreaksOfProfile(double firstStation, double lastStation)
    {
        List<double> breaks = [];
        foreach (Curve segment in _segments)
        {
            foreach (double t in segment.SmoothPieces(segment.Start, segment.End).SkipLast(1))
            {
                double station = segment.PointAt(t).X;
                if (station > firstStation && station < lastStation)
                {
                    breaks.Add(_plan.ParameterAtStation(station));
                }
            }
        }

        breaks.Sort();
        return [.. breaks];
    }

    private static double ParameterAtX(Curve segment, double x) =>
        Roots.Rising(t => (segment.PointAt(t).X - x, segment.DerivativeAt(t).X), segment.Start, segment.End);

    private (double Height, double Gradient) ProfileAt(double station, Side side)
    {
        int i = Intervals.Find(_stations, station, side);
        Curve segment = _segments[i];
        double t = station >= _ends[i].X ? segment.End : ParameterAtX(segment, station);
        Vector3d point = segment.PointAt(t);
        Vector3d tangent = segment.TangentAt(t, side);

        // A segment that stops short of the next, as when its length was measured level, goes straight on.
        double gradient = tangent.Y / tangent.X;
        return (point.Y + (gradient * (station - point.X)), gradient);
    }
}
