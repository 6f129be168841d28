namespace IfcCodegen.Geometry.Profiles;

/// <summary>
/// The corners of rolled and folded sections, anticlockwise, with the origin in the middle of their bounds.
/// </summary>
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
        double x = leg.Width / 2;
        double y = depth / 2;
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
        double x = flange.Width / 2;
        double y = web.Width / 2;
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
        double x = flange.Width / 2;
        double y = depth / 2;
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
        double x = flange.Width - (web / 2);
        double y = depth / 2;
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
        double x = width / 2;
        double y = depth / 2;
        double outerRadius = innerRadius > 0 ? innerRadius + wall : 0;
        var back = new Corner(-x, -y, outerRadius);
        var inside = new Corner(wall - x, wall - y, innerRadius);
        bool hasLips = girth > wall;
        if (!hasLips)
        {
            return WithUpperHalf([back, new(x, -y), new(x, wall - y), inside]);
        }

        return WithUpperHalf([
            back,
            new(x, -y, outerRadius),
            new(x, girth - y),
            new(x - wall, girth - y),
            new(x - wall, wall - y, innerRadius),
            inside,
        ]);
    }

    /// <summary>A rail, whose foot and head both thicken towards the web.</summary>
    /// <param name="height">From the sole to the running surface.</param>
    /// <param name="footWidths">
    /// The full widths at which the foot's depths are stated, from the edge to the web.
    /// </param>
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

    /// <summary>The corner where the lines from two others cross.</summary>
    private static Corner Meeting(
        Corner first,
        Vector2d firstDirection,
        Corner second,
        Vector2d secondDirection,
        double radius
    )
    {
        double alongFirst =
            Vector2d.Cross(second.Point - first.Point, secondDirection)
            / Vector2d.Cross(firstDirection, secondDirection);
        Vector2d point = first.Point + (firstDirection * alongFirst);
        return new(point.X, point.Y, radius);
    }

    private static Corner[] WithLeftHalf(Corner[] right) =>
        [.. right, .. Enumerable.Reverse(right).Select(corner => corner with { X = -corner.X })];

    private static Corner[] WithUpperHalf(Corner[] lower) =>
        [.. lower, .. Enumerable.Reverse(lower).Select(corner => corner with { Y = -corner.Y })];
}
