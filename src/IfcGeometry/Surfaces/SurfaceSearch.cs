namespace IfcCodegen.Geometry.Surfaces;

/// <summary>Finds the nearest point of a bounded surface by Gauss-Newton steps, from a neighbour or else from a net of samples.</summary>
internal sealed class SurfaceSearch
{
    private const int LeastSeedsAcross = 12;
    private const int MostSeedsAcross = 96;
    private const int SeedsTried = 4;
    private const int MostSteps = 40;
    private const int MostHalvings = 12;

    private readonly Surface _surface;
    private readonly double _coincidence;
    private readonly (Vector2d At, Vector3d Point)[] _seeds;

    public SurfaceSearch(Surface surface, double coincidence)
    {
        (_surface, _coincidence) = (surface, coincidence);
        double[] alongV = SeedValues(SurfaceAxis.V);
        _seeds =
        [
            .. from u in SeedValues(SurfaceAxis.U)
            from v in alongV
            select (new Vector2d(u, v), surface.PointAt(new Vector2d(u, v))),
        ];
    }

    public Vector2d Nearest(Vector3d point, Vector2d? near)
    {
        (Vector2d At, double Distance) best = near is { } start
            ? Descend(start, point)
            : (default, double.PositiveInfinity);
        if (best.Distance <= _coincidence)
        {
            return best.At;
        }

        foreach ((Vector2d seed, _) in _seeds.OrderBy(seed => (seed.Point - point).LengthSquared).Take(SeedsTried))
        {
            if (
                best.Distance > _coincidence
                && Descend(seed, point) is var found
                && found.Distance < best.Distance * 0.99
            )
            {
                best = found;
            }
        }

        return best.At;
    }

    /// <summary>Evenly among the smooth pieces, and never on a side, which may be a pole.</summary>
    private double[] SeedValues(SurfaceAxis axis)
    {
        double[] joints = [_surface.Range(axis).Min, .. _surface.Joints(axis), _surface.Range(axis).Max];
        int count = Math.Clamp(3 * (joints.Length - 1), LeastSeedsAcross, MostSeedsAcross);
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(i => (i + 0.5) * (joints.Length - 1) / count)
                .Select(place => new ParameterRange(joints[(int)place], joints[(int)place + 1]).At(place % 1)),
        ];
    }

    private (Vector2d At, double Distance) Descend(Vector2d at, Vector3d point)
    {
        Vector3d miss = point - _surface.PointAt(at);
        for (int steps = 0; steps < MostSteps; steps++)
        {
            (Vector2d step, double gain) = StepFrom(at, miss);
            int halvings = gain > _coincidence * 1e-5 ? 0 : MostHalvings;
            for (; halvings < MostHalvings; halvings++, step /= 2)
            {
                var trial = new Vector2d(_surface.U.Limit(at.X + step.X), _surface.V.Limit(at.Y + step.Y));
                if (point - _surface.PointAt(trial) is var rest && rest.LengthSquared < miss.LengthSquared)
                {
                    (at, miss) = (trial, rest);
                    break;
                }
            }

            if (halvings == MostHalvings)
            {
                break;
            }
        }

        return (at, miss.Length);
    }

    /// <returns>The step, and how far it moves the point.</returns>
    private (Vector2d Step, double Gain) StepFrom(Vector2d at, Vector3d miss)
    {
        (Vector3d alongU, Vector3d alongV) = _surface.TangentsAt(at);
        (double uu, double uv, double vv) = (alongU.LengthSquared, Vector3d.Dot(alongU, alongV), alongV.LengthSquared);
        (double missU, double missV) = (Vector3d.Dot(miss, alongU), Vector3d.Dot(miss, alongV));
        double determinant = (uu * vv) - (uv * uv);
        var apart = new Vector2d(uu > 0 ? missU / uu : 0, vv > 0 ? missV / vv : 0);
        Vector2d step =
            determinant > 1e-12 * uu * vv
                ? new Vector2d((missU * vv) - (missV * uv), (missV * uu) - (missU * uv)) / determinant
                : apart;

        // A step that would leave the surface slides along its side.
        if (Leaves(_surface.U, at.X, step.X) || Leaves(_surface.V, at.Y, step.Y))
        {
            step = new Vector2d(
                Leaves(_surface.U, at.X, apart.X) ? 0 : apart.X,
                Leaves(_surface.V, at.Y, apart.Y) ? 0 : apart.Y
            );
        }

        return (step, ((alongU * step.X) + (alongV * step.Y)).Length);

        static bool Leaves(ParameterRange range, double value, double change) =>
            !range.IsPeriodic && (change < 0 ? value <= range.Min : value >= range.Max);
    }
}
