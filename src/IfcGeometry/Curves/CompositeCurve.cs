namespace IfcCodegen.Geometry.Curves;

/// <summary>
/// Bounded curves end to end. Each takes up as much of the parameter as it has itself, unless a span is given for it.
/// </summary>
internal sealed class CompositeCurve : Curve
{
    /// <summary>The most simple curves in a composite one, through every level.</summary>
    public const int MaxPieces = 200_000;

    private readonly Curve[] _pieces;
    private readonly double?[]? _spans;
    private readonly double[] _bounds;
    private double[]? _distances;

    private BoundsInUnit? _boundsInUnit;

    public CompositeCurve(Curve[] pieces, double?[]? spans = null)
        : base(pieces.Max(piece => piece.Cost))
    {
        _pieces = pieces;
        _spans = spans;
        _bounds = new double[pieces.Length + 1];
        for (int i = 0; i < pieces.Length; i++)
        {
            _bounds[i + 1] = _bounds[i] + (spans?[i] ?? (pieces[i].End - pieces[i].Start));
            PieceCount += pieces[i].PieceCount;
        }

        if (PieceCount > MaxPieces)
        {
            throw new GeometryException($"A curve has more than {MaxPieces} pieces.");
        }
    }

    public IReadOnlyList<Curve> Pieces => _pieces;

    public override double Start => 0;

    public override double End => _bounds[^1];

    public override long PieceCount { get; }

    private double[] Distances => _distances ??= Totals(i => _pieces[i].Length);

    public override Vector3d PointAt(double t) => PointAt(t, Side.Before);

    public override Vector3d PointAt(double t, Side side)
    {
        int i = PieceAt(t, side);
        return _pieces[i].PointAt(OnPiece(i, t), side);
    }

    public override Vector3d DerivativeAt(double t, Side side = Side.Before)
    {
        int i = PieceAt(t, side);
        return _pieces[i].DerivativeAt(OnPiece(i, t), side) * Rate(i);
    }

    public override Vector3d TangentAt(double t, Side side = Side.Before)
    {
        int i = PieceAt(t, side);
        return _pieces[i].TangentAt(OnPiece(i, t), side);
    }

    public override Transform3d FrameAt(double t, Side side = Side.Before)
    {
        int i = PieceAt(t, side);
        return _pieces[i].FrameAt(OnPiece(i, t), side);
    }

    public override double DistanceAt(double t)
    {
        int i = PieceAt(t, Side.Before);
        return Distances[i] + _pieces[i].DistanceAt(OnPiece(i, t));
    }

    public override double ParameterAtDistance(double distance)
    {
        Side side = distance <= Intervals.Slack(0) ? Side.After : Side.Before;
        int i = Intervals.Find(Distances, distance, side);
        return FromPiece(i, _pieces[i].ParameterAtDistance(distance - Distances[i]));
    }

    public override double FromAngleUnit(double value, double radians)
    {
        if (radians == 1)
        {
            return value;
        }

        double[] bounds = BoundsInAngleUnit(radians);
        int i = Intervals.Find(bounds, value, Side.Before);
        if (_spans?[i] is not null)
        {
            return _bounds[i] + value - bounds[i];
        }

        Curve piece = _pieces[i];
        double valueOnPiece = piece.ToAngleUnit(piece.Start, radians) + value - bounds[i];
        return FromPiece(i, piece.FromAngleUnit(valueOnPiece, radians));
    }

    public override double ToAngleUnit(double t, double radians)
    {
        if (radians == 1 || t == 0)
        {
            return t;
        }

        int i = PieceAt(t, Side.Before);
        return BoundsInAngleUnit(radians)[i] + SpanInAngleUnit(i, t, radians);
    }

