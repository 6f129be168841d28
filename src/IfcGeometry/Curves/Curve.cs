namespace IfcCodegen.Geometry.Curves;

/// <summary>An immutable curve in space, parameterised as IFC does it, with angles in radians.</summary>
internal abstract class Curve
{
    /// <summary>The most points in the polyline of one curve.</summary>
    public const int MostPoints = 1_000_000;

    private const int HighestCost = 4096;

    private ArcLengthTable? _lengths;

    protected Curve(int cost = 1) =>
        Cost =
            cost <= HighestCost
                ? cost
                : throw new GeometryException("It is trimmed or offset from too long a chain of other curves.");

    /// <summary>About how many simple curves one evaluation asks. A curve may ask its basis several times, so chains multiply the work.</summary>
    public int Cost { get; }

    /// <summary>The least parameter, which may be infinite.</summary>
    public abstract double Start { get; }

    /// <summary>The greatest parameter, which may be infinite.</summary>
    public abstract double End { get; }

    /// <summary>For a curve that repeats itself, and so takes any parameter.</summary>
    public virtual double? Period => null;

    public bool IsBounded => double.IsFinite(End - Start);

    /// <summary>Whether the ends meet, but for rounding.</summary>
    public bool IsClosed =>
        Period is not null
        || (
            IsBounded
            && PointAt(Start) is var first
            && (PointAt(End) - first).Length
                < 1e-7
                    * Math.Max(
                        (PointAt(Start + (0.41 * (End - Start))) - first).Length,
                        (PointAt(Start + (0.73 * (End - Start))) - first).Length
                    )
        );

    public double Length => IsBounded ? DistanceAt(End) : double.PositiveInfinity;

    /// <summary>How many simple curves this one is made of, counting each use. It bounds the work of walking it.</summary>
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
        double step = 1e-7 * (IsBounded ? End - Start : 1);
        return DerivativeAt(t + step > End || (side == Side.Before && t - step >= Start) ? t - step : t + step, side)
            .Normalized();
    }

    /// <summary>At the point, with X along the tangent, Y to the left and Z up. Y is level unless the curve has cant.</summary>
    public virtual Transform3d FrameAt(double t, Side side = Side.Before) =>
        UprightFrame(PointAt(t, side), TangentAt(t, side));

    /// <summary>The signed length of the curve from its start, or from parameter zero if it has no ends.</summary>
    public virtual double DistanceAt(double t) => IsBounded ? Lengths.DistanceAt(t) : ArcLength.Between(this, 0, t);

    /// <summary>The inverse of <see cref="DistanceAt"/>.</summary>
    public virtual double ParameterAtDistance(double distance) =>
        IsBounded ? Lengths.ParameterAt(distance) : ArcLength.Advance(this, 0, distance);

    /// <summary>What IFC calls the distance along. It is <see cref="DistanceAt"/>, but an alignment measures it in plan.</summary>
    public virtual double StationAt(double t) => DistanceAt(t);

    /// <summary>The inverse of <see cref="StationAt"/>.</summary>
    public virtual double ParameterAtStation(double station) => ParameterAtDistance(station);

    /// <summary>The parameter that <paramref name="value"/> stands for where angles are counted in units of so many radians.</summary>
    public virtual double FromAngleUnit(double value, double radians) => value;

    /// <summary>The inverse of <see cref="FromAngleUnit"/>.</summary>
    public virtual double ToAngleUnit(double t, double radians) => t;

    /// <summary>The parameter of the nearest point.</summary>
    public virtual double ParameterOf(Vector3d point)
    {
        if (IsBounded)
        {
            return NearestPoint.Between(this, Start, End, point);
        }

        double reach = 2 * (point - PointAt(0)).Length;
        return NearestPoint.Between(this, ParameterAtDistance(-reach), ParameterAtDistance(reach), point);
    }

    /// <summary>
    /// The part that leads from one parameter to another, with parameters of its own that start at zero. On a closed curve
    /// <paramref name="sense"/> says which way round, and equal ends give all of it. On an open one there is only one way.
    /// </summary>
    public Curve Trim(double from, double to, bool sense = true)
    {
        double sign = sense ? 1 : -1;
        double span = sign * (to - from);
        if (Period is { } period)
        {
            return new TrimmedCurve(this, from, from + (sign * SpanRound(span, period)));
        }

        (from, to) = (Math.Clamp(from, Start, End), Math.Clamp(to, Start, End));
        if (span > 0 || !IsClosed)
        {
            return new TrimmedCurve(this, from, to);
        }

        (double exit, double entry) = sense ? (End, Start) : (Start, End);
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
    public List<double> Sample(Tolerance tolerance)
    {
        RequireEnds();
        List<double> parameters = [Start];
        AddSamples(Start, End, tolerance, parameters);
        parameters.Add(End);
        return parameters;
    }

    /// <summary>A polyline that follows the curve. That of a closed curve ends with its first point.</summary>
    public virtual List<Vector3d> Tessellate(Tolerance tolerance) => Sample(tolerance).ConvertAll(PointAt);

    /// <summary>Appends, rising, the parameters strictly between two at which the curve may not be smooth.</summary>
    public virtual void AddBreaks(double from, double to, List<double> parameters) { }

    /// <summary>Appends, rising, the parameters of a polyline that lie strictly between two.</summary>
    public virtual void AddSamples(double from, double to, Tolerance tolerance, List<double> parameters) =>
        CurveSampler.Add(this, from, to, tolerance, parameters);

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
        left = left.LengthSquared > 1e-20 ? left.Normalized() : Vector3d.UnitY;
        return new Transform3d(tangent, left, Vector3d.Cross(tangent, left), point);
    }

    private static double SpanRound(double span, double period)
    {
        // Files round both pi and the degree, so a whole turn can come out a little long. It must not become a sliver.
        if (Math.Abs(span) > period && Math.Abs(span) < period * (1 + 2e-4))
        {
            return period;
        }

        double rest = span - (period * Math.Floor(span / period));
        return rest < 1e-12 * period ? period : rest;
    }

    private void RequireEnds()
    {
        if (!IsBounded)
        {
            throw new GeometryException("A curve without ends cannot be drawn.");
        }
    }
}
