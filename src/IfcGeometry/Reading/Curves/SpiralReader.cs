using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Reads the transition curves, which are given by their curvature.</summary>
internal static class SpiralReader
{
    /// <summary>
    /// The cosine and sine spirals take their wavelength from the segment that uses them, whose length must be given.
    /// </summary>
    public static Spiral Read(IfcSpiral spiral, Transform3d frame, double? segmentLength)
    {
        if (spiral is not IfcClothoid clothoid)
        {
            return new Spiral(frame, LawOf(spiral, segmentLength));
        }

        IfcLengthMeasure constant = clothoid.ClothoidConstant;
        if (constant.Value == 0)
        {
            throw new GeometryException("Its constant is zero.", spiral);
        }

        double speed = Math.Abs(constant.Value) * Math.Sqrt(Math.PI);
        return new Spiral(frame, new CurvatureLaw(Coefficients(null, constant)), speed);
    }

    private static CurvatureLaw LawOf(IfcSpiral spiral, double? segmentLength) =>
        spiral switch
        {
            IfcSecondOrderPolynomialSpiral second => new CurvatureLaw(
                Coefficients(second.ConstantTerm, second.LinearTerm, second.QuadraticTerm)
            ),
            IfcThirdOrderPolynomialSpiral third => new CurvatureLaw(
                Coefficients(third.ConstantTerm, third.LinearTerm, third.QuadraticTerm, third.CubicTerm)
            ),
            IfcSeventhOrderPolynomialSpiral seventh => new CurvatureLaw(
                Coefficients(
                    seventh.ConstantTerm,
                    seventh.LinearTerm,
                    seventh.QuadraticTerm,
                    seventh.CubicTerm,
                    seventh.QuarticTerm,
                    seventh.QuinticTerm,
                    seventh.SexticTerm,
                    seventh.SepticTerm
                )
            ),
            IfcCosineSpiral cosine => new CurvatureLaw(
                Coefficients(cosine.ConstantTerm),
                FrequencyOfHalfWave(spiral, segmentLength),
                cosine: Coefficient(cosine.CosineTerm, 0)
            ),
            IfcSineSpiral sine => new CurvatureLaw(
                Coefficients(sine.ConstantTerm, sine.LinearTerm),
                2 * FrequencyOfHalfWave(spiral, segmentLength),
                sine: Coefficient(sine.SineTerm, 0)
            ),
            _ => throw new GeometryException("This kind of spiral is not supported.", spiral),
        };

    private static double FrequencyOfHalfWave(IfcSpiral spiral, double? segmentLength)
    {
        if (segmentLength is not { } length)
        {
            throw new GeometryException(
                "It has a shape only as the parent of an IfcCurveSegment, whose length it needs.",
                spiral
            );
        }

        return length == 0 ? 0 : Math.PI / Math.Abs(length);
    }

    private static double[] Coefficients(params IfcLengthMeasure?[] terms) => [.. terms.Select(Coefficient)];

    // A term is a length with the coefficient's sign. Exporters write zero for one that is absent.
    private static double Coefficient(IfcLengthMeasure? term, int power)
    {
        double length = term?.Value ?? 0;
        return length == 0 ? 0 : Math.Sign(length) / Math.Pow(Math.Abs(length), power + 1);
    }
}
