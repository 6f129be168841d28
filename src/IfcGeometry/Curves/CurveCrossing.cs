namespace IfcCodegen.Geometry.Curves;

/// <summary>Finds where two curves cross, by Newton's method from many starting points.</summary>
internal static class CurveCrossing
{
    private const int MaxStarts = 256;
    private const int MaxRounds = 40;

    /// <summary>
    /// A later crossing is preferred only if it lies this much less beyond the ends, in units of length.
    /// </summary>
    private const double MinOvershootGain = 1e-9;

    /// <summary>Two tangents are parallel if the sine of their angle is no greater.</summary>
    private const double MaxSineOfParallel = Epsilon.ParallelSine;

    /// <summary>The search ends once the gap is this part of the coordinates' size.</summary>
    private const double MaxRelativeGap = Epsilon.Calculation;

    /// <summary>
    /// The parameter on the first curve at which it crosses the second, seen from above. Lines and arcs are taken to go
    /// on past their ends, but a crossing within both is preferred. Null if there is none.
    /// </summary>
    public static double? InPlan(Curve first, Curve second, WorkMeter work)
    {
        double? best = null;
        double leastOvershoot = double.PositiveInfinity;
        List<double> secondStarts = Starts(second, work);
        foreach (double s in Starts(first, work))
        {
            work.Charge(secondStarts.Count * second.StepsToEvaluate(second.End));
            Vector3d point = first.PointAt(s);
            double nearest = secondStarts.MinBy(t => (second.PointAt(t) - point).LengthSquared);
            if (Converge(first, s, second, nearest) is not (double onFirst, double onSecond))
            {
                continue;
            }

            double overshoot = Overshoot(first, onFirst) + Overshoot(second, onSecond);
            if (overshoot < leastOvershoot - MinOvershootGain)
            {
                best = onFirst;
                leastOvershoot = overshoot;
            }
        }

        return best;
    }

    private static List<double> Starts(Curve curve, WorkMeter work)
    {
        List<double> samples = curve.IsBounded ? curve.Sample(Tolerance.ByTurning, work) : [-1, 1];
        int stride = 1 + (samples.Count / MaxStarts);
        List<double> starts = [];
        for (int i = 0; i + 1 < samples.Count; i += stride)
        {
            starts.Add((samples[i] + samples[i + 1]) / 2);
        }

        return starts;
    }

    private static double Overshoot(Curve curve, double t) =>
        curve.Period is null ? Math.Abs(t - Math.Clamp(t, curve.Start, curve.End)) * curve.DerivativeAt(t).Length : 0;

    private static (double OnFirst, double OnSecond)? Converge(Curve first, double s, Curve second, double t)
    {
        for (int round = 0; round < MaxRounds; round++)
        {
            Vector2d point = first.PointAt(s).XY;
            Vector2d alongFirst = first.DerivativeAt(s).XY;
            Vector2d alongSecond = second.DerivativeAt(t).XY;
            Vector2d gap = second.PointAt(t).XY - point;
            double area = Vector2d.Cross(alongFirst, alongSecond);
            if (Math.Abs(area) <= MaxSineOfParallel * alongFirst.Length * alongSecond.Length)
            {
                return null;
            }

            s += Vector2d.Cross(gap, alongSecond) / area;
            t += Vector2d.Cross(gap, alongFirst) / area;
            if (gap.Length <= MaxRelativeGap * (point.Length + alongFirst.Length))
            {
                return (s, t);
            }
        }

        return null;
    }
}
