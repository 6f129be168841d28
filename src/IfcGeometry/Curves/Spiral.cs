namespace IfcCodegen.Geometry.Curves;

/// <summary>
/// A curve in the XY plane of a frame that leaves its origin along X, and is given by its curvature at each distance.
/// </summary>
/// <param name="frame">Where it lies.</param>
/// <param name="law">How it bends.</param>
/// <param name="speed">The length that one unit of the parameter covers.</param>
internal sealed class Spiral(Transform3d frame, CurvatureLaw law, double speed = 1) : Curve
{
    /// <summary>The most pieces that a point is integrated over. Each turns by a radian at most.</summary>
    private const int MaxPieces = 256;

    /// <summary>The work of the sines and cosines on one piece.</summary>
    private const int StepsPerPiece = 30;

    public CurvatureLaw Law => law;

    public override double Start => double.NegativeInfinity;

    public override double End => double.PositiveInfinity;

    public override Vector3d PointAt(double t)
    {
        double distance = t * speed;
        double needed = law.PiecesUpTo(distance);
        if (needed is not <= MaxPieces)
        {
            throw new GeometryException($"A spiral is followed through more than {MaxPieces} radians.");
        }

        // The point is the integral of the unit tangent.
        int pieces = (int)needed;
        double half = distance / pieces / 2;
        double x = 0;
        double y = 0;
        for (int piece = 0; piece < pieces; piece++)
        {
            double middle = ((2 * piece) + 1) * half;
            for (int i = 0; i < Quadrature.Nodes.Length; i++)
            {
                double offset = half * Quadrature.Nodes[i];
                (double sineBefore, double cosineBefore) = Math.SinCos(law.HeadingAt(middle - offset));
                (double sineAfter, double cosineAfter) = Math.SinCos(law.HeadingAt(middle + offset));
                x += Quadrature.Weights[i] * (cosineBefore + cosineAfter);
                y += Quadrature.Weights[i] * (sineBefore + sineAfter);
            }
        }

        return frame.Apply(new Vector3d(x * half, y * half, 0));
    }

    public override Vector3d DerivativeAt(double t, Side side = Side.Before)
    {
        (double sine, double cosine) = Math.SinCos(law.HeadingAt(t * speed));
        return frame.ApplyToDirection(new Vector3d(cosine, sine, 0)) * speed;
    }

    public override long StepsToEvaluate(double t)
    {
        double needed = law.PiecesUpTo(t * speed);
        return StepsPerPiece * (needed < MaxPieces ? (long)needed : MaxPieces);
    }

    /// <summary>The radians that it turns through between two parameters, to either side of parameter zero.</summary>
    public double TurningBetween(double from, double to)
    {
        double first = law.HeadingAt(from * speed);
        double last = law.HeadingAt(to * speed);
        return from * to < 0 ? Math.Abs(first) + Math.Abs(last) : Math.Abs(last - first);
    }

    public override double DistanceAt(double t) => t * speed;

    public override double ParameterAtDistance(double distance) => distance / speed;
}
