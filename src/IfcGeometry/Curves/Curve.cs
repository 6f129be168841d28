namespace IfcCodegen.Geometry.Curves;

/// <summary>An immutable curve in space, parameterised as IFC does it, with angles in radians.</summary>
internal abstract class Curve
{
    /// <summary>The most points in the polyline of one curve.</summary>
    public const int MaxPoints = 1_000_000;

    private const int MaxCost = 4096;

    /// <summary>The work of finding a point and a tangent on a simple curve.</summary>
    private const int StepsPerSimpleCurve = 20;

    /// <summary>The ends of a closed curve are nearer than this part of its size.</summary>
    private const double MaxRelativeGapOfClosed = 1e-7;

    // The size is probed at two odd parts of the range, where even a curve with several loops is not back at its start.
    private const double FirstSizeProbe = 0.41;
    private const double SecondSizeProbe = 0.73;

    /// <summary>The part of the range by which a tangent is sought beside a point that has none.</summary>
    private const double RelativeStepBeside = 1e-7;

    /// <summary>A unit tangent is vertical if the square of its level part is no greater.</summary>
    private const double MaxLevelSquaredOfVertical = 1e-20;

    /// <summary>
    /// The part of a turn by which a whole one may be too long, as files round both pi and the degree.
    /// </summary>
    public const double MaxExcessOfWholeTurn = 2e-4;

    /// <summary>Trims that are nearer than this part of a turn are equal.</summary>
    private const double MinPartOfTurn = Epsilon.Calculation;

    /// <summary>A gap of less than the deflection divided by this is taken for rounding.</summary>
    private const double JointsInDeflection = 10;

    private ArcLengthTable? _lengths;

    protected Curve(int cost = 1)
    {
        if (cost > MaxCost)
        {
            throw new GeometryException("It is trimmed or offset from too long a chain of other curves.");
        }

        Cost = cost;
    }

    /// <summary>
    /// About how many simple curves one evaluation asks. A curve may ask its basis several times, so chains multiply
    /// the work.
    /// </summary>
    public int Cost { get; }

    /// <summary>The least parameter, which may be infinite.</summary>
    public abstract double Start { get; }

    /// <summary>The greatest parameter, which may be infinite.</summary>
    public abstract double End { get; }

    /// <summary>For a curve that repeats itself, and so takes any parameter.</summary>
    public virtual double? Period => null;

    public bool IsBounded => double.IsFinite(End - Start);

    /// <summary>Whether the ends meet, but for rounding.</summary>
    public bool IsClosed => Period is not null || (IsBounded && EndsMeet());

    public Vector3d StartPoint => PointAt(Start);

    public Vector3d EndPoint => PointAt(End);

    public double Length => IsBounded ? DistanceAt(End) : double.PositiveInfinity;

    /// <summary>
    /// How many simple curves this one is made of, counting each use. It bounds the work of walking it.
    /// </summary>
    public virtual long PieceCount => 1;

    private ArcLengthTable Lengths => _lengths ??= new ArcLengthTable(this);

    public abstract Vector3d PointAt(double t);

    /// <summary>The two sides differ only where the curve has a gap.</summary>
    public virtual Vector3d PointAt(double t, Side side) => PointAt(t);

    /// <summary>The derivative by the parameter.</summary>
    public abstract Vector3d DerivativeAt(double t, Side side = Side.Before);

    /// <summary>The direction of travel, of length one unless the curve is a single point.</summary>
    public virtual Vector3d TangentAt(double t, Side side = Side.Before)
    {
        Vector3d derivative = DerivativeAt(t, side);
        if (derivative.LengthSquared > 0)
        {
            return derivative.Normalized();
        }

        // The curve comes to rest here, as at a doubled control point, but has a direction just beside.
        double step = RelativeStepBeside * (IsBounded ? End - Start : 1);
        bool looksBack = t + step > End || (side == Side.Before && t - step >= Start);
        return DerivativeAt(looksBack ? t - step : t + step, side).Normalized();
    }

    /// <summary>What to charge a <see cref="WorkMeter"/> for a point and a tangent at a parameter.</summary>
    public virtual long StepsToEvaluate(double t) => Cost * StepsPerSimpleCurve;

    /// <summary>
    /// At the point, with X along the tangent, Y to the left and Z up. Y is level unless the curve has cant.
    /// </summary>
    public virtual Transform3d FrameAt(double t, Side side = Side.Before) =>
        UprightFrame(PointAt(t, side), TangentAt(t, side));

    /// <summary>The signed length of the curve from its start, or from parameter zero if it has no ends.</summary>
    public virtual double DistanceAt(double t) => IsBounded ? Lengths.DistanceAt(t) : ArcLength.Between(this, 0, t);

    /// <summary>The inverse of <see cref="DistanceAt"/>.</summary>
    public virtual double ParameterAtDistance(double distance) =>
        IsBounded ? Lengths.ParameterAt(distance) : ArcLength.Advance(this, 0, distance);

    /// <summary>
    /// What IFC calls the distance along. It is <see cref="DistanceAt"/>, but an alignment measures it in plan.
    /// </summary>
    public virtual double StationAt(double t) => DistanceAt(t);

    /// <summary>The inverse of <see cref="StationAt"/>.</summary>
    public virtual double ParameterAtStation(double station) => ParameterAtDistance(station);

