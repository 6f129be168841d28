namespace IfcCodegen.Geometry.Surfaces.Meshing;

/// <summary>Values of one parameter, so close that chords between them follow the surface within a tolerance.</summary>
internal sealed class GridLines
{
    /// <summary>The most smooth pieces that a surface may have in one direction.</summary>
    private const int MaxPieces = 16_384;

    private const int MinSamples = 16;
    private const int MinSamplesInSpan = 2;
    private const int MinCrossIntervals = 8;
    private const int MaxCrossIntervals = 24;

    /// <summary>The turn at a joint, in radians, above which it is a crease and gets a grid line.</summary>
    private const double CreaseAngle = 0.02;

    /// <summary>How far to each side of a joint its tangents are compared, as a share of the span before it.</summary>
    private const double CreaseProbeShare = 1e-6;

    /// <summary>The fraction of a chord below which a stretch counts as straight.</summary>
    private const double MaxStraightChords = 0.01;

    /// <summary>The fraction of a chord that is put down to rounding, and earns no further chord.</summary>
    private const double ChordRounding = 1e-3;

    /// <summary>
    /// How near to an end a joint may lie, as a share of the range. A nearer one would leave a sliver.
    /// </summary>
    private const double MinJointGapShare = 1e-4;

    /// <summary>
    /// The share of the range by which cross lines stay off its ends, where a pole has no directions.
    /// </summary>
    private const double CrossLineInsetShare = 1e-3;

    /// <summary>The length, in coincidences, up to which a stretch is a point and has no direction.</summary>
    private const double MaxPointLength = 1e-3;

    private GridLines(double[] values, bool isStraight)
    {
        Values = values;
        IsStraight = isStraight;
    }

    /// <summary>In order, with both ends.</summary>
    public double[] Values { get; }

    /// <summary>Whether the surface neither bends nor twists along this parameter.</summary>
    public bool IsStraight { get; }

    public int Cells => Values.Length - 1;

    public static GridLines Over(Surface surface, SurfaceAxis axis, Vector2d min, Vector2d max, Tolerance tolerance)
    {
        double[] joints = JointsBetween(surface, axis, min, max);
        if (joints.Length > MaxPieces)
        {
            throw new GeometryException($"Its surface has more than {MaxPieces} pieces in one direction.");
        }

        double[] across = CrossLines(JointsBetween(surface, axis.Other(), min, max));
        int samples = Math.Max(MinSamplesInSpan, MinSamples / (joints.Length - 1));

        List<double> values = [joints[0]];

        // The samples since the last crease, each with the number of chords that are needed to reach it.
        List<(double At, double Chords)> stretch = [(joints[0], 0)];
        bool isStraight = true;
        for (int span = 1; span < joints.Length; span++)
        {
            var range = new ParameterRange(joints[span - 1], joints[span]);
            for (int i = 1; i <= samples; i++)
            {
                (double from, double chordsSoFar) = stretch[^1];
                double to = range.At((double)i / samples);
                double chords = across.Max(line =>
                    ChordsBetween(surface, axis.Pair(from, line), axis.Pair(to, line), tolerance)
                );
                stretch.Add((to, chordsSoFar + chords));
            }

            bool isLastSpan = span == joints.Length - 1;
            if (isLastSpan || EndsInCrease(surface, axis, range, across))
            {
                isStraight &= stretch[^1].Chords < MaxStraightChords;
                Divide(stretch, values);
                stretch = [(range.Max, 0)];
            }
        }

        return new GridLines([.. values], isStraight && values.Count == 2);
    }

    /// <summary>The position of a value, counted in cells.</summary>
    public double CellOf(double value)
    {
        int found = Array.BinarySearch(Values, value);
        int cell = Math.Clamp(found >= 0 ? found : ~found - 1, 0, Cells - 1);
        return cell + ((value - Values[cell]) / (Values[cell + 1] - Values[cell]));
    }

