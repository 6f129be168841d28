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

    /// <summary>The work of making a chord, and of the sweep that it goes into.</summary>
    private const int StepsPerChord = 20;

    /// <summary>
    /// A fillet for each corner. Two that need more than the edge between them shrink until they meet.
    /// </summary>
    public static Fillet[] Fit(Vector3d[] corners, double[] radii, bool closed, Tolerance tolerance)
    {
        int count = corners.Length;
        (double[] turns, double[] setbacks) = Measure(corners, radii, closed);
        var fillets = new Fillet[count];
        for (int i = 0; i < count; i++)
        {
            int previous = (i + count - 1) % count;
            int next = (i + 1) % count;
            double setback = setbacks[i] > 0 ? setbacks[i] * Math.Min(Shrinking(i, previous), Shrinking(i, next)) : 0;
            if (setback <= tolerance.Coincidence)
            {
                fillets[i] = Fillet.Sharp(corners[i]);
                continue;
            }

            Vector3d along = (corners[i] - corners[previous]).Normalized();
            Vector3d inward = Vector3d.Cross(Vector3d.Cross(along, corners[next] - corners[i]), along).Normalized();
            double radius = setback / Math.Tan(turns[i] / 2);
            int chords = tolerance.ChordsForArc(radius, turns[i]);
            bool isShrunk = setbacks[i] - setback > tolerance.Coincidence;
            fillets[i] = new Fillet(corners[i], along, inward, radius, setback, turns[i], chords, isShrunk);
        }

        return fillets;

        // The factor by which two arcs must shrink to fit on the edge between them.
        double Shrinking(int corner, int neighbour) =>
            Math.Min(1, (corners[corner] - corners[neighbour]).Length / (setbacks[corner] + setbacks[neighbour]));
    }

    /// <summary>The polyline through the fillets. No point of it is repeated.</summary>
    public static List<Vector3d> Trace(Fillet[] fillets, bool closed, Tolerance tolerance, WorkMeter work)
    {
        var points = new List<Vector3d>();
        double nearby = tolerance.Coincidence * SamePointInCoincidences;
        foreach (Fillet fillet in fillets)
        {
            if (fillet.Chords == 0)
            {
                Add(fillet.Corner);
                continue;
            }

            work.Charge(fillet.Chords * StepsPerChord);
            for (int chord = 0; chord <= fillet.Chords; chord++)
            {
                Add(fillet.PointAt(fillet.Turn * chord / fillet.Chords));
            }
        }

        if (closed && points.Count > 1 && (points[^1] - points[0]).Length <= nearby)
        {
            points.RemoveAt(points.Count - 1);
        }

        return points;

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
