namespace IfcCodegen.Geometry.Surfaces.Meshing;

/// <summary>Values of one parameter, so close that chords between them follow the surface within a tolerance.</summary>
internal sealed class GridLines
{
    private const int MostPieces = 16_384;
    private const int LeastSamples = 16;
    private const int LeastSamplesInSpan = 2;
    private const int MostCrossLines = 24;
    private const double CreaseAngle = 0.02;

    private GridLines(double[] values, bool isStraight) => (Values, IsStraight) = (values, isStraight);

    /// <summary>In order, with both ends.</summary>
    public double[] Values { get; }

    /// <summary>Whether the surface neither bends nor twists along this parameter.</summary>
    public bool IsStraight { get; }

    public int Cells => Values.Length - 1;

    public static GridLines Over(Surface surface, SurfaceAxis axis, Vector2d min, Vector2d max, Tolerance tolerance)
    {
        double[] joints = JointsBetween(surface, axis, min, max);
        if (joints.Length > MostPieces)
        {
            throw new GeometryException($"Its surface has more than {MostPieces} pieces in one direction.");
        }

        double[] across = CrossLines(JointsBetween(surface, axis.Other(), min, max));
        int samples = Math.Max(LeastSamplesInSpan, LeastSamples / (joints.Length - 1));

        List<double> values = [joints[0]];
        List<(double At, double Chords)> stretch = [(joints[0], 0)];
        bool isStraight = true;
        for (int span = 1; span < joints.Length; span++)
        {
            var range = new ParameterRange(joints[span - 1], joints[span]);
            for (int i = 1; i <= samples; i++)
            {
                (double from, double to) = (stretch[^1].At, range.At((double)i / samples));
                stretch.Add(
                    (
                        to,
                        stretch[^1].Chords
                            + across.Max(line =>
                                ChordsBetween(surface, axis.Pair(from, line), axis.Pair(to, line), tolerance)
                            )
                    )
                );
            }

            if (
                span == joints.Length - 1
                || across.Any(line =>
                    IsCrease(surface, axis.Pair(range.Max, line), axis.Pair(range.Length * 1e-6, 0), axis)
                )
            )
            {
                isStraight &= stretch[^1].Chords < 0.01;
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
        (double from, double to) = (axis.Of(min), axis.Of(max));
        ParameterRange range = surface.Range(axis);
        IEnumerable<double> joints = surface.Joints(axis);
        if (range.IsPeriodic)
        {
            joints = joints
                .Append(range.Min)
                .Select(new ParameterRange(from, from + range.Length, IsPeriodic: true).Limit);
        }

        double slack = (to - from) * 1e-4;
        return [from, .. joints.Where(joint => joint > from + slack && joint < to - slack).Distinct().Order(), to];
    }

    private static double[] CrossLines(double[] joints)
    {
        int count = Math.Clamp(2 * (joints.Length - 1), 8, MostCrossLines);
        return
        [
            .. Enumerable
                .Range(0, count + 1)
                .Select(i =>
                {
                    // The outermost lines stay off the ends, where a pole has no directions.
                    double place = Math.Clamp((double)i / count, 1e-3, 1 - 1e-3) * (joints.Length - 1);
                    return new ParameterRange(joints[(int)place], joints[(int)place + 1]).At(place % 1);
                }),
        ];
    }

    /// <summary>How many chords a short stretch needs, as a fraction.</summary>
    private static double ChordsBetween(Surface surface, Vector2d from, Vector2d to, Tolerance tolerance)
    {
        (Vector3d start, Vector3d middle, Vector3d end) = (
            surface.PointAt(from),
            surface.PointAt((from + to) / 2),
            surface.PointAt(to)
        );
        double length = (middle - start).Length + (end - middle).Length;
        if (length <= tolerance.Coincidence * 1e-3)
        {
            return 0;
        }

        Vector2d quarter = (to - from) / 4;
        double turn =
            2
            * Math.Max(
                Vector3d.Angle(middle - start, end - middle),
                Vector3d.Angle(surface.NormalAt(from + quarter), surface.NormalAt(to - quarter))
            );
        return Math.Max(turn / tolerance.Angle, Math.Sqrt(length * turn / (8 * tolerance.Deflection)));
    }

    private static bool IsCrease(Surface surface, Vector2d at, Vector2d step, SurfaceAxis axis)
    {
        (var before, var after) = (surface.TangentsAt(at - step), surface.TangentsAt(at + step));
        return (
                axis == SurfaceAxis.U
                    ? Vector3d.Angle(before.AlongU, after.AlongU)
                    : Vector3d.Angle(before.AlongV, after.AlongV)
            ) > CreaseAngle;
    }

    private static void Divide(List<(double At, double Chords)> stretch, List<double> values)
    {
        double needed = stretch[^1].Chords;
        if (!(values.Count + needed <= Tolerance.MostChords))
        {
            throw new GeometryException(
                $"Its surface needs more than {Tolerance.MostChords} chords in one direction to stay within the tolerance."
            );
        }

        int chords = (int)Math.Ceiling(needed - 1e-3);
        for (int chord = 1, sample = 1; chord < chords; chord++)
        {
            double wanted = needed * chord / chords;
            while (stretch[sample].Chords < wanted)
            {
                sample++;
            }

            (var from, var to) = (stretch[sample - 1], stretch[sample]);
            values.Add(from.At + ((to.At - from.At) * (wanted - from.Chords) / (to.Chords - from.Chords)));
        }

        values.Add(stretch[^1].At);
    }
}
