namespace IfcCodegen.Geometry.Curves;

/// <summary>A curve that runs beside another, and shares its parameters.</summary>
internal abstract class DisplacedCurve(Curve basis) : Curve
{
    public override double Start => Basis.Start;

    public override double End => Basis.End;

    // A derivative looks at the basis several times, so offsets of offsets multiply the work.
    public override long PieceCount { get; } = basis.PieceCount * 6 <= CompositeCurve.MostPieces
        ? basis.PieceCount * 6
        : throw new GeometryException("It is an offset of too many other curves.");

    protected Curve Basis { get; } = basis;

    public override Vector3d PointAt(double t) => PointAt(t, Side.Before);

    public override Vector3d PointAt(double t, Side side) => Basis.PointAt(t, side) + DisplacementAt(t, side);

    /// <summary>The displacement is differenced towards one side, so that a kink does not spoil it.</summary>
    public override Vector3d DerivativeAt(double t, Side side = Side.Before)
    {
        double reach = 1e-5 * (IsBounded ? Math.Min(End - Start, 100) : 1);
        if (reach == 0)
        {
            return Basis.DerivativeAt(t, side);
        }

        side = t <= Start ? Side.After : t >= End ? Side.Before : side;
        List<double> smooth = side == Side.After ? SmoothPieces(t, Math.Min(t + reach, Math.Max(t, End))) : SmoothPieces(Math.Max(t - reach, Math.Min(t, Start)), t);
        double step = (side == Side.After ? smooth[1] - t : smooth[^2] - t) / 3;
        Vector3d here = DisplacementAt(t, side);
        return Basis.DerivativeAt(t, side) + ((((DisplacementAt(t + step, side) - here) * 4) - (DisplacementAt(t + (2 * step), side) - here)) / (2 * step));
    }

    public override double FromAngleUnit(double value, double radians) => Basis.FromAngleUnit(value, radians);

    public override double ToAngleUnit(double t, double radians) => Basis.ToAngleUnit(t, radians);

    public override void AddBreaks(double from, double to, List<double> parameters) => Basis.AddBreaks(from, to, parameters);

    /// <summary>At a kink of the basis the curve jumps, so both sides give a point.</summary>
    public override List<Vector3d> Tessellate(Tolerance tolerance)
    {
        List<Vector3d> points = [];
        foreach (double t in Sample(tolerance))
        {
            (Vector3d point, Vector3d before, Vector3d after) = (Basis.PointAt(t), DisplacementAt(t, Side.Before), DisplacementAt(t, Side.After));
            points.Add(point + before);
            if ((after - before).Length > Math.Max(tolerance.Coincidence, tolerance.Deflection / 10))
            {
                points.Add(point + after);
            }
        }

        return points;
    }

    protected abstract Vector3d DisplacementAt(double t, Side side);
}