    /// <summary>A gap between two pieces is bridged by a chord, unless it is too small to be meant.</summary>
    public override List<Vector3d> Tessellate(Tolerance tolerance, WorkMeter? work = null)
    {
        double widestJoint = WidestJoint(tolerance);
        List<Vector3d> points = [];
        foreach (Curve piece in _pieces)
        {
            List<Vector3d> next = piece.Tessellate(tolerance, work);
            if (points.Count > 0 && (next[0] - points[^1]).Length <= widestJoint)
            {
                // A polyline's points are the file's own numbers, while those of an arc are computed.
                next[0] = piece is Polyline ? next[0] : points[^1];
                points.RemoveAt(points.Count - 1);
            }

            points.AddRange(next);
            if (points.Count > MaxPoints)
            {
                throw new GeometryException($"A curve needs more than {MaxPoints} points.");
            }
        }

        return points;
    }

    public override void AddBreaks(double from, double to, List<double> parameters) =>
        AddOfPieces(from, to, null, parameters, null);

    public override void AddSamples(
        double from,
        double to,
        Tolerance tolerance,
        List<double> parameters,
        WorkMeter? work = null
    ) => AddOfPieces(from, to, tolerance, parameters, work);

    /// <summary>
    /// Appends the joints, and between them each piece's samples, or its breaks if there is no tolerance.
    /// </summary>
    private void AddOfPieces(double from, double to, Tolerance? tolerance, List<double> parameters, WorkMeter? work)
    {
        int first = PieceAt(from, Side.After);
        int last = PieceAt(to, Side.Before);
        for (int i = first; i <= last; i++)
        {
            if (_bounds[i + 1] == _bounds[i])
            {
                continue;
            }

            if (i > first)
            {
                parameters.AddWithinLimit(_bounds[i]);
            }

            int count = parameters.Count;
            double low = OnPiece(i, i == first ? from : _bounds[i]);
            double high = OnPiece(i, i == last ? to : _bounds[i + 1]);
            if (tolerance is { } given)
            {
                _pieces[i].AddSamples(low, high, given, parameters, work);
            }
            else
            {
                _pieces[i].AddBreaks(low, high, parameters);
            }

            for (int j = count; j < parameters.Count; j++)
            {
                parameters[j] = FromPiece(i, parameters[j]);
            }
        }
    }

    // Pieces of no length at the ends are passed over, as they are in between.
    private int PieceAt(double t, Side side)
    {
        if (t <= Intervals.Slack(0))
        {
            return Intervals.Find(_bounds, 0, Side.After);
        }

        if (t >= End - Intervals.Slack(End))
        {
            return Intervals.Find(_bounds, End, Side.Before);
        }

        return Intervals.Find(_bounds, t, side);
    }

    /// <summary>How far a piece's own parameter moves for one unit of this curve's.</summary>
    private double Rate(int i) => _spans?[i] is { } span ? (_pieces[i].End - _pieces[i].Start) / span : 1;

    private double OnPiece(int i, double t) =>
        t == _bounds[i + 1] ? _pieces[i].End : _pieces[i].Start + ((t - _bounds[i]) * Rate(i));

    private double FromPiece(int i, double t) =>
        Rate(i) > 0 ? _bounds[i] + ((t - _pieces[i].Start) / Rate(i)) : _bounds[i];

    private double SpanInAngleUnit(int i, double upTo, double radians) =>
        _spans?[i] is null
            ? _pieces[i].ToAngleUnit(OnPiece(i, upTo), radians) - _pieces[i].ToAngleUnit(_pieces[i].Start, radians)
            : upTo - _bounds[i];

    private double[] BoundsInAngleUnit(double radians)
    {
        BoundsInUnit? known = _boundsInUnit;
        if (known is null || known.Radians != radians)
        {
            known = new BoundsInUnit(radians, Totals(i => SpanInAngleUnit(i, _bounds[i + 1], radians)));
            _boundsInUnit = known;
        }

        return known.Bounds;
    }

    private double[] Totals(Func<int, double> ofPiece)
    {
        double[] totals = new double[_bounds.Length];
        for (int i = 0; i < _pieces.Length; i++)
        {
            totals[i + 1] = totals[i] + ofPiece(i);
        }

        return totals;
    }

    /// <summary>A class, so that threads see the unit and its bounds together.</summary>
    private sealed record BoundsInUnit(double Radians, double[] Bounds);
}