    private static double[] JointsBetween(Surface surface, SurfaceAxis axis, Vector2d min, Vector2d max)
    {
        double from = axis.Of(min);
        double to = axis.Of(max);
        ParameterRange range = surface.Range(axis);
        IEnumerable<double> joints = surface.Joints(axis);
        if (range.IsPeriodic)
        {
            var window = new ParameterRange(from, from + range.Length, IsPeriodic: true);
            joints = joints.Append(range.Min).Select(window.Limit);
        }

        double gap = (to - from) * MinJointGapShare;
        IEnumerable<double> inner = joints.Where(joint => joint > from + gap && joint < to - gap);
        return [from, .. inner.Distinct().Order(), to];
    }

    /// <summary>The values of the other parameter at which the surface's bending is measured.</summary>
    private static double[] CrossLines(double[] joints)
    {
        int spans = joints.Length - 1;
        int intervals = Math.Clamp(2 * spans, MinCrossIntervals, MaxCrossIntervals);
        double[] lines = new double[intervals + 1];
        for (int i = 0; i < lines.Length; i++)
        {
            double share = Math.Clamp((double)i / intervals, CrossLineInsetShare, 1 - CrossLineInsetShare);
            lines[i] = ParameterRange.AmongJoints(joints, share * spans);
        }

        return lines;
    }

    /// <summary>How many chords a short stretch needs, as a fraction.</summary>
    private static double ChordsBetween(Surface surface, Vector2d from, Vector2d to, Tolerance tolerance)
    {
        Vector3d start = surface.PointAt(from);
        Vector3d middle = surface.PointAt((from + to) / 2);
        Vector3d end = surface.PointAt(to);
        double length = (middle - start).Length + (end - middle).Length;
        if (length <= tolerance.Coincidence * MaxPointLength)
        {
            return 0;
        }

        // Both angles are measured over half of the stretch.
        Vector2d quarter = (to - from) / 4;
        double bend = Vector3d.Angle(middle - start, end - middle);
        double twist = Vector3d.Angle(surface.NormalAt(from + quarter), surface.NormalAt(to - quarter));
        double turn = 2 * Math.Max(bend, twist);

        // The sagitta of a short arc is length * turn / 8, and falls with the square of the number of chords.
        double byDeflection = Math.Sqrt(length * turn / (8 * tolerance.Deflection));
        return Math.Max(turn / tolerance.Angle, byDeflection);
    }

    private static bool EndsInCrease(Surface surface, SurfaceAxis axis, ParameterRange span, double[] crossLines)
    {
        Vector2d step = axis.Pair(span.Length * CreaseProbeShare, 0);
        foreach (double line in crossLines)
        {
            Vector2d joint = axis.Pair(span.Max, line);
            if (Vector3d.Angle(TangentAt(joint - step), TangentAt(joint + step)) > CreaseAngle)
            {
                return true;
            }
        }

        return false;

        Vector3d TangentAt(Vector2d at)
        {
            (Vector3d alongU, Vector3d alongV) = surface.TangentsAt(at);
            return axis == SurfaceAxis.U ? alongU : alongV;
        }
    }

    /// <summary>Adds the values that divide a stretch into chords of equal error, and its end.</summary>
    private static void Divide(List<(double At, double Chords)> stretch, List<double> values)
    {
        double needed = stretch[^1].Chords;

        // Negated so that a count that is not a number fails too.
        if (!(values.Count + needed <= Tolerance.MaxChords))
        {
            throw new GeometryException(
                $"Its surface needs more than {Tolerance.MaxChords} chords in one direction "
                    + "to stay within the tolerance."
            );
        }

        int chords = (int)Math.Ceiling(needed - ChordRounding);
        int sample = 1;
        for (int chord = 1; chord < chords; chord++)
        {
            double wanted = needed * chord / chords;
            while (stretch[sample].Chords < wanted)
            {
                sample++;
            }

            (double At, double Chords) from = stretch[sample - 1];
            (double At, double Chords) to = stretch[sample];
            values.Add(from.At + ((to.At - from.At) * (wanted - from.Chords) / (to.Chords - from.Chords)));
        }

        values.Add(stretch[^1].At);
    }
}
