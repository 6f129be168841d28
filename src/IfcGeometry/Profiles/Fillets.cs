namespace IfcCodegen.Geometry.Profiles;

/// <summary>Replaces the corners of a polyline by arcs.</summary>
internal static class Fillets
{
    /// <summary>Two arcs that need more than the edge between them shrink until they meet. No point of the result is repeated.</summary>
    public static List<Vector3d> Round(Vector3d[] corners, double[] radii, bool closed, Tolerance tolerance)
    {
        int count = corners.Length;
        double[] turns = new double[count];
        double[] setbacks = new double[count];
        for (int i = closed ? 0 : 1; i < (closed ? count : count - 1); i++)
        {
            (Vector3d before, Vector3d after) = (
                corners[i] - corners[(i + count - 1) % count],
                corners[(i + 1) % count] - corners[i]
            );
            turns[i] = Vector3d.Angle(before, after);
            setbacks[i] = turns[i] is > 1e-6 and < Math.PI - 1e-6 ? Math.Max(radii[i], 0) * Math.Tan(turns[i] / 2) : 0;
        }

        var points = new List<Vector3d>();
        double nearby = tolerance.Coincidence / 16;
        for (int i = 0; i < count; i++)
        {
            (int previous, int next) = ((i + count - 1) % count, (i + 1) % count);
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
}
