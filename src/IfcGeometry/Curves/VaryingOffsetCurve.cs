namespace IfcCodegen.Geometry.Curves;

/// <summary>
/// A curve beside another, at offsets that change evenly between stations and stay as they are beyond them. It has the
/// other's stations.
/// </summary>
internal sealed class VaryingOffsetCurve : DisplacedCurve
{
    private readonly double[] _stations;
    private readonly Vector3d[] _offsets;
    private readonly double[] _breaks;

    /// <param name="basis">The other curve.</param>
    /// <param name="offsets">At least one, each in the upright frame of the other curve at its station.</param>
    public VaryingOffsetCurve(Curve basis, IEnumerable<(double Station, Vector3d Offset)> offsets)
        : base(basis)
    {
        (double Station, Vector3d Offset)[] rising = [.. offsets.OrderBy(pair => pair.Station)];
        _stations = Array.ConvertAll(rising, pair => pair.Station);
        _offsets = Array.ConvertAll(rising, pair => pair.Offset);
        _breaks = rising.Length > 1 ? ParametersAt(_stations) : [];
    }

    public override Transform3d FrameAt(double t, Side side = Side.Before)
    {
        Vector3d tangent = TangentAt(t, side);
        Vector3d left = Vector3d.Cross(Basis.FrameAt(t, side).AxisZ, tangent).Normalized();
        return new Transform3d(tangent, left, Vector3d.Cross(tangent, left), PointAt(t, side));
    }

    public override double StationAt(double t) => Basis.StationAt(t);

    public override double ParameterAtStation(double station) => Basis.ParameterAtStation(station);

    public override void AddBreaks(double from, double to, List<double> parameters) =>
        parameters.AddBreaksOfBoth(Basis, _breaks, from, to);

    protected override Vector3d DisplacementAt(double t, Side side) =>
        UprightFrame(default, Basis.TangentAt(t, side)).ApplyToDirection(OffsetAt(Basis.StationAt(t), side));

    private Vector3d OffsetAt(double station, Side side)
    {
        if (station <= _stations[0])
        {
            return _offsets[0];
        }

        if (station >= _stations[^1])
        {
            return _offsets[^1];
        }

        int i = Intervals.Find(_stations, station, side);
        double length = _stations[i + 1] - _stations[i];
        return length > 0
            ? Vector3d.Lerp(_offsets[i], _offsets[i + 1], (station - _stations[i]) / length)
            : _offsets[i];
    }
}
