namespace IfcCodegen.Geometry.Curves;

/// <summary>
/// The B-spline functions of one degree over one knot vector: a curve has one such basis, and a surface two.
/// </summary>
internal sealed class BSplineBasis
{
    public const int MaxDegree = 32;

    private readonly double[] _knots;

    /// <summary>
    /// Takes distinct knots and how often each counts, as IFC gives them, for so many control points.
    /// </summary>
    public BSplineBasis(long degree, int count, ReadOnlySpan<double> knots, ReadOnlySpan<long> multiplicities)
    {
        if (degree is < 1 or > MaxDegree || count <= degree)
        {
            throw new GeometryException(
                $"A B-spline needs a degree from 1 to {MaxDegree}, and more control points than that. "
                    + $"It has degree {degree} and {count} points."
            );
        }

        Degree = (int)degree;
        Count = count;
        _knots = RepeatKnots(knots, multiplicities);
        if (End - Start is not (> 0 and < double.PositiveInfinity))
        {
            throw new GeometryException("The knots of a B-spline leave it no range of parameters.");
        }
    }

    public int Degree { get; }

    /// <summary>The number of functions, and so of control points.</summary>
    public int Count { get; }

    public double Start => _knots[Degree];

    public double End => _knots[Count];

    /// <summary>Every knot, repeated as often as it counts.</summary>
    public ReadOnlySpan<double> Knots => _knots;

    /// <summary>The basis of Bézier pieces end to end, each over one unit of the parameter.</summary>
    public static BSplineBasis Bezier(long degree, int count)
    {
        if (degree < 1 || count <= degree || (count - 1) % degree != 0)
        {
            throw new GeometryException($"{count} control points do not make Bézier pieces of degree {degree}.");
        }

        int pieces = (int)((count - 1) / degree);
        double[] knots = new double[pieces + 1];
        long[] multiplicities = new long[pieces + 1];
        for (int i = 0; i <= pieces; i++)
        {
            knots[i] = i;
            multiplicities[i] = i == 0 || i == pieces ? degree + 1 : degree;
        }

        return new BSplineBasis(degree, count, knots, multiplicities);
    }

    /// <summary>
    /// Fills in the <see cref="Degree"/> + 1 functions that are not zero at a parameter, and their derivatives.
    /// Returns the index of the control point that the first belongs to.
    /// </summary>
    public int Evaluate(double t, Span<double> values, Span<double> derivatives, Side side = Side.Before)
    {
        t = Math.Clamp(t, Start, End);
        int span = Degree + Intervals.Find(_knots.AsSpan(Degree, Count - Degree + 1), t, side);
        while (_knots[span] == _knots[span + 1])
        {
            span += _knots[span] == End ? -1 : 1;
        }

        // The Cox-de Boor recursion, in place: each function gives a share to two of the next degree.
        values[0] = 1;
        for (int degree = 1; degree <= Degree; degree++)
        {
            double carried = 0;
            double carriedSlope = 0;
            for (int i = 0; i < degree; i++)
            {
                double low = _knots[span + 1 + i - degree];
                double high = _knots[span + 1 + i];
                double share = values[i] / (high - low);
                values[i] = carried + ((high - t) * share);
                derivatives[i] = carriedSlope - (degree * share);
                carried = (t - low) * share;
                carriedSlope = degree * share;
            }

            values[degree] = carried;
            derivatives[degree] = carriedSlope;
        }

        return span - Degree;
    }

    /// <summary>Appends the distinct knots strictly between two parameters.</summary>
    public void AddBreaks(double from, double to, List<double> parameters)
    {
        for (int i = Degree + 1; i < Count && _knots[i] < to; i++)
        {
            if (_knots[i] > _knots[i - 1])
            {
                parameters.AddInside(_knots[i], from, to);
            }
        }
    }

    private double[] RepeatKnots(ReadOnlySpan<double> knots, ReadOnlySpan<long> multiplicities)
    {
        double[] repeated = new double[Count + Degree + 1];
        if (knots.Length != multiplicities.Length)
        {
            throw WrongMultiplicities();
        }

        int filled = 0;
        for (int i = 0; i < knots.Length; i++)
        {
            if (multiplicities[i] <= 0 || multiplicities[i] > repeated.Length - filled)
            {
                throw WrongMultiplicities();
            }

            if (i > 0 && knots[i] < knots[i - 1])
            {
                throw new GeometryException("The knots of a B-spline must rise.");
            }

            repeated.AsSpan(filled, (int)multiplicities[i]).Fill(knots[i]);
            filled += (int)multiplicities[i];
        }

        if (filled != repeated.Length)
        {
            throw WrongMultiplicities();
        }

        return repeated;
    }

    private GeometryException WrongMultiplicities() =>
        new(
            $"A B-spline of degree {Degree} with {Count} control points needs a multiplicity for each knot, "
                + $"and {Count + Degree + 1} in all."
        );
}
