namespace IfcCodegen.Geometry.Curves;

internal static class CurveCrossing
{
    /// <summary>
    /// The parameter on the first curve at which it crosses the second, seen from above. Lines and arcs are taken to go on
    /// past their ends, but a crossing within both is preferred. Null if there is none.
    /// </summary>
    public static double? InPlan(Curve first, Curve second)
    {
        (double? best, double leastOvershoot) = (null, double.PositiveInfinity);
        List<double> secondStarts = Starts(second);
        foreach (double s in Starts(first))
        {
            Vector3d point = first.PointAt(s);
            if (
                Converge(first, s, second, secondStarts.MinBy(t => (second.PointAt(t) - point).LengthSquared))
                    is var (onFirst, onSecond)
                && Overshoot(first, onFirst) + Overshoot(second, onSecond) is var overshoot
                && overshoot < leastOvershoot - 1e-9
            )
            {
                (best, leastOvershoot) = (onFirst, overshoot);
            }
        }

        return best;
    }

    private static List<double> Starts(Curve curve)
    {
        List<double> samples = curve.IsBounded ? curve.Sample(Tolerance.ByTurning) : [-1, 1];
        int stride = 1 + (samples.Count / 256);
        return [.. samples.Zip(samples.Skip(1), (from, to) => (from + to) / 2).Where((_, i) => i % stride == 0)];
    }

    private static double Overshoot(Curve curve, double t) =>
        curve.Period is null ? Math.Abs(t - Math.Clamp(t, curve.Start, curve.End)) * curve.DerivativeAt(t).Length : 0;

    private static (double, double)? Converge(Curve first, double s, Curve second, double t)
    {
        for (int round = 0; round < 40; round++)
        {
            (Vector2d point, Vector2d alongFirst, Vector2d alongSecond) = (
                first.PointAt(s).XY,
                first.DerivativeAt(s).XY,
                second.DerivativeAt(t).XY
            );
            Vector2d gap = second.PointAt(t).XY - point;
            double area = Vector2d.Cross(alongFirst, alongSecond);
            if (Math.Abs(area) <= 1e-9 * alongFirst.Length * alongSecond.Length)
            {
                return null;
            }

            (s, t) = (s + (Vector2d.Cross(gap, alongSecond) / area), t + (Vector2d.Cross(gap, alongFirst) / area));
            if (gap.Length <= 1e-12 * (point.Length + alongFirst.Length))
            {
                return (s, t);
            }
        }

        return null;
    }
}
