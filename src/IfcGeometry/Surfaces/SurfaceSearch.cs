namespace IfcCodegen.Geometry.Surfaces;

/// <summary>
/// Finds the nearest point of a bounded surface by Gauss-Newton steps, from a neighbour or else from a net of samples.
/// </summary>
internal sealed class SurfaceSearch
{
    private const int SeedsPerSpan = 3;
    private const int MinSeedsAcross = 12;
    private const int MaxSeedsAcross = 96;
    private const int MaxSeedsTried = 4;
    private const int MaxSteps = 40;
    private const int MaxHalvings = 12;

    /// <summary>
    /// A later result wins only below this share of the best distance, so that rounding does not decide.
    /// </summary>
    private const double MaxRivalShare = 0.99;

    /// <summary>The shortest move, in coincidences, that is worth a step.</summary>
    private const double MinMove = 1e-5;

    /// <summary>The squared sine of the angle between the tangents, below which they count as parallel.</summary>
    private const double MinSquaredSine = 1e-12;

    private readonly Surface _surface;
    private readonly double _coincidence;
    private readonly (Vector2d At, Vector3d Point)[] _seeds;

    public SurfaceSearch(Surface surface, double coincidence)
    {
        _surface = surface;
        _coincidence = coincidence;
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

        // A distance that is not a number cannot be bettered either.
        if (best.Distance <= _coincidence || double.IsNaN(best.Distance))
        {
            return best.At;
        }

        foreach ((Vector2d seed, _) in _seeds.OrderBy(seed => (seed.Point - point).LengthSquared).Take(MaxSeedsTried))
        {
            (Vector2d At, double Distance) found = Descend(seed, point);
            if (found.Distance < best.Distance * MaxRivalShare)
            {
                best = found;
            }

            if (best.Distance <= _coincidence)
            {
                break;
            }
        }

        return best.At;
    }

    /// <summary>Evenly among the smooth pieces, and never on a side, which may be a pole.</summary>
    private double[] SeedValues(SurfaceAxis axis)
    {
        double[] joints = [_surface.Range(axis).Min, .. _surface.Joints(axis), _surface.Range(axis).Max];
        int spans = joints.Length - 1;
        int count = Math.Clamp(SeedsPerSpan * spans, MinSeedsAcross, MaxSeedsAcross);
        double[] values = new double[count];
        for (int i = 0; i < count; i++)
        {
            values[i] = ParameterRange.AmongJoints(joints, (i + 0.5) * spans / count);
        }

        return values;
    }

    private (Vector2d At, double Distance) Descend(Vector2d at, Vector3d point)
    {
        Vector3d miss = point - _surface.PointAt(at);
        for (int steps = 0; steps < MaxSteps; steps++)
        {
            (Vector2d step, double move) = StepFrom(at, miss);
            bool isWorthTaking = move > _coincidence * MinMove;
            if (!isWorthTaking || Backtrack(at, step, point, miss) is not { } nearer)
            {
                break;
            }

            (at, miss) = nearer;
        }

        return (at, miss.Length);
    }

    /// <summary>A backtracking line search: halves the step until it ends nearer the point, or gives up.</summary>
    private (Vector2d At, Vector3d Miss)? Backtrack(Vector2d at, Vector2d step, Vector3d point, Vector3d miss)
    {
        for (int halvings = 0; halvings < MaxHalvings; halvings++)
        {
            var trial = new Vector2d(_surface.U.Limit(at.X + step.X), _surface.V.Limit(at.Y + step.Y));
            Vector3d trialMiss = point - _surface.PointAt(trial);
            if (trialMiss.LengthSquared < miss.LengthSquared)
            {
                return (trial, trialMiss);
            }

            step /= 2;
        }

        return null;
    }

    /// <returns>The step, and how far it moves the point.</returns>
    private (Vector2d Step, double Move) StepFrom(Vector2d at, Vector3d miss)
    {
        (Vector3d alongU, Vector3d alongV) = _surface.TangentsAt(at);
        double uu = alongU.LengthSquared;
        double uv = Vector3d.Dot(alongU, alongV);
        double vv = alongV.LengthSquared;
        double missU = Vector3d.Dot(miss, alongU);
        double missV = Vector3d.Dot(miss, alongV);

        // Solve the normal equations by Cramer's rule. Where the tangents are parallel, treat each on its own.
        double determinant = (uu * vv) - (uv * uv);
        var separate = new Vector2d(uu > 0 ? missU / uu : 0, vv > 0 ? missV / vv : 0);
        Vector2d step =
            determinant > MinSquaredSine * uu * vv
                ? new Vector2d((missU * vv) - (missV * uv), (missV * uu) - (missU * uv)) / determinant
                : separate;

        // A step that would leave the surface slides along its side.
        if (Leaves(_surface.U, at.X, step.X) || Leaves(_surface.V, at.Y, step.Y))
        {
            double stepU = Leaves(_surface.U, at.X, separate.X) ? 0 : separate.X;
            double stepV = Leaves(_surface.V, at.Y, separate.Y) ? 0 : separate.Y;
            step = new Vector2d(stepU, stepV);
        }

        return (step, ((alongU * step.X) + (alongV * step.Y)).Length);

        static bool Leaves(ParameterRange range, double value, double change) =>
            !range.IsPeriodic && (change < 0 ? value <= range.Min : value >= range.Max);
    }
}
