using IfcCodegen.Metadata;

namespace IfcCodegen.Cli.Diagrams;

/// <summary>
/// A type in EXPRESS-G, the notation of ISO 10303-11, annex D. The type stands in a column under its supertypes, and over
/// its direct subtypes. Each box of the column is as tall as its attributes, whose lines so run straight and never cross.
/// </summary>
internal sealed class ExpressGDiagram
{
    private const int RowHeight = 34;
    private const int GapBetweenBoxes = 34;
    private const int LabelInset = 16;
    private const int LabelLift = 6;
    private const int MinLineLength = 60;
    private const int BranchLength = 40;
    private const int OneOfLift = 18;
    private const string OneOfMark = "1";

    private readonly NamedType _subject;
    private readonly List<NamedType> _column = [];
    private readonly SvgCanvas _canvas;

    private ExpressGDiagram(NamedType subject)
    {
        _subject = subject;
        _canvas = new SvgCanvas($"{subject.Name} of {subject.Schema.Name} in EXPRESS-G");
        AddBelowSupertypes(subject);
    }

    public static void WriteSvg(NamedType type, Stream stream)
    {
        var diagram = new ExpressGDiagram(type);
        List<Box> boxes = diagram.DrawColumn();
        diagram.DrawSubtypes(boxes[^1]);
        diagram._canvas.Write(stream);
    }

    private static int LengthOf(Relationship relationship)
    {
        int length = SvgCanvas.WidthOf(relationship.Label) + (2 * LabelInset);
        if (relationship.InvertedName is not null)
        {
            length += SvgCanvas.WidthOf(relationship.InvertedName) + LabelInset;
        }

        return Math.Max(length, MinLineLength);
    }

    private void AddBelowSupertypes(NamedType type)
    {
        if (_column.Contains(type))
        {
            return;
        }

        foreach (EntityType supertype in (type as EntityType)?.Supertypes ?? [])
        {
            AddBelowSupertypes(supertype);
        }

        _column.Add(type);
    }

    private List<Box> DrawColumn()
    {
        var inheritance = new InheritanceLines(_column);
        List<List<Relationship>> relationships = _column.ConvertAll(Relationship.Of);
        int lineLength = relationships.SelectMany(ofOneType => ofOneType).Select(LengthOf).DefaultIfEmpty().Max();
        int width = _column.Max(TypeSymbol.WidthOf);

        List<Box> boxes = [];
        int top = 0;
        for (int index = 0; index < _column.Count; index++)
        {
            int rows = Math.Max(relationships[index].Count, 1);
            int height = Math.Max(rows * RowHeight, inheritance.MinHeightOf(index));
            var box = new Box(inheritance.Width, top, width, height);
            TypeSymbol.Draw(_canvas, _column[index], box, isShaded: _column[index] == _subject);
            DrawRelationships(relationships[index], box, lineLength);
            boxes.Add(box);
            top = box.Bottom + GapBetweenBoxes;
        }

        inheritance.Draw(_canvas, boxes);
        return boxes;
    }

    private void DrawRelationships(List<Relationship> relationships, Box owner, int lineLength)
    {
        int start = owner.Right;
        int end = start + lineLength;
        int y = owner.Top + (RowHeight / 2);
        foreach (Relationship relationship in relationships)
        {
            _canvas.Line(relationship.IsOptional ? Pen.Dashed : Pen.Thin, (start, y), (end, y));
            if (relationship.Label.Length > 0)
            {
                _canvas.Text(relationship.Label, start + LabelInset, y - LabelLift);
            }

            DrawSymbolAt(relationship.Target, end, y);
            if (relationship.InvertedName is { } inverted)
            {
                // An inverse has no line of its own. It labels that of the attribute which points at its owner.
                _canvas.Text(inverted, end - LabelLift - SvgCanvas.WidthOf(inverted), y - LabelLift);
                LineEnd.RightOf(_canvas, start, y);
            }
            else
            {
                LineEnd.LeftOf(_canvas, end, y);
            }

            y += RowHeight;
        }
    }

    private void DrawSubtypes(Box supertype)
    {
        if (_subject is not EntityType { Subtypes.Count: > 0 } entity)
        {
            return;
        }

        int trunk = supertype.CentreX;
        int end = trunk + BranchLength;
        int first = supertype.Bottom + GapBetweenBoxes + (RowHeight / 2);
        int last = first + ((entity.Subtypes.Count - 1) * RowHeight);
        _canvas.Line(Pen.Thick, (trunk, supertype.Bottom), (trunk, last), (end, last));
        if (entity.Subtypes.Count > 1 && entity.HasExclusiveSubtypes)
        {
            _canvas.Text(OneOfMark, trunk + LabelLift, first - OneOfLift);
        }

        int y = first;
        foreach (EntityType subtype in entity.Subtypes)
        {
            _canvas.Line(Pen.Thick, (trunk, y), (end, y));
            DrawSymbolAt(subtype, end, y);
            LineEnd.LeftOf(_canvas, end, y);
            y += RowHeight;
        }
    }

    private void DrawSymbolAt(ExpressType type, int left, int centreY)
    {
        var box = new Box(left, centreY - (TypeSymbol.MinHeight / 2), TypeSymbol.WidthOf(type), TypeSymbol.MinHeight);
        TypeSymbol.Draw(_canvas, type, box);
    }
}
