namespace IfcCodegen.Geometry.Curves;

internal static class NearestPoint
{
    /// <summary>The parameter, within a range, of a curve's nearest point.</summary>
    public static double Between(Curve curve, double from, double to, Vector3d point)
    {
        List<double> samples = [from];
        curve.AddSamples(from, to, Tolerance.ByTurning, samples);
        samples.Add(to);
        List<Vector3d> points = samples.ConvertAll(curve.PointAt);
        double least = points.Min(sample => (sample - point).Length);
        (double best, double bestDistance) = (from, double.PositiveInfinity);
        for (int i = 1; i < samples.Count; i++)
        {
            // A piece that turns so little lies within one chord's length of its start.
            if ((points[i - 1] - point).Length - (1.1 * (points[i] - points[i - 1]).Length) > least)
            {
                continue;
            }

            double start = samples[i - 1];
            double t = Roots.Rising(
                at =>
                {
                    Vector3d derivative = curve.DerivativeAt(at, at == start ? Side.After : Side.Before);
                    return (
                        Vector3d.Dot(
                            curve.PointAt(at) - point,
                            derivative.LengthSquared > 0 ? derivative : points[i] - points[i - 1]
                        ),
                        derivative.LengthSquared
                    );
                },
                start,
                samples[i]
            );
            double distance = (curve.PointAt(t) - point).Length;
            if (distance < bestDistance)
            {
                (best, bestDistance) = (t, distance);
            }
        }

        return best;
    }
}
