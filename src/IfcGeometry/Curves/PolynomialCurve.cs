namespace IfcCodegen.Geometry.Curves;

/// <summary>The sum of each coefficient times a power of the parameter, from the constant up.</summary>
internal sealed class PolynomialCurve(Vector3d[] coefficients) : Curve
{
    public override double Start => double.NegativeInfinity;

    public override double End => double.PositiveInfinity;

    public override Vector3d PointAt(double t)
    {
        Vector3d sum = default;
        for (int power = coefficients.Length - 1; power >= 0; power--)
        {
            sum = (sum * t) + coefficients[power];
        }

        return sum;
    }

    public override Vector3d DerivativeAt(double t, Side side = Side.Before)
    {
        Vector3d sum = default;
        for (int power = coefficients.Length - 1; power >= 1; power--)
        {
            sum = (sum * t) + (coefficients[power] * power);
        }

        return sum;
    }
}
