using IfcCodegen.Metadata;

namespace IfcCodegen.Cli.Diagrams;

/// <summary>
/// The box that stands for a type in EXPRESS-G. An entity's is solid, a simple type's solid with a bar at the right, and a
/// defined type's dashed. An enumeration's is dashed with a bar at the right, and a select's with a bar at the left.
/// </summary>
internal static class TypeSymbol
{
    public const int MinHeight = 26;

    private const int Padding = 14;
    private const int BarInset = 7;
    private const int BaselineBelowCentre = 4;

    public static int WidthOf(ExpressType type) => SvgCanvas.WidthOf(LabelOf(type)) + (2 * Padding);

    public static void Draw(SvgCanvas canvas, ExpressType type, Box box, bool isShaded = false)
    {
        Pen pen = type is EntityType or SimpleType ? Pen.Thin : Pen.Dashed;
        canvas.Rectangle(box, pen, isShaded);
        if (type is SimpleType or EnumerationType or SelectType)
        {
            int bar = type is SelectType ? box.Left + BarInset : box.Right - BarInset;
            canvas.Line(pen, (bar, box.Top), (bar, box.Bottom));
        }

        string label = LabelOf(type);
        canvas.Text(label, box.CentreX - (SvgCanvas.WidthOf(label) / 2), box.CentreY + BaselineBelowCentre);
    }

    /// <summary>An asterisk marks a type with rules, which EXPRESS-G cannot show.</summary>
    private static string LabelOf(ExpressType type)
    {
        if (type is not NamedType named)
        {
            return type.ToString()!;
        }

        string rules = named.Rules.Count > 0 ? "*" : "";
        string isAbstract = named is EntityType { IsAbstract: true } ? "(ABS) " : "";
        return $"{rules}{isAbstract}{named.Name}";
    }
}
