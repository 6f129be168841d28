namespace IfcCodegen.Geometry.Curves;

/// <summary>Straight pieces between at least two points. Each point's parameter is its index.</summary>
internal sealed class Polyline(Vector3d[] points) : Curve
{
    private double[]? _distances;

    public ReadOnlySpan<Vector3d> Points => points;

    public override double Start => 0;

    public override double End => points.Length - 1;

    private double[] Distances => _distances ??= Measure();

    public override Vector3d PointAt(double t)
    {
        int i = PieceAt(t);
        return t == i + 1 ? points[i + 1] : Vector3d.Lerp(points[i], points[i + 1], t - i);
    }

    public override Vector3d DerivativeAt(double t, Side side = Side.Before)
    {
        int i = PieceAt(t, side);
        return points[i + 1] - points[i];
    }

    public override Vector3d TangentAt(double t, Side side = Side.Before)
    {
        Vector3d derivative = DerivativeAt(t, side);
        if (derivative == default)
        {
            // A repeated point takes the direction of the nearest piece that has a length.
            double distance = DistanceAt(t);
            if (distance <= 0)
            {
                side = Side.After;
            }
            else if (distance >= Distances[^1])
            {
                side = Side.Before;
            }

            int i = Intervals.Find(Distances, distance, side);
            derivative = points[i + 1] - points[i];
        }

        return derivative.Normalized();
    }

    public override double DistanceAt(double t)
    {
        int i = PieceAt(t);
        return Distances[i] + ((t - i) * (Distances[i + 1] - Distances[i]));
    }

    public override double ParameterAtDistance(double distance)
    {
        int i = Intervals.Find(Distances, distance, Side.Before);
        double length = Distances[i + 1] - Distances[i];
        return length > 0 ? i + ((distance - Distances[i]) / length) : i;
    }

    public override double ParameterOf(Vector3d point, WorkMeter? work = null)
    {
        work?.Charge(points.Length);
        double best = 0;
        double least = double.PositiveInfinity;
        for (int i = 0; i + 1 < points.Length; i++)
        {
            Vector3d step = points[i + 1] - points[i];
            double part =
                step == default ? 0 : Math.Clamp(Vector3d.Dot(point - points[i], step) / step.LengthSquared, 0, 1);
            double distance = (points[i] + (step * part) - point).LengthSquared;
            if (distance < least)
            {
                best = i + part;
                least = distance;
            }
        }

        return best;
    }

    public override List<Vector3d> Tessellate(Tolerance tolerance, WorkMeter? work = null)
    {
        work?.Charge(points.Length);
        return [.. points];
    }

    public override void AddBreaks(double from, double to, List<double> parameters)
    {
        for (int i = PieceAt(from) + 1; i < to && i < End; i++)
        {
            parameters.AddInside(i, from, to);
        }
    }

    public override void AddSamples(
        double from,
        double to,
        Tolerance tolerance,
        List<double> parameters,
        WorkMeter? work = null
    )
    {
        work?.Charge(PieceAt(to) - PieceAt(from) + 1);
        AddBreaks(from, to, parameters);
    }

    private int PieceAt(double t) => t > 0 ? (int)Math.Min(t, points.Length - 2) : 0;

    private int PieceAt(double t, Side side) =>
        PieceAt(side == Side.Before ? t - Intervals.Slack(t) : t + Intervals.Slack(t));

    private double[] Measure()
    {
        double[] distances = new double[points.Length];
        for (int i = 1; i < points.Length; i++)
        {
            distances[i] = distances[i - 1] + (points[i] - points[i - 1]).Length;
        }

        return distances;
    }
}
