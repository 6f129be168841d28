namespace IfcCodegen.Geometry.Curves;

/// <summary>
/// A curve that is raised and rolled by cant. Before the first segment and after the last, the cant stays as it is
/// there.
/// </summary>
internal sealed class CantedCurve : DisplacedCurve
{
    // A roll does not bend the axis, so sampling by chords alone would step over it.
    private const int StepsOfTransition = 8;

    private readonly CantSegment[] _segments;
    private readonly double[] _stations;
    private readonly double[] _breaks;

    public CantedCurve(Curve basis, CantSegment[] segments)
        : base(basis)
    {
        _segments = segments;
        _stations = [.. segments.Select(segment => segment.Station), segments[^1].Station + segments[^1].Length];
        if (!_stations.SequenceEqual(_stations.Order()))
        {
            throw new GeometryException("Its segments do not run forwards along the base curve.");
        }

        _breaks = ParametersAt(segments.SelectMany(StationsToSample).Append(_stations[^1]));
    }

    public override Transform3d FrameAt(double t, Side side = Side.Before)
    {
        Transform3d upright = base.FrameAt(t, side);
        (double sine, double cosine) = Math.SinCos(CantAt(t, side).Roll);
        return upright with
        {
            AxisY = (upright.AxisY * cosine) + (upright.AxisZ * sine),
            AxisZ = (upright.AxisZ * cosine) - (upright.AxisY * sine),
        };
    }

    public override double StationAt(double t) => Basis.StationAt(t);

    public override double ParameterAtStation(double station) => Basis.ParameterAtStation(station);

    public override void AddBreaks(double from, double to, List<double> parameters) =>
        parameters.AddBreaksOfBoth(Basis, _breaks, from, to);

    protected override Vector3d DisplacementAt(double t, Side side) => new(0, 0, CantAt(t, side).Elevation);

    private static IEnumerable<double> StationsToSample(CantSegment segment)
    {
        int steps = segment.First == segment.Last ? 1 : StepsOfTransition;
        for (int step = 0; step < steps; step++)
        {
            yield return segment.Station + (segment.Length * step / StepsOfTransition);
        }
    }

    private Cant CantAt(double t, Side side)
    {
        double station = Basis.StationAt(t);
        return _segments[Intervals.Find(_stations, station, side)].At(station);
    }
}
