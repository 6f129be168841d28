namespace IfcCodegen.Geometry.Curves;

/// <summary>The lengths along a bounded curve, worked out once. A periodic curve goes on round.</summary>
internal sealed class ArcLengthTable
{
    private readonly Curve _curve;
    private readonly double[] _parameters;
    private readonly double[] _distances;

    public ArcLengthTable(Curve curve)
    {
        List<double> breaks = curve.SmoothPieces(curve.Start, curve.End);
        List<(double End, double Length)> pieces = [];
        for (int i = 1; i < breaks.Count; i++)
        {
            ArcLength.Split(curve, breaks[i - 1], breaks[i], pieces);
            if (pieces.Count > Curve.MaxPoints)
            {
                throw new GeometryException($"A curve needs more than {Curve.MaxPoints} points to be measured.");
            }
        }

        _curve = curve;
        _parameters = [curve.Start, .. pieces.Select(piece => piece.End)];
        _distances = new double[pieces.Count + 1];
        for (int i = 0; i < pieces.Count; i++)
        {
            _distances[i + 1] = _distances[i] + pieces[i].Length;
        }
    }

    public double DistanceAt(double t)
    {
        double turns = _curve.Period is { } period ? Math.Floor((t - _curve.Start) / period) : 0;
        t -= turns * _curve.Period.GetValueOrDefault();
        int i = Intervals.Find(_parameters, t, Side.After);
        return (turns * _distances[^1]) + _distances[i] + ArcLength.Estimate(_curve, _parameters[i], t);
    }

    public double ParameterAt(double distance)
    {
        double turns = _curve.Period is null ? 0 : Math.Floor(distance / _distances[^1]);
        distance -= turns * _distances[^1];
        int i = Intervals.Find(_distances, distance, Side.After);
        double withinTurn = Roots.Rising(Excess, _parameters[i], _parameters[i + 1]);
        return (turns * _curve.Period.GetValueOrDefault()) + withinTurn;

        (double Value, double Slope) Excess(double t)
        {
            double reached = _distances[i] + ArcLength.Estimate(_curve, _parameters[i], t);
            return (reached - distance, _curve.DerivativeAt(t).Length);
        }
    }
}
