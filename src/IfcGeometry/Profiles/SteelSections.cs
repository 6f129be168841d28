namespace IfcCodegen.Geometry.Profiles;

/// <summary>A flange, leg or web of a rolled section.</summary>
/// <param name="Width">From edge to edge of the section.</param>
/// <param name="Thickness">Where it slopes, the thickness half way from the section's back or middle to the free edge.</param>
/// <param name="FilletRadius">Where it meets the rest of the section.</param>
/// <param name="EdgeRadius">At the free edge.</param>
/// <param name="Slope">The angle by which it thins towards the free edge.</param>
internal readonly record struct Flange(
    double Width,
    double Thickness,
    double FilletRadius = 0,
    double EdgeRadius = 0,
    double Slope = 0
)
{
    /// <summary>The thickness at a distance beyond the place where it is stated, towards the free edge.</summary>
    public double ThicknessAt(double beyond) => Thickness - (beyond * Math.Tan(Slope));
}

/// <summary>The corners of rolled and folded sections, anticlockwise, with the origin in the middle of their bounds.</summary>
internal static class SteelSections
{
    public static Corner[] IShape(double depth, double web, Flange bottom, Flange top) =>
        WithLeftHalf([
            new(bottom.Width / 2, -depth / 2),
            new(bottom.Width / 2, bottom.ThicknessAt(bottom.Width / 4) - (depth / 2), bottom.EdgeRadius),
            new(web / 2, bottom.ThicknessAt((web / 2) - (bottom.Width / 4)) - (depth / 2), bottom.FilletRadius),
            new(web / 2, (depth / 2) - top.ThicknessAt((web / 2) - (top.Width / 4)), top.FilletRadius),
            new(top.Width / 2, (depth / 2) - top.ThicknessAt(top.Width / 4), top.EdgeRadius),
            new(top.Width / 2, depth / 2),
        ]);

    public static Corner[] LShape(double depth, Flange leg)
    {
        (double x, double y) = (leg.Width / 2, depth / 2);
        var bottomEdge = new Corner(x, leg.ThicknessAt(x) - y, leg.EdgeRadius);
        var topEdge = new Corner(leg.ThicknessAt(y) - x, y, leg.EdgeRadius);
        (double sin, double cos) = Math.SinCos(leg.Slope);
        return
        [
            new(-x, -y),
            new(x, -y),
            bottomEdge,
            Meeting(bottomEdge, new(-cos, sin), topEdge, new(sin, -cos), leg.FilletRadius),
            topEdge,
            new(-x, y),
        ];
    }

    /// <summary>The web's width is the depth of the section.</summary>
    public static Corner[] TShape(Flange flange, Flange web)
    {
        (double x, double y) = (flange.Width / 2, web.Width / 2);
        var webEdge = new Corner((web.Thickness / 2) - (y * Math.Tan(web.Slope)), -y, web.EdgeRadius);
        var flangeEdge = new Corner(x, y - flange.ThicknessAt(x / 2), flange.EdgeRadius);
        Corner root = Meeting(
            webEdge,
            new(Math.Tan(web.Slope), 1),
            flangeEdge,
            new(1, Math.Tan(flange.Slope)),
            flange.FilletRadius
        );
        return WithLeftHalf([webEdge, root, flangeEdge, new(x, y)]);
    }

    public static Corner[] UShape(double depth, double web, Flange flange)
    {
        (double x, double y) = (flange.Width / 2, depth / 2);
        return WithUpperHalf([
            new(-x, -y),
            new(x, -y),
            new(x, flange.ThicknessAt(x) - y, flange.EdgeRadius),
            new(web - x, flange.ThicknessAt(web - x) - y, flange.FilletRadius),
        ]);
    }

    /// <summary>The upper flange points to the left, and each flange's width includes the web.</summary>
    public static Corner[] ZShape(double depth, double web, Flange flange)
    {
        (double x, double y) = (flange.Width - (web / 2), depth / 2);
        Corner[] lower =
        [
            new(-web / 2, -y),
            new(x, -y),
            new(x, flange.Thickness - y, flange.EdgeRadius),
            new(web / 2, flange.Thickness - y, flange.FilletRadius),
        ];
        return [.. lower, .. lower.Select(corner => corner with { X = -corner.X, Y = -corner.Y })];
    }

    public static Corner[] CShape(double depth, double width, double wall, double girth, double innerRadius)
    {
        (double x, double y) = (width / 2, depth / 2);
        double outerRadius = innerRadius > 0 ? innerRadius + wall : 0;
        Corner back = new(-x, -y, outerRadius),
            inside = new(wall - x, wall - y, innerRadius);
        return girth > wall
            ? WithUpperHalf([
                back,
                new(x, -y, outerRadius),
                new(x, girth - y),
                new(x - wall, girth - y),
                new(x - wall, wall - y, innerRadius),
                inside,
            ])
            : WithUpperHalf([back, new(x, -y), new(x, wall - y), inside]);
    }

    /// <summary>A rail, whose foot and head both thicken towards the web.</summary>
    /// <param name="height">From the sole to the running surface.</param>
    /// <param name="footWidths">The full widths at which the foot's depths are stated, from the edge to the web.</param>
    /// <param name="footDepths">As many, in any order.</param>
    /// <param name="headWidth">The width of the running surface.</param>
    /// <param name="headDepths">At the edge and at the web, in any order.</param>
    /// <param name="headRadius">At the edges of the running surface.</param>
    public static Corner[] Rail(
        double height,
        double[] footWidths,
        double[] footDepths,
        double headWidth,
        double[] headDepths,
        double headRadius
    ) =>
        WithLeftHalf([
            new(footWidths[0] / 2, -height / 2),
            .. footWidths.Zip(footDepths.Order(), (width, depth) => new Corner(width / 2, depth - (height / 2))),
            new(footWidths[^1] / 2, (height / 2) - headDepths.Max()),
            new(headWidth / 2, (height / 2) - headDepths.Min()),
            new(headWidth / 2, height / 2, headRadius),
        ]);

    private static Corner Meeting(
        Corner first,
        Vector2d firstDirection,
        Corner second,
        Vector2d secondDirection,
        double radius
    )
    {
        Vector2d point =
            first.Point
            + (
                firstDirection
                * (
                    Vector2d.Cross(second.Point - first.Point, secondDirection)
                    / Vector2d.Cross(firstDirection, secondDirection)
                )
            );
        return new(point.X, point.Y, radius);
    }

    private static Corner[] WithLeftHalf(Corner[] right) =>
        [.. right, .. Enumerable.Reverse(right).Select(corner => corner with { X = -corner.X })];

    private static Corner[] WithUpperHalf(Corner[] lower) =>
        [.. lower, .. Enumerable.Reverse(lower).Select(corner => corner with { Y = -corner.Y })];
}
