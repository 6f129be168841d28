using System.Runtime.CompilerServices;

namespace IfcCodegen.Geometry.Profiles;

/// <summary>Anticlockwise loops of plain shapes, centred on the origin.</summary>
internal static class Outlines
{
    public static Vector2d[] Rectangle(double width, double depth) =>
        [
            new(-width / 2, -depth / 2),
            new(width / 2, -depth / 2),
            new(width / 2, depth / 2),
            new(-width / 2, depth / 2),
        ];

    public static Corner[] RoundedRectangle(double width, double depth, double radius) =>
        Array.ConvertAll(Rectangle(width, depth), point => new Corner(point.X, point.Y, radius));

    public static Corner[] Trapezium(double bottom, double top, double depth, double topOffset)
    {
        double left = -(Math.Min(0, topOffset) + Math.Max(bottom, topOffset + top)) / 2;
        return
        [
            new(left, -depth / 2),
            new(left + bottom, -depth / 2),
            new(left + topOffset + top, depth / 2),
            new(left + topOffset, depth / 2),
        ];
    }

    /// <summary>A multiple of four, so that the polygon reaches the bounds of the circle.</summary>
    public static int ChordsForCircle(double radius, Tolerance tolerance) =>
        (tolerance.ChordsForArc(radius, Math.Tau) + 3) / 4 * 4;

    public static Vector2d[] Circle(double radius, int chords) => Ellipse(radius, radius, chords);

    [MethodImpl(Jit.OptimizeAtOnce)]
    public static Vector2d[] Ellipse(double radiusX, double radiusY, int chords)
    {
        var points = new Vector2d[chords];
        for (int i = 0; i < chords; i++)
        {
            (double sin, double cos) = double.SinCosPi(2.0 * i / chords);
            points[i] = new(radiusX * cos, radiusY * sin);
        }

        return points;
    }

    /// <summary>
    /// The hole has as many chords as the outline, so that a thin wall keeps its thickness. A hole of no radius is left
    /// out.
    /// </summary>
    public static Region Ring(double radius, double holeRadius, Tolerance tolerance)
    {
        int chords = ChordsForCircle(radius, tolerance);
        return new(Circle(radius, chords), holeRadius > 0 ? [Profile.Reversed(Circle(holeRadius, chords))] : []);
    }

    /// <summary>The fillets of a polygon's corners.</summary>
    public static Fillet[] FilletsOf(ReadOnlySpan<Corner> corners, Tolerance tolerance)
    {
        var points = new Vector3d[corners.Length];
        double[] radii = new double[corners.Length];
        for (int i = 0; i < corners.Length; i++)
        {
            points[i] = corners[i].Point.At(0);
            radii[i] = corners[i].Radius;
        }

        return Fillets.Fit(points, radii, closed: true, tolerance);
    }

    public static Vector2d[] Rounded(Fillet[] fillets, Tolerance tolerance, WorkMeter work) =>
        [.. Fillets.Trace(fillets, closed: true, tolerance, work).Select(point => point.XY)];
}
