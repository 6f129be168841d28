namespace IfcCodegen.Geometry.Curves;

/// <summary>A curve that runs beside another, and shares its parameters.</summary>
internal abstract class DisplacedCurve(Curve basis) : Curve(BasisEvaluations * basis.Cost)
{
    /// <summary>About how often one derivative asks the basis.</summary>
    private const int BasisEvaluations = 5;

    // A finite difference reaches over a part of the range, and farther where a large parameter has few digits to
    // spare.
    private const double ReachInRange = 1e-5;
    private const double MaxRangeForReach = 100;
    private const double ReachInParameter = 1e-7;
    public override double Start => Basis.Start;

    public override double End => Basis.End;

    public override long PieceCount => Basis.PieceCount;

    protected Curve Basis { get; } = basis;

    public override Vector3d PointAt(double t) => PointAt(t, Side.Before);

    public override Vector3d PointAt(double t, Side side) => Basis.PointAt(t, side) + DisplacementAt(t, side);

    /// <summary>By a one-sided finite difference of second order, so that a kink nearby does not spoil it.</summary>
    public override Vector3d DerivativeAt(double t, Side side = Side.Before)
    {
        if (End == Start)
        {
            return Basis.DerivativeAt(t, side);
        }

        if (t <= Start)
        {
            side = Side.After;
        }
        else if (t >= End)
        {
            side = Side.Before;
        }

        // Two steps stay clear of the next kink.
        double step = SmoothReach(t, side) / 3;
        Vector3d here = DisplacementAt(t, side);
        Vector3d afterOneStep = DisplacementAt(t + step, side) - here;
        Vector3d afterTwoSteps = DisplacementAt(t + (2 * step), side) - here;
        return Basis.DerivativeAt(t, side) + (((afterOneStep * 4) - afterTwoSteps) / (2 * step));
    }

    public override double FromAngleUnit(double value, double radians) => Basis.FromAngleUnit(value, radians);

    public override double ToAngleUnit(double t, double radians) => Basis.ToAngleUnit(t, radians);

    public override void AddBreaks(double from, double to, List<double> parameters) =>
        Basis.AddBreaks(from, to, parameters);

    /// <summary>At a kink of the basis the curve jumps, so both sides give a point.</summary>
    public override List<Vector3d> Tessellate(Tolerance tolerance, WorkMeter? work = null)
    {
        List<Vector3d> points = [];
        foreach (double t in Sample(tolerance, work))
        {
            Vector3d point = Basis.PointAt(t);
            Vector3d before = DisplacementAt(t, Side.Before);
            Vector3d after = DisplacementAt(t, Side.After);
            points.Add(point + before);
            if ((after - before).Length > WidestJoint(tolerance))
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
        double first = IsBounded ? Basis.StationAt(Start) : Start;
        double last = IsBounded ? Basis.StationAt(End) : End;
        return
        [
            .. stations.Where(station => station > first && station < last).Select(Basis.ParameterAtStation).Order(),
        ];
    }

    /// <summary>A short, signed range of parameters to one side, within which the curve has no kink.</summary>
    private double SmoothReach(double t, Side side)
    {
        double range = IsBounded ? Math.Min(End - Start, MaxRangeForReach) : 1;
        double reach = (ReachInRange * range) + (ReachInParameter * Math.Abs(t));
        if (side == Side.After)
        {
            double to = Math.Min(t + reach, Math.Max(t, End));
            return SmoothPieces(t, to)[1] - t;
        }

        double from = Math.Max(t - reach, Math.Min(t, Start));
        return SmoothPieces(from, t)[^2] - t;
    }
}
