namespace IfcCodegen.Geometry.Curves;

/// <summary>
/// Curvature by distance s, positive to the left: a polynomial plus <c>cosine·cos(frequency·s) +
/// sine·sin(frequency·s)</c>.
/// </summary>
/// <param name="coefficients">Those of the polynomial, from the constant up.</param>
/// <param name="frequency">In radians for each unit of length, or zero where there is no wave.</param>
/// <param name="cosine">The amplitude of the cosine.</param>
/// <param name="sine">The amplitude of the sine.</param>
internal sealed class CurvatureLaw(double[] coefficients, double frequency = 0, double cosine = 0, double sine = 0)
{
    public double CurvatureAt(double s)
    {
        double sum = 0;
        for (int power = coefficients.Length - 1; power >= 0; power--)
        {
            sum = (sum * s) + coefficients[power];
        }

        return frequency == 0 ? sum : sum + (cosine * Math.Cos(frequency * s)) + (sine * Math.Sin(frequency * s));
    }

    /// <summary>The integral of the curvature from zero.</summary>
    public double HeadingAt(double s)
    {
        double sum = 0;
        for (int power = coefficients.Length - 1; power >= 0; power--)
        {
            sum = (sum + (coefficients[power] / (power + 1))) * s;
        }

        if (frequency == 0)
        {
            return sum;
        }

        double wave = (cosine * Math.Sin(frequency * s)) + (sine * (1 - Math.Cos(frequency * s)));
        return sum + (wave / frequency);
    }

    /// <summary>
    /// Into how many equal pieces the way from zero must be cut for <see cref="Quadrature"/> to be exact on each but
    /// for rounding.
    /// </summary>
    public double PiecesUpTo(double s)
    {
        const int Probes = 8;
        const int TermsForOnePiece = 3;
        double sharpest = 0;
        for (int i = 0; i <= Probes; i++)
        {
            sharpest = Math.Max(sharpest, Math.Abs(CurvatureAt(s * i / Probes)));
        }

        // A piece turns by a radian at most, and a polynomial of higher degree needs more pieces however little it
        // turns.
        double forTurning = Math.Ceiling(Math.Abs(s) * (sharpest + (frequency / 2)));
        int forDegree = 1 + (coefficients.Length / TermsForOnePiece);
        return Math.Max(forDegree, forTurning);
    }
}
