namespace IfcCodegen.Cli.Diagrams;

/// <summary>The open circle that EXPRESS-G has for an arrowhead. It touches the box at the given point.</summary>
internal static class LineEnd
{
    private const int Radius = 5;

    public static void Above(SvgCanvas canvas, int x, int y) => canvas.Circle(x, y - Radius, Radius);

    public static void LeftOf(SvgCanvas canvas, int x, int y) => canvas.Circle(x - Radius, y, Radius);

    public static void RightOf(SvgCanvas canvas, int x, int y) => canvas.Circle(x + Radius, y, Radius);
}
