namespace IfcCodegen.Geometry.Profiles;

/// <summary>A corner of a polygon, with the radius that rounds it.</summary>
internal readonly record struct Corner(double X, double Y, double Radius = 0)
{
    public Vector2d Point => new(X, Y);
}

/// <summary>Anticlockwise loops of plain shapes, centred on the origin.</summary>
internal static class Outlines
{
    public static Vector2d[] Rectangle(double width, double depth) =>
        [new(-width / 2, -depth / 2), new(width / 2, -depth / 2), new(width / 2, depth / 2), new(-width / 2, depth / 2)];

    public static Vector2d[] RoundedRectangle(double width, double depth, double radius, Tolerance tolerance) =>
        Rounded(Array.ConvertAll(Rectangle(width, depth), point => new Corner(point.X, point.Y, radius)), tolerance);

    public static Corner[] Trapezium(double bottom, double top, double depth, double topOffset)
    {
        double left = -(Math.Min(0, topOffset) + Math.Max(bottom, topOffset + top)) / 2;
        return [new(left, -depth / 2), new(left + bottom, -depth / 2), new(left + topOffset + top, depth / 2), new(left + topOffset, depth / 2)];
    }

    /// <summary>A multiple of four, so that the polygon reaches the bounds of the circle.</summary>
    public static int ChordsForCircle(double radius, Tolerance tolerance) => (tolerance.ChordsForArc(radius, Math.Tau) + 3) / 4 * 4;

    public static Vector2d[] Circle(double radius, int chords) => Ellipse(radius, radius, chords);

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

    /// <summary>The hole has as many chords as the outline, so that a thin wall keeps its thickness. A hole of no radius is left out.</summary>
    public static Region Ring(double radius, double holeRadius, Tolerance tolerance)
    {
        int chords = ChordsForCircle(radius, tolerance);
        return new(Circle(radius, chords), holeRadius > 0 ? [Profile.Reversed(Circle(holeRadius, chords))] : []);
    }

    /// <summary>A polygon with its corners rounded. Two arcs that need more than the edge between them shrink until they meet.</summary>
    public static Vector2d[] Rounded(ReadOnlySpan<Corner> corners, Tolerance tolerance)
    {
        var points = new Vector3d[corners.Length];
        double[] radii = new double[corners.Length];
        for (int i = 0; i < corners.Length; i++)
        {
            (points[i], radii[i]) = (corners[i].Point.At(0), corners[i].Radius);
        }

        return [.. Fillets.Round(points, radii, closed: true, tolerance).Select(point => point.XY)];
    }

    /// <summary>Whether the polygon runs anticlockwise and no edge crosses another. It is meant for a dozen corners.</summary>
    public static bool AreSimple(Corner[] corners)
    {
        Vector2d[] points = Array.ConvertAll(corners, corner => corner.Point);
        for (int i = 1; i < points.Length; i++)
        {
            for (int j = i + 1; j < points.Length; j++)
            {
                (Vector2d a, Vector2d b, Vector2d c, Vector2d d) = (points[i - 1], points[i], points[j], points[(j + 1) % points.Length]);
                if (Separates(a, b, c, d) && Separates(c, d, a, b))
                {
                    return false;
                }
            }
        }

        return Region.SignedArea(points) > 0;
    }

    /// <summary>Whether the loop turns left at every point, and goes round once.</summary>
    public static bool IsConvex(Vector2d[] loop)
    {
        int rounds = 0;
        (Vector2d previous, Vector2d before) = (loop[^1], loop[^1] - loop[^2]);
        foreach (Vector2d point in loop)
        {
            Vector2d after = point - previous;
            if (Vector2d.Cross(before, after) <= 1e-9 * Math.Abs(Vector2d.Dot(before, after)))
            {
                return false;
            }

            rounds += before.Y < 0 && after.Y >= 0 ? 1 : 0;
            (previous, before) = (point, after);
        }

        return rounds == 1;
    }

    private static bool Separates(Vector2d from, Vector2d to, Vector2d first, Vector2d second) =>
        Vector2d.Cross(to - from, first - from) * Vector2d.Cross(to - from, second - from) < 0;
}
