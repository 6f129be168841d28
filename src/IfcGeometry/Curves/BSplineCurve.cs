namespace IfcCodegen.Geometry.Curves;

/// <summary>A B-spline, which is rational if it has weights.</summary>
internal sealed class BSplineCurve : Curve
{
    private readonly BSplineBasis _basis;
    private readonly Vector3d[] _points;
    private readonly double[]? _weights;

    public BSplineCurve(BSplineBasis basis, Vector3d[] points, double[]? weights = null)
    {
        if (weights is not null && !ArePositiveAndComplete(weights, points.Length))
        {
            throw new GeometryException("A rational B-spline needs a positive weight for each control point.");
        }

        _basis = basis;
        _points = points;
        _weights = weights;
    }

    public override double Start => _basis.Start;

    public override double End => _basis.End;

    public override Vector3d PointAt(double t) => Evaluate(t, Side.Before).Point;

    public override Vector3d DerivativeAt(double t, Side side = Side.Before) => Evaluate(t, side).Derivative;

    public override void AddBreaks(double from, double to, List<double> parameters) =>
        _basis.AddBreaks(from, to, parameters);

    private static bool ArePositiveAndComplete(double[] weights, int pointCount) =>
        weights.Length == pointCount && Array.TrueForAll(weights, weight => weight > 0);

    private (Vector3d Point, Vector3d Derivative) Evaluate(double t, Side side)
    {
        Span<double> values = stackalloc double[_basis.Degree + 1];
        Span<double> slopes = stackalloc double[_basis.Degree + 1];
        int first = _basis.Evaluate(t, values, slopes, side);

        // Summing from a nearby point keeps the digits of map coordinates, and makes a doubled point's derivative
        // exactly zero.
        Vector3d near = _points[values[^1] > values[0] ? first + _basis.Degree : first];
        Vector3d sum = default;
        Vector3d sumSlope = default;
        double total = 0;
        double totalSlope = 0;
        for (int i = 0; i < values.Length; i++)
        {
            double weight = _weights?[first + i] ?? 1;
            sum += (_points[first + i] - near) * (weight * values[i]);
            sumSlope += (_points[first + i] - near) * (weight * slopes[i]);
            total += weight * values[i];
            totalSlope += weight * slopes[i];
        }

        Vector3d point = near + (sum / total);
        Vector3d derivative = (sumSlope - (sum * (totalSlope / total))) / total;
        return (point, derivative);
    }
}
