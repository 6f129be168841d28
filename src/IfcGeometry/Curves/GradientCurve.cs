namespace IfcCodegen.Geometry.Curves;

/// <summary>A curve in plan that is lifted to the heights of a profile. It has the plan's parameters and stations, as far as both reach.</summary>
internal sealed class GradientCurve : Curve
{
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
        _plan = _segments.Length > 0 ? plan : throw new GeometryException("Its segments have no length.");
        _ends = Array.ConvertAll(_segments, segment => segment.PointAt(segment.End));
        _stations =
        [
            .. _segments.Select(segment => segment.PointAt(segment.Start).X),
            Math.Max(_ends[^1].X, segments[^1].PointAt(segments[^1].End).X),
        ];
        for (int i = 0; i < _segments.Length; i++)
        {
            if (!(_ends[i].X > _stations[i] && _stations[i + 1] >= _stations[i]))
            {
                throw new GeometryException("Its segments do not run forwards along the base curve.");
            }
        }

        (double first, double last) = (plan.StationAt(plan.Start), plan.StationAt(plan.End));
        double rounding = 1e-9 * (last - first);
        Start = _stations[0] > first + rounding ? plan.ParameterAtStation(_stations[0]) : plan.Start;
        End = _stations[^1] < last - rounding ? plan.ParameterAtStation(_stations[^1]) : plan.End;
        _breaks =
            _stations[0] < last && _stations[^1] > first
                ?
                [
                    .. _segments
                        .SelectMany(segment =>
                            segment
                                .SmoothPieces(segment.Start, segment.End)
                                .SkipLast(1)
                                .Select(t => segment.PointAt(t).X)
                        )
                        .Where(station => station > first && station < last)
                        .Select(plan.ParameterAtStation)
                        .Order(),
                ]
                : throw new GeometryException("Its segments lie beyond the ends of the base curve.");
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

    private (double Height, double Gradient) ProfileAt(double station, Side side)
    {
        int i = Intervals.Find(_stations, station, side);
        Curve segment = _segments[i];
        double t =
            station >= _ends[i].X
                ? segment.End
                : Roots.Rising(
                    at => (segment.PointAt(at).X - station, segment.DerivativeAt(at).X),
                    segment.Start,
                    segment.End
                );
        (Vector3d point, Vector3d tangent) = (segment.PointAt(t), segment.TangentAt(t, side));

        // A segment that stops short of the next, as when its length was measured level, goes straight on.
        double gradient = tangent.Y / tangent.X;
        return (point.Y + (gradient * (station - point.X)), gradient);
    }
}
