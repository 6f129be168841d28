namespace IfcCodegen.Geometry.Surfaces;

/// <summary>
/// A curve turned about an axis. U is the angle from where the curve lies, and V is the curve's parameter.
/// </summary>
internal sealed class RevolvedSurface : Surface
{
    /// <summary>The most points of a boundary that are measured against each sheet.</summary>
    private const int MaxProbes = 16;

    private readonly Generatrix _curve;
    private readonly Vector3d _centre;
    private readonly Vector3d _axis;
    private readonly double _coincidence;
    private NearestParameter? _search;

    /// <summary>The axis has length one.</summary>
    public RevolvedSurface(Generatrix curve, Vector3d centre, Vector3d axis, double coincidence)
    {
        _curve = curve;
        _centre = centre;
        _axis = axis;
        _coincidence = coincidence;
        V = curve.Range;
    }

    private RevolvedSurface(RevolvedSurface whole, ParameterRange part)
        : this(whole._curve, whole._centre, whole._axis, whole._coincidence)
    {
        V = part;
    }

    public override ParameterRange U => ParameterRange.Turn;

    public override ParameterRange V { get; }

    public override Vector3d PointAt(Vector2d parameters) =>
        _centre + Turned(_curve.PointAt(parameters.Y) - _centre, parameters.X);

    public override (Vector3d AlongU, Vector3d AlongV) TangentsAt(Vector2d parameters) =>
        (Vector3d.Cross(_axis, PointAt(parameters) - _centre), Turned(_curve.DerivativeAt(parameters.Y), parameters.X));

    public override Vector2d FromAngleUnit(Vector2d parameters, double radians) =>
        new(parameters.X * radians, _curve.FromAngleUnit(parameters.Y, radians));

    public override IEnumerable<double> Joints(SurfaceAxis axis) => axis == SurfaceAxis.V ? _curve.Joints(V) : [];

    public override Vector2d ParametersOf(Vector3d point, Vector2d? near = null)
    {
        _search ??= new NearestParameter(at => OnMeridian(_curve.PointAt(at)), _curve.Samples(V));
        double v = _search.To(OnMeridian(point));
        Vector3d from = Radial(_curve.PointAt(v));
        Vector3d to = Radial(point);
        double angle = Math.Atan2(Vector3d.Dot(Vector3d.Cross(from, to), _axis), Vector3d.Dot(from, to));
        return new Vector2d(U.Limit(angle), v);
    }

    /// <summary>A curve that crosses the axis sweeps several sheets, and a face lies on one of them.</summary>
    public override Surface FittedTo(IReadOnlyList<Vector3d> boundary)
    {
        List<double> crossings = boundary.Count > 0 ? AxisCrossings() : [];
        if (crossings.Count == 0)
        {
            return this;
        }

        double[] ends = V.IsPeriodic ? [.. crossings, crossings[0] + V.Length] : [V.Min, .. crossings, V.Max];
        var sheets = new List<RevolvedSurface>();
        for (int i = 1; i < ends.Length; i++)
        {
            var part = new ParameterRange(ends[i - 1], ends[i]);
            bool sweepsAnArea = part.Length > 0 && Radial(_curve.PointAt(part.At(0.5))).Length > _coincidence;
            if (sweepsAnArea)
            {
                sheets.Add(new RevolvedSurface(this, part));
            }
        }

        int stride = (boundary.Count / MaxProbes) + 1;
        Vector3d[] probes = [.. boundary.Where((_, i) => i % stride == 0)];
        return sheets.MinBy(TotalMiss) ?? this;

        // Misses below a coincidence count alike, so that rounding does not choose between sheets that both fit.
        double TotalMiss(RevolvedSurface sheet) => probes.Sum(probe => Math.Max(_coincidence, sheet.DistanceTo(probe)));
    }

    private List<double> AxisCrossings()
    {
        double[] samples = _curve.Samples(V);
        var crossings = new List<double>();
        for (int i = 1; i < samples.Length; i++)
        {
            Vector3d from = Radial(_curve.PointAt(samples[i - 1]));
            Vector3d to = Radial(_curve.PointAt(samples[i]));
            if (to.Length <= _coincidence)
            {
                crossings.Add(samples[i]);
            }
            else if (from.Length > _coincidence && Vector3d.Dot(from, to) < 0)
            {
                var search = new NearestParameter(at => Radial(_curve.PointAt(at)), [samples[i - 1], samples[i]]);
                double nearest = search.To(default);
                if (Radial(_curve.PointAt(nearest)).Length <= _coincidence)
                {
                    crossings.Add(nearest);
                }
            }
        }

        return crossings;
    }

    /// <summary>The perpendicular from the axis to a point.</summary>
    private Vector3d Radial(Vector3d point) => point - _centre - (_axis * Vector3d.Dot(point - _centre, _axis));

    /// <summary>A point's distance from the axis as X, and its height along the axis as Y.</summary>
    private Vector3d OnMeridian(Vector3d point) => new(Radial(point).Length, Vector3d.Dot(point - _centre, _axis), 0);

    private Vector3d Turned(Vector3d offset, double angle) => offset.Turned(_axis, Math.SinCos(angle));
}
