namespace IfcCodegen.Geometry.Curves;

/// <summary>Follows any curve by halving each smooth piece until its chords are close enough.</summary>
internal static class CurveSampler
{
    /// <summary>
    /// The part by which a chord may turn too far, so that an exact fit is not halved through rounding.
    /// </summary>
    private const double RelativeAngleSlack = Epsilon.Threshold;

    /// <summary>An arc bulges by its chord times the angle that it turns through, divided by this.</summary>
    private const double BulgeDivisor = 8;

    public static void Add(
        Curve curve,
        double from,
        double to,
        Tolerance tolerance,
        List<double> parameters,
        WorkMeter? work
    )
    {
        List<double> breaks = curve.SmoothPieces(from, to);
        for (int i = 1; i < breaks.Count; i++)
        {
            if (i > 1)
            {
                parameters.AddWithinLimit(breaks[i - 1]);
            }

            Sample start = Sample.At(curve, breaks[i - 1], Side.After);
            Sample end = Sample.At(curve, breaks[i], Side.Before);
            Halve(curve, start, end, tolerance, Tolerance.MaxChords, parameters, work);
        }
    }

    private static void Halve(
        Curve curve,
        in Sample from,
        in Sample to,
        in Tolerance tolerance,
        int chordsLeft,
        List<double> parameters,
        WorkMeter? work
    )
    {
        if (chordsLeft == 1)
        {
            return;
        }

        Sample middle = Sample.At(curve, (from.T + to.T) / 2, Side.Before);
        work?.Charge(curve.StepsToEvaluate(middle.T));
        if (!middle.Point.IsFinite)
        {
            throw new GeometryException("A curve runs off to infinity.");
        }

        Vector3d chord = to.Point - from.Point;
        Vector3d direction = chord.Normalized();
        double turn = Vector3d.Angle(from.Tangent, middle.Tangent) + Vector3d.Angle(middle.Tangent, to.Tangent);
        double lean = Vector3d.Angle(from.Tangent, direction) + Vector3d.Angle(to.Tangent, direction);

        // The middle of an S lies on its chord, so the bulge is also judged from how the ends lean away from it.
        double middleOffChord = Vector3d.Cross(middle.Point - from.Point, direction).Length;
        double bulge = Math.Max(middleOffChord, chord.Length * lean / BulgeDivisor);
        bool isTiny = (middle.Point - from.Point).Length + (to.Point - middle.Point).Length <= tolerance.Coincidence;
        bool turnsTooFar = Math.Max(turn, lean) > tolerance.Angle * (1 + RelativeAngleSlack);
        if (!isTiny && (bulge > tolerance.Deflection || turnsTooFar))
        {
            Halve(curve, from, middle, tolerance, chordsLeft / 2, parameters, work);
            parameters.AddWithinLimit(middle.T);
            Halve(curve, middle, to, tolerance, chordsLeft / 2, parameters, work);
        }
    }

    private readonly record struct Sample(double T, Vector3d Point, Vector3d Tangent)
    {
        public static Sample At(Curve curve, double t, Side side) =>
            new(t, curve.PointAt(t, side), curve.TangentAt(t, side));
    }
}
