namespace IfcCodegen.Geometry.Curves;

/// <summary>An ellipse or a circle in the XY plane of a frame, by the angle from its X axis.</summary>
internal sealed class Conic(Transform3d frame, double radiusX, double radiusY) : Curve
{
    /// <summary>Three points are in line if the sine of the angle between them is no greater.</summary>
    private const double MaxSineInLine = 1e-8;

    /// <summary>A point is on an ellipse if it is off by no more than this part of the radius.</summary>
    private const double MaxRelativeDistanceOnCurve = Epsilon.Calculation;

    /// <summary>
    /// An arc of more radians than this gets <see cref="MinChordsOfWideArc"/>, so that a circle keeps an area.
    /// </summary>
    private const double WideArc = 2;

    private const int MinChordsOfWideArc = 3;

    public Transform3d Frame => frame;

    public bool IsCircle => radiusX == radiusY;

    public override double Start => 0;

    public override double End => Math.Tau;

    public override double? Period => Math.Tau;

    /// <summary>The arc from one point through a second to a third, or the straight way if they are in line.</summary>
    public static Curve ArcThrough(Vector3d start, Vector3d middle, Vector3d end)
    {
        Vector3d toMiddle = middle - start;
        Vector3d toEnd = end - start;
        Vector3d normal = Vector3d.Cross(toMiddle, toEnd);
        if (normal.Length <= MaxSineInLine * toMiddle.Length * toEnd.Length)
        {
            return new Polyline([start, middle, end]);
        }

        // The circumcentre of the triangle, from its first corner.
        Vector3d acrossMiddle = Vector3d.Cross(normal, toMiddle) * toEnd.LengthSquared;
        Vector3d acrossEnd = Vector3d.Cross(toEnd, normal) * toMiddle.LengthSquared;
        Vector3d toCentre = (acrossMiddle + acrossEnd) / (2 * normal.LengthSquared);

        Vector3d x = -toCentre.Normalized();
        Vector3d z = normal.Normalized();
        var plane = new Transform3d(x, Vector3d.Cross(z, x), z, start + toCentre);
        var circle = new Conic(plane, toCentre.Length, toCentre.Length);

        // The arc turns twice as far as its two chords do.
        return new TrimmedCurve(circle, 0, 2 * Math.Atan2(normal.Length, Vector3d.Dot(toMiddle, end - middle)));
    }

    public override Vector3d PointAt(double t)
    {
        (double sine, double cosine) = Math.SinCos(t);
        return frame.Origin + ((frame.AxisX * (radiusX * cosine)) + (frame.AxisY * (radiusY * sine)));
    }

    public override Vector3d DerivativeAt(double t, Side side = Side.Before)
    {
        (double sine, double cosine) = Math.SinCos(t);
        return (frame.AxisY * (radiusY * cosine)) - (frame.AxisX * (radiusX * sine));
    }

    public override double DistanceAt(double t) => IsCircle ? t * radiusX : base.DistanceAt(t);

    public override double ParameterAtDistance(double distance) =>
        IsCircle ? distance / radiusX : base.ParameterAtDistance(distance);

    public override double FromAngleUnit(double value, double radians) => value * radians;

    public override double ToAngleUnit(double t, double radians) => t / radians;

    public override double ParameterOf(Vector3d point, WorkMeter? work = null)
    {
        var scaled = new Vector2d(
            Vector3d.Dot(point - frame.Origin, frame.AxisX) / radiusX,
            Vector3d.Dot(point - frame.Origin, frame.AxisY) / radiusY
        );
        if (!IsCircle && Math.Abs(scaled.Length - 1) > MaxRelativeDistanceOnCurve)
        {
            return base.ParameterOf(point, work);
        }

        double angle = Math.Atan2(scaled.Y, scaled.X);
        return angle < 0 ? angle + Math.Tau : angle;
    }

    public override void AddSamples(
        double from,
        double to,
        Tolerance tolerance,
        List<double> parameters,
        WorkMeter? work = null
    )
    {
        // An ellipse is a squashed circle, so even steps that suit its greater radius suit it everywhere.
        int chords = tolerance.ChordsForArc(Math.Max(radiusX, radiusY), to - from);
        if (to - from > WideArc)
        {
            chords = Math.Max(chords, MinChordsOfWideArc);
        }

        work?.Charge(chords * StepsToEvaluate(from));
        for (int i = 1; i < chords; i++)
        {
            parameters.AddWithinLimit(from + ((to - from) * i / chords));
        }
    }
}
