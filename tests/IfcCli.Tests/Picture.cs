using System.Globalization;
using System.Xml.Linq;
using IfcCodegen.Cli.Diagrams;
using IfcCodegen.Metadata;

namespace IfcCodegen.Cli.Tests;

/// <summary>An EXPRESS-G diagram, read back from its SVG by where things lie.</summary>
internal sealed class Picture
{
    private const int CircleRadius = 5;

    private readonly XElement[] _elements;

    public Picture(NamedType type)
    {
        var svg = new MemoryStream();
        ExpressGDiagram.WriteSvg(type, svg);
        svg.Position = 0;
        XElement root = XElement.Load(svg);
        Size = new Box(0, 0, (int)root.Attribute("width")!, (int)root.Attribute("height")!);
        _elements = [.. root.Elements().Last().Elements()];
    }

    public Box Size { get; }

    public IEnumerable<Box> Boxes => Named("rect").Select(BoxOf);

    public IEnumerable<string> Texts => Named("text").Select(text => text.Value);

    /// <summary>Each thick line between two boxes, as "supertype > subtype".</summary>
    public IEnumerable<string> Inheritances()
    {
        foreach (XElement line in Named("polyline").Where(line => line.Attribute("stroke-width") is not null))
        {
            (int X, int Y)[] points = PointsOf(line);
            if (RectangleAt(points[0]) is { } supertype && HasCircleAt(points[^1]))
            {
                yield return $"{LabelOf(supertype)} > {LabelOf(RectangleAt(points[^1])!)}";
            }
        }
    }

    /// <summary>The line under a label, as "owner --o target", with dots for a dashed line.</summary>
    public string LineUnder(string label)
    {
        (int X, int Y) start = PlaceOf(Named("text").Single(text => text.Value == label));
        XElement line = Named("polyline")
            .Where(line => PointsOf(line) is [var from, var to] && from.Y == to.Y && from.Y > start.Y)
            .MinBy(line => PointsOf(line)[0].Y)!;
        (int X, int Y)[] ends = PointsOf(line);
        string stroke = IsDashed(line) ? ".." : "--";
        string near = HasCircleAt(ends[0]) ? "o" : "";
        string far = HasCircleAt(ends[1]) ? "o" : "";
        return $"{LabelOf(RectangleAt(ends[0])!)} {near}{stroke}{far} {LabelOf(RectangleAt(ends[1])!)}";
    }

    /// <summary>How the box with this label is drawn, as in "dashed, bar left".</summary>
    public string StyleOf(string label)
    {
        XElement rectangle = Named("rect").First(rectangle => LabelOf(rectangle) == label);
        Box box = BoxOf(rectangle);
        string outline = IsDashed(rectangle) ? "dashed" : "solid";
        foreach ((int X, int Y)[] points in Named("polyline").Select(PointsOf))
        {
            if (points[0].Y == box.Top && points[^1].Y == box.Bottom && Holds(box, points[0]))
            {
                return points[0].X < box.CentreX ? $"{outline}, bar left" : $"{outline}, bar right";
            }
        }

        return outline;
    }

    private static bool IsDashed(XElement shape) => shape.Attribute("stroke-dasharray") is not null;

    private static (int X, int Y) PlaceOf(XElement element) =>
        ((int)element.Attribute("x")!, (int)element.Attribute("y")!);

    private static Box BoxOf(XElement rectangle)
    {
        (int left, int top) = PlaceOf(rectangle);
        return new Box(left, top, (int)rectangle.Attribute("width")!, (int)rectangle.Attribute("height")!);
    }

    private static bool Holds(Box box, (int X, int Y) point) =>
        point.X >= box.Left && point.X <= box.Right && point.Y >= box.Top && point.Y <= box.Bottom;

    private static (int X, int Y)[] PointsOf(XElement line)
    {
        string[] words = line.Attribute("points")!.Value.Split(' ', ',');
        IEnumerable<int> numbers = words.Select(word => int.Parse(word, CultureInfo.InvariantCulture));
        return [.. numbers.Chunk(2).Select(pair => (pair[0], pair[1]))];
    }

    private IEnumerable<XElement> Named(string name) => _elements.Where(element => element.Name.LocalName == name);

    private XElement? RectangleAt((int X, int Y) point) =>
        Named("rect").SingleOrDefault(rectangle => Holds(BoxOf(rectangle), point));

    private string LabelOf(XElement rectangle) =>
        Named("text").Single(text => Holds(BoxOf(rectangle), PlaceOf(text))).Value;

    private bool HasCircleAt((int X, int Y) point) =>
        Named("circle")
            .Any(circle =>
                Math.Abs((int)circle.Attribute("cx")! - point.X) + Math.Abs((int)circle.Attribute("cy")! - point.Y)
                == CircleRadius
            );
}
