namespace IfcCodegen.Geometry.Surfaces;

/// <summary>
/// Finds where a path passes nearest to a point. It needs no derivative, since exported profiles have corners and
/// stand-stills.
/// </summary>
/// <param name="path">The point for a parameter.</param>
/// <param name="samples">Parameters in order, so close that the chords between them follow the path.</param>
internal sealed class NearestParameter(Func<double, Vector3d> path, double[] samples)
{
    private const int GoldenSectionSteps = 48;
    private static readonly double GoldenShare = (3 - Math.Sqrt(5)) / 2;

    private readonly Vector3d[] _points = Array.ConvertAll(samples, sample => path(sample));

    public double To(Vector3d point)
    {
        int chord = NearestChord(point);
        (double at, double squared) = Narrow(chord, point);

        // The path bulges from its chords, so the nearest point may belong to the neighbour at the nearer end.
        bool isNearerStart = (point - _points[chord]).LengthSquared < (point - _points[chord + 1]).LengthSquared;
        int neighbour = isNearerStart ? chord - 1 : chord + 1;
        if (neighbour < 0 || neighbour + 1 >= samples.Length)
        {
            return at;
        }

        (double otherAt, double otherSquared) = Narrow(neighbour, point);
        return otherSquared < squared ? otherAt : at;
    }

    private int NearestChord(Vector3d point)
    {
        int nearest = 0;
        double least = double.PositiveInfinity;
        for (int i = 0; i + 1 < _points.Length; i++)
        {
            Vector3d chord = _points[i + 1] - _points[i];
            if (chord.LengthSquared == 0)
            {
                continue;
            }

            Vector3d offset = point - _points[i];
            double fraction = Math.Clamp(Vector3d.Dot(offset, chord) / chord.LengthSquared, 0, 1);
            double squared = (offset - (chord * fraction)).LengthSquared;
            if (squared < least)
            {
                nearest = i;
                least = squared;
            }
        }

        return nearest;
    }

    /// <summary>A golden-section search over one chord, for the parameter and its squared distance.</summary>
    private (double At, double Squared) Narrow(int chord, Vector3d point)
    {
        // The best parameter so far lies between these two, and closer to the near one, which may be the greater.
        double near = samples[chord];
        double far = samples[chord + 1];
        double best = near + ((far - near) * GoldenShare);
        double least = (path(best) - point).LengthSquared;
        for (int i = 0; i < GoldenSectionSteps; i++)
        {
            double trial = best + ((far - best) * GoldenShare);
            double distance = (path(trial) - point).LengthSquared;
            if (distance < least)
            {
                near = best;
                best = trial;
                least = distance;
            }
            else
            {
                far = near;
                near = trial;
            }
        }

        return (best, least);
    }
}
