namespace IfcCodegen.Geometry.Curves;

/// <summary>
/// Projects a point onto any curve: samples find the pieces that can be nearest, and Newton's method the place.
/// </summary>
internal static class NearestPoint
{
    /// <summary>
    /// A sampled piece turns so little that all of it lies within this many chords' lengths of its start.
    /// </summary>
    private const double MaxReachInChords = 1.1;

    /// <summary>The parameter, within a range, of a curve's nearest point.</summary>
    public static double Between(Curve curve, double from, double to, Vector3d point, WorkMeter? work)
    {
        List<double> samples = [from];
        curve.AddSamples(from, to, Tolerance.ByTurning, samples, work);
        work?.Charge(samples.Count * curve.StepsToEvaluate(to));
        samples.Add(to);
        List<Vector3d> points = samples.ConvertAll(curve.PointAt);
        double least = points.Min(sample => (sample - point).Length);
        double best = from;
        double bestDistance = double.PositiveInfinity;
        for (int i = 1; i < samples.Count; i++)
        {
            Vector3d chord = points[i] - points[i - 1];
            double nearestPossible = (points[i - 1] - point).Length - (MaxReachInChords * chord.Length);
            if (nearestPossible > least)
            {
                continue;
            }

            double t = OnPiece(curve, samples[i - 1], samples[i], chord, point);
            double distance = (curve.PointAt(t) - point).Length;
            if (distance < bestDistance)
            {
                best = t;
                bestDistance = distance;
            }
        }

        return best;
    }

    /// <summary>
    /// Where the way from the point to the curve is square to it, or else the nearer end of the piece.
    /// </summary>
    private static double OnPiece(Curve curve, double start, double end, Vector3d chord, Vector3d point)
    {
        return Roots.Rising(DistanceAhead, start, end);

        (double Value, double Slope) DistanceAhead(double t)
        {
            Vector3d derivative = curve.DerivativeAt(t, t == start ? Side.After : Side.Before);

            // At a doubled control point the curve has no derivative.
            Vector3d direction = derivative.LengthSquared > 0 ? derivative : chord;
            return (Vector3d.Dot(curve.PointAt(t) - point, direction), derivative.LengthSquared);
        }
    }
}
