namespace IfcCodegen.Geometry.Surfaces;

/// <summary>Finds where a path passes nearest to a point. It needs no derivative, since exported profiles have corners and stand-stills.</summary>
/// <param name="path">The point for a parameter.</param>
/// <param name="samples">Parameters in order, so close that the chords between them follow the path.</param>
internal sealed class NearestParameter(Func<double, Vector3d> path, double[] samples)
{
    private const int Narrowings = 48;
    private static readonly double Golden = (3 - Math.Sqrt(5)) / 2;

    private readonly Vector3d[] _points = Array.ConvertAll(samples, sample => path(sample));

    public double To(Vector3d point)
    {
        (int nearest, double least) = (0, double.PositiveInfinity);
        for (int i = 0; i + 1 < _points.Length; i++)
        {
            (Vector3d chord, Vector3d offset) = (_points[i + 1] - _points[i], point - _points[i]);
            double distance =
                chord.LengthSquared > 0
                    ? (
                        offset - (chord * Math.Clamp(Vector3d.Dot(offset, chord) / chord.LengthSquared, 0, 1))
                    ).LengthSquared
                    : least;
            if (distance < least)
            {
                (nearest, least) = (i, distance);
            }
        }

        // The path bulges from its chords, so the nearest point may belong to the neighbour at the nearer end.
        int neighbour =
            (point - _points[nearest]).LengthSquared < (point - _points[nearest + 1]).LengthSquared
                ? nearest - 1
                : nearest + 1;
        (double at, double squared) = Narrow(nearest, point);
        return
            neighbour >= 0
            && neighbour + 1 < samples.Length
            && Narrow(neighbour, point) is var other
            && other.Squared < squared
            ? other.At
            : at;
    }

    private (double At, double Squared) Narrow(int chord, Vector3d point)
    {
        (double near, double far) = (samples[chord], samples[chord + 1]);
        double best = near + ((far - near) * Golden);
        double least = (path(best) - point).LengthSquared;
        for (int i = 0; i < Narrowings; i++)
        {
            double trial = best + ((far - best) * Golden);
            double distance = (path(trial) - point).LengthSquared;
            if (distance < least)
            {
                (near, best, least) = (best, trial, distance);
            }
            else
            {
                (near, far) = (trial, near);
            }
        }

        return (best, least);
    }
}
