namespace IfcCodegen.Geometry.Curves;

/// <summary>The B-spline functions of one degree over one knot vector: a curve has one such basis, and a surface two.</summary>
internal sealed class BSplineBasis
{
    public const int HighestDegree = 32;

    private readonly double[] _knots;

    /// <summary>Takes distinct knots and how often each counts, as IFC gives them, for so many control points.</summary>
    public BSplineBasis(long degree, int count, ReadOnlySpan<double> knots, ReadOnlySpan<long> multiplicities)
    {
        if (degree is < 1 or > HighestDegree || count <= degree)
        {
            throw new GeometryException(
                $"A B-spline needs a degree from 1 to {HighestDegree}, and more control points than that. It has degree {degree} and {count} points."
            );
        }

        (Degree, Count, _knots) = ((int)degree, count, new double[count + degree + 1]);
        int filled = 0;
        bool fits = knots.Length == multiplicities.Length;
        for (int i = 0; fits && i < knots.Length; i++)
        {
            fits = multiplicities[i] > 0 && multiplicities[i] <= _knots.Length - filled;
            if (fits)
            {
                _knots
                    .AsSpan(filled, (int)multiplicities[i])
                    .Fill(
                        i == 0 || knots[i] >= knots[i - 1]
                            ? knots[i]
                            : throw new GeometryException("The knots of a B-spline must rise.")
                    );
                filled += (int)multiplicities[i];
            }
        }

        if (!fits || filled != _knots.Length)
        {
            throw new GeometryException(
                $"A B-spline of degree {degree} with {count} control points needs a multiplicity for each knot, and {_knots.Length} in all."
            );
        }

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
        IEnumerable<int> joints = Enumerable.Range(0, pieces + 1);
        return new BSplineBasis(
            degree,
            count,
            [.. joints.Select(i => (double)i)],
            [.. joints.Select(i => i == 0 || i == pieces ? degree + 1 : degree)]
        );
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

        values[0] = 1;
        for (int degree = 1; degree <= Degree; degree++)
        {
            (double carried, double carriedSlope) = (0, 0);
            for (int i = 0; i < degree; i++)
            {
                (double low, double high) = (_knots[span + 1 + i - degree], _knots[span + 1 + i]);
                double share = values[i] / (high - low);
                (values[i], derivatives[i]) = (carried + ((high - t) * share), carriedSlope - (degree * share));
                (carried, carriedSlope) = ((t - low) * share, degree * share);
            }

            (values[degree], derivatives[degree]) = (carried, carriedSlope);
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
}
