namespace IfcCodegen.Geometry.Curves;

/// <summary>A curve that runs beside another, and shares its parameters.</summary>
internal abstract class DisplacedCurve(Curve basis) : Curve(5 * basis.Cost)
{
    public override double Start => Basis.Start;

    public override double End => Basis.End;

    public override long PieceCount => Basis.PieceCount;

    protected Curve Basis { get; } = basis;

    public override Vector3d PointAt(double t) => PointAt(t, Side.Before);

    public override Vector3d PointAt(double t, Side side) => Basis.PointAt(t, side) + DisplacementAt(t, side);

    /// <summary>The displacement is differenced towards one side, so that a kink does not spoil it.</summary>
    public override Vector3d DerivativeAt(double t, Side side = Side.Before)
    {
        double reach = (1e-5 * (IsBounded ? Math.Min(End - Start, 100) : 1)) + (1e-7 * Math.Abs(t));
        if (End == Start)
        {
            return Basis.DerivativeAt(t, side);
        }

        side =
            t <= Start ? Side.After
            : t >= End ? Side.Before
            : side;
        List<double> smooth =
            side == Side.After
                ? SmoothPieces(t, Math.Min(t + reach, Math.Max(t, End)))
                : SmoothPieces(Math.Max(t - reach, Math.Min(t, Start)), t);
        double step = (side == Side.After ? smooth[1] - t : smooth[^2] - t) / 3;
        Vector3d here = DisplacementAt(t, side);
        return Basis.DerivativeAt(t, side)
            + (
                (((DisplacementAt(t + step, side) - here) * 4) - (DisplacementAt(t + (2 * step), side) - here))
                / (2 * step)
            );
    }

    public override double FromAngleUnit(double value, double radians) => Basis.FromAngleUnit(value, radians);

    public override double ToAngleUnit(double t, double radians) => Basis.ToAngleUnit(t, radians);

    public override void AddBreaks(double from, double to, List<double> parameters) =>
        Basis.AddBreaks(from, to, parameters);

    /// <summary>At a kink of the basis the curve jumps, so both sides give a point.</summary>
    public override List<Vector3d> Tessellate(Tolerance tolerance)
    {
        List<Vector3d> points = [];
        foreach (double t in Sample(tolerance))
        {
            (Vector3d point, Vector3d before, Vector3d after) = (
                Basis.PointAt(t),
                DisplacementAt(t, Side.Before),
                DisplacementAt(t, Side.After)
            );
            points.Add(point + before);
            if ((after - before).Length > Math.Max(tolerance.Coincidence, tolerance.Deflection / 10))
            {
                points.Add(point + after);
            }
        }

        return points;
    }

    protected abstract Vector3d DisplacementAt(double t, Side side);

    /// <summary>The rising parameters of those stations that lie on the basis.</summary>
    protected double[] ParametersAt(IEnumerable<double> stations)
    {
        (double first, double last) = IsBounded ? (Basis.StationAt(Start), Basis.StationAt(End)) : (Start, End);
        return
        [
            .. stations.Where(station => station > first && station < last).Select(Basis.ParameterAtStation).Order(),
        ];
    }
}
