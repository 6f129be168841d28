namespace IfcCodegen.Geometry.Curves;

/// <summary>Gauss-Legendre quadrature on eight points, which is exact for polynomials of degree fifteen.</summary>
internal static class Quadrature
{
    /// <summary>The positive nodes on [-1, 1]. Their opposites are nodes too.</summary>
    public static ReadOnlySpan<double> Nodes =>
        [0.1834346424956498, 0.5255324099163290, 0.7966664774136267, 0.9602898564975363];

    public static ReadOnlySpan<double> Weights =>
        [0.3626837833783620, 0.3137066458778873, 0.2223810344533745, 0.1012285362903763];
}
