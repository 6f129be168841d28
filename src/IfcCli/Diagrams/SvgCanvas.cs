using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace IfcCodegen.Cli.Diagrams;

/// <summary>A black and white SVG picture that grows to hold what is drawn. Lengths are pixels, and y points down.</summary>
internal sealed class SvgCanvas(string title)
{
    private const int FontSize = 13;

    /// <summary>Monospaced fonts are about 0.6 em wide, so text can be measured without having the font.</summary>
    private const int CharacterWidth = 8;

    private const int Margin = 16;
    private const int ThickWidth = 3;
    private const int EraserWidth = 11;
    private const string DashPattern = "5 3";
    private const string Ink = "black";
    private const string Paper = "white";
    private const string Shade = "#e3edf9";

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    private readonly List<XElement> _elements = [];
    private int _right;
    private int _bottom;

    public static int WidthOf(string text) => text.Length * CharacterWidth;

    public void Line(Pen pen, params (int X, int Y)[] points)
    {
        var coordinates = new List<string>();
        foreach ((int x, int y) in points)
        {
            coordinates.Add(FormattableString.Invariant($"{x},{y}"));
            Include(x, y);
        }

        XElement line = AddShape("polyline", pen, "none");
        line.SetAttributeValue("points", string.Join(' ', coordinates));
    }

    public void Rectangle(Box box, Pen pen, bool isShaded)
    {
        XElement rectangle = AddShape("rect", pen, isShaded ? Shade : Paper);
        rectangle.SetAttributeValue("x", box.Left);
        rectangle.SetAttributeValue("y", box.Top);
        rectangle.SetAttributeValue("width", box.Width);
        rectangle.SetAttributeValue("height", box.Height);
        Include(box.Right, box.Bottom);
    }

    public void Circle(int x, int y, int radius)
    {
        XElement circle = AddShape("circle", Pen.Thin, Paper);
        circle.SetAttributeValue("cx", x);
        circle.SetAttributeValue("cy", y);
        circle.SetAttributeValue("r", radius);
    }

    public void Text(string text, int left, int baseline)
    {
        _elements.Add(new XElement(Svg + "text", new XAttribute("x", left), new XAttribute("y", baseline), text));
        Include(left + WidthOf(text), baseline);
    }

    public void Write(Stream stream)
    {
        int width = _right + (2 * Margin);
        int height = _bottom + (2 * Margin);
        var picture = new XElement(
            Svg + "svg",
            new XAttribute("width", width),
            new XAttribute("height", height),
            new XAttribute("font-family", "ui-monospace, Consolas, Menlo, monospace"),
            new XAttribute("font-size", FontSize),
            new XAttribute("viewBox", FormattableString.Invariant($"0 0 {width} {height}")),
            new XElement(Svg + "title", title),
            new XElement(
                Svg + "rect",
                new XAttribute("width", width),
                new XAttribute("height", height),
                new XAttribute("fill", Paper)
            ),
            // The half pixel puts thin lines on pixels, and not between them.
            new XElement(
                Svg + "g",
                new XAttribute("transform", FormattableString.Invariant($"translate({Margin}.5 {Margin}.5)")),
                _elements
            )
        );

        var settings = new XmlWriterSettings
        {
            Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
            Indent = true,
            NewLineChars = "\n",
        };
        using var writer = XmlWriter.Create(stream, settings);
        picture.Save(writer);
    }

    private XElement AddShape(string name, Pen pen, string fill)
    {
        var shape = new XElement(Svg + name, new XAttribute("fill", fill), new XAttribute("stroke", Ink));
        if (pen == Pen.Dashed)
        {
            shape.SetAttributeValue("stroke-dasharray", DashPattern);
        }
        else if (pen == Pen.Thick)
        {
            shape.SetAttributeValue("stroke-width", ThickWidth);
        }
        else if (pen == Pen.Eraser)
        {
            shape.SetAttributeValue("stroke", Paper);
            shape.SetAttributeValue("stroke-width", EraserWidth);
        }

        _elements.Add(shape);
        return shape;
    }

    private void Include(int x, int y)
    {
        _right = Math.Max(_right, x);
        _bottom = Math.Max(_bottom, y);
    }
}