    /// <summary>
    /// The parameter that <paramref name="value"/> stands for where angles are counted in units of so many radians.
    /// </summary>
    public virtual double FromAngleUnit(double value, double radians) => value;

    /// <summary>The inverse of <see cref="FromAngleUnit"/>.</summary>
    public virtual double ToAngleUnit(double t, double radians) => t;

    /// <summary>The parameter of the nearest point.</summary>
    public virtual double ParameterOf(Vector3d point, WorkMeter? work = null)
    {
        if (IsBounded)
        {
            return NearestPoint.Between(this, Start, End, point, work);
        }

        double reach = 2 * (point - PointAt(0)).Length;
        return NearestPoint.Between(this, ParameterAtDistance(-reach), ParameterAtDistance(reach), point, work);
    }

    /// <summary>
    /// The part that leads from one parameter to another, with parameters of its own that start at zero. On a closed
    /// curve <paramref name="sense"/> says which way round, and equal ends give all of it. On an open one there is only
    /// one way.
    /// </summary>
    public Curve Trim(double from, double to, bool sense = true)
    {
        double sign = sense ? 1 : -1;
        double span = sign * (to - from);
        if (Period is { } period)
        {
            return new TrimmedCurve(this, from, from + (sign * SpanRound(span, period)));
        }

        from = Math.Clamp(from, Start, End);
        to = Math.Clamp(to, Start, End);
        if (span > 0 || !IsClosed)
        {
            return new TrimmedCurve(this, from, to);
        }

        // The part crosses the seam: it leaves the range at one end and enters it again at the other.
        double exit = sense ? End : Start;
        double entry = sense ? Start : End;
        return (from == exit, to == entry) switch
        {
            (true, true) => new TrimmedCurve(this, entry, exit),
            (true, false) => new TrimmedCurve(this, entry, to),
            (false, true) => new TrimmedCurve(this, from, exit),
            _ => new CompositeCurve([new TrimmedCurve(this, from, exit), new TrimmedCurve(this, entry, to)]),
        };
    }

    /// <summary>The same points from the end to the start, with parameters that start at zero.</summary>
    public Curve Reversed() => new TrimmedCurve(this, End, Start);

    /// <summary>The rising parameters of a polyline that follows the curve, with both ends and every kink.</summary>
    public List<double> Sample(Tolerance tolerance, WorkMeter? work = null)
    {
        RequireEnds();
        work?.Charge(PieceCount * StepsPerSimpleCurve);
        List<double> parameters = [Start];
        AddSamples(Start, End, tolerance, parameters, work);
        parameters.Add(End);
        return parameters;
    }

    /// <summary>A polyline that follows the curve. That of a closed curve ends with its first point.</summary>
    public virtual List<Vector3d> Tessellate(Tolerance tolerance, WorkMeter? work = null) =>
        Sample(tolerance, work).ConvertAll(PointAt);

    /// <summary>Appends, rising, the parameters strictly between two at which the curve may not be smooth.</summary>
    public virtual void AddBreaks(double from, double to, List<double> parameters) { }

    /// <summary>Appends, rising, the parameters of a polyline that lie strictly between two.</summary>
    public virtual void AddSamples(
        double from,
        double to,
        Tolerance tolerance,
        List<double> parameters,
        WorkMeter? work = null
    ) => CurveSampler.Add(this, from, to, tolerance, parameters, work);

    /// <summary>The parameters that cut a range into smooth pieces, with both ends.</summary>
    public List<double> SmoothPieces(double from, double to)
    {
        List<double> parameters = [from];
        AddBreaks(from, to, parameters);
        parameters.Add(to);
        return parameters;
    }

    public static Transform3d UprightFrame(Vector3d point, Vector3d tangent)
    {
        Vector3d left = Vector3d.Cross(Vector3d.UnitZ, tangent);
        left = left.LengthSquared > MaxLevelSquaredOfVertical ? left.Normalized() : Vector3d.UnitY;
        return new Transform3d(tangent, left, Vector3d.Cross(tangent, left), point);
    }

    /// <summary>The widest gap between two pieces that is a joint, and not bridged by a chord.</summary>
    public static double WidestJoint(Tolerance tolerance) =>
        Math.Max(tolerance.Coincidence, tolerance.Deflection / JointsInDeflection);

    /// <summary>How far forward a span leads on a periodic curve: more than nothing, and one period at most.</summary>
    private static double SpanRound(double span, double period)
    {
        // A turn from 0 to 6.2832 must not become a sliver.
        if (Math.Abs(span) > period && Math.Abs(span) < period * (1 + MaxExcessOfWholeTurn))
        {
            return period;
        }

        double rest = span - (period * Math.Floor(span / period));
        return rest < MinPartOfTurn * period ? period : rest;
    }

    private bool EndsMeet()
    {
        Vector3d first = StartPoint;
        double gap = (EndPoint - first).Length;
        double size = Math.Max(ReachAt(FirstSizeProbe), ReachAt(SecondSizeProbe));
        return gap < MaxRelativeGapOfClosed * size;

        double ReachAt(double part) => (PointAt(Start + (part * (End - Start))) - first).Length;
    }

    private void RequireEnds()
    {
        if (!IsBounded)
        {
            throw new GeometryException("A curve without ends cannot be drawn.");
        }
    }
}
