using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Reading;

internal static class SpiralReader
{
    /// <summary>The cosine and sine spirals take their wavelength from the segment that uses them, whose length must be given.</summary>
    public static Spiral Read(IfcSpiral spiral, double? segmentLength, ShapeContext context)
    {
        Transform3d frame = PlacementReader.Read(spiral.Position, context);
        if (spiral is IfcClothoid { ClothoidConstant: var constant })
        {
            return constant.Value != 0
                ? new Spiral(
                    frame,
                    new CurvatureLaw(Coefficients(null, constant)),
                    Math.Abs(constant.Value) * Math.Sqrt(Math.PI)
                )
                : throw new GeometryException("Its constant is zero.", spiral);
        }

        double halfWave = segmentLength is { } length && length != 0 ? Math.PI / Math.Abs(length) : 0;
        return new Spiral(
            frame,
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
                IfcCosineSpiral or IfcSineSpiral when segmentLength is null => throw new GeometryException(
                    "It has a shape only as the parent of an IfcCurveSegment, whose length it needs.",
                    spiral
                ),
                IfcCosineSpiral cosine => new CurvatureLaw(
                    Coefficients(cosine.ConstantTerm),
                    halfWave,
                    cosine: Coefficient(cosine.CosineTerm, 0)
                ),
                IfcSineSpiral sine => new CurvatureLaw(
                    Coefficients(sine.ConstantTerm, sine.LinearTerm),
                    2 * halfWave,
                    sine: Coefficient(sine.SineTerm, 0)
                ),
                _ => throw new GeometryException("This kind of spiral is not supported.", spiral),
            }
        );
    }

    private static double[] Coefficients(params IfcLengthMeasure?[] terms) => [.. terms.Select(Coefficient)];

    // A term is a length with the coefficient's sign. Exporters write zero for one that is absent.
    private static double Coefficient(IfcLengthMeasure? term, int power) =>
        term is { Value: not 0 and var length } ? Math.Sign(length) / Math.Pow(Math.Abs(length), power + 1) : 0;
}
