namespace IfcCodegen.Geometry.Profiles;

/// <summary>Replaces the corners of a polyline by arcs.</summary>
internal static class Fillets
{
    /// <summary>
    /// A corner within so many radians of going straight on, or of turning right back, is not rounded.
    /// </summary>
    private const double MinTurn = Epsilon.StraightAngle;

    /// <summary>Computed points are one only well within the tolerance, so that a small arc keeps its chords.</summary>
    private const double SamePointInCoincidences = 1.0 / 16;

    /// <summary>
    /// Two arcs that need more than the edge between them shrink until they meet. No point of the result is repeated.
    /// </summary>
    public static List<Vector3d> Round(Vector3d[] corners, double[] radii, bool closed, Tolerance tolerance)
    {
        int count = corners.Length;
        (double[] turns, double[] setbacks) = Measure(corners, radii, closed);
        var points = new List<Vector3d>();
        double nearby = tolerance.Coincidence * SamePointInCoincidences;
        for (int i = 0; i < count; i++)
        {
            int previous = (i + count - 1) % count;
            int next = (i + 1) % count;
            double setback = setbacks[i] > 0 ? setbacks[i] * Math.Min(Fit(i, previous), Fit(i, next)) : 0;
            if (setback <= tolerance.Coincidence)
            {
                Add(corners[i]);
                continue;
            }

            Vector3d along = (corners[i] - corners[previous]).Normalized();
            Vector3d inward = Vector3d.Cross(Vector3d.Cross(along, corners[next] - corners[i]), along).Normalized();
            double radius = setback / Math.Tan(turns[i] / 2);
            int chords = tolerance.ChordsForArc(radius, turns[i]);
            for (int chord = 0; chord <= chords; chord++)
            {
                (double sin, double cos) = Math.SinCos(turns[i] * chord / chords);
                Add(corners[i] + (along * ((radius * sin) - setback)) + (inward * (radius * (1 - cos))));
            }
        }

        if (closed && points.Count > 1 && (points[^1] - points[0]).Length <= nearby)
        {
            points.RemoveAt(points.Count - 1);
        }

        return points;

        // The factor by which two arcs must shrink to fit on the edge between them.
        double Fit(int corner, int neighbour) =>
            Math.Min(1, (corners[corner] - corners[neighbour]).Length / (setbacks[corner] + setbacks[neighbour]));

        void Add(Vector3d point)
        {
            if (points.Count == 0 || (point - points[^1]).Length > nearby)
            {
                points.Add(point);
            }
        }
    }

    /// <summary>
    /// The angle of each corner's turn, and its setback: how far from the corner its arc leaves the edges.
    /// </summary>
    private static (double[] Turns, double[] Setbacks) Measure(Vector3d[] corners, double[] radii, bool closed)
    {
        int count = corners.Length;
        double[] turns = new double[count];
        double[] setbacks = new double[count];
        int skippedAtEnds = closed ? 0 : 1;
        for (int i = skippedAtEnds; i < count - skippedAtEnds; i++)
        {
            Vector3d before = corners[i] - corners[(i + count - 1) % count];
            Vector3d after = corners[(i + 1) % count] - corners[i];
            turns[i] = Vector3d.Angle(before, after);
            if (turns[i] is > MinTurn and < Math.PI - MinTurn)
            {
                setbacks[i] = Math.Max(radii[i], 0) * Math.Tan(turns[i] / 2);
            }
        }

        return (turns, setbacks);
    }
}
