using IfcCodegen.Metadata;

namespace IfcCodegen.Cli.Diagrams;

/// <summary>
/// The thick lines within a column of entities, each with a circle at the subtype. One between neighbours runs straight
/// down. With several supertypes some are further apart, and each such line gets a lane to the left of the column.
/// </summary>
internal sealed class InheritanceLines
{
    private const int LaneWidth = 14;
    private const int MinReach = 12;

    private readonly List<(int Supertype, int Subtype)> _straight = [];
    private readonly List<(int Supertype, int Subtype)> _detours = [];

    /// <param name="column">Supertypes come before their subtypes.</param>
    public InheritanceLines(List<NamedType> column)
    {
        for (int subtype = 0; subtype < column.Count; subtype++)
        {
            foreach (EntityType parent in (column[subtype] as EntityType)?.Supertypes ?? [])
            {
                int supertype = column.IndexOf(parent);
                List<(int, int)> lines = supertype == subtype - 1 ? _straight : _detours;
                lines.Add((supertype, subtype));
            }
        }

        // With the short lines in the inner lanes, fewer cross.
        _detours = [.. _detours.OrderBy(line => line.Subtype - line.Supertype)];
    }

    /// <summary>The room that the lanes take.</summary>
    public int Width => _detours.Count == 0 ? 0 : MinReach + (_detours.Count * LaneWidth);

    /// <summary>The height that a box needs for the lines that meet its left side.</summary>
    public int MinHeightOf(int index) => (DetoursAt(index).Count + 1) * LaneWidth;

    public void Draw(SvgCanvas canvas, List<Box> boxes)
    {
        foreach ((int supertype, int subtype) in _straight)
        {
            Box lower = boxes[subtype];
            canvas.Line(Pen.Thick, (lower.CentreX, boxes[supertype].Bottom), (lower.CentreX, lower.Top));
            LineEnd.Above(canvas, lower.CentreX, lower.Top);
        }

        // The inner lanes come last, since they pass over the ends of the outer ones.
        for (int lane = _detours.Count - 1; lane >= 0; lane--)
        {
            (int supertype, int subtype) = _detours[lane];
            int side = boxes[subtype].Left;
            int x = side - MinReach - ((lane + 1) * LaneWidth);
            int start = HeightOfEnd(lane, supertype, boxes[supertype]);
            int end = HeightOfEnd(lane, subtype, boxes[subtype]);
            canvas.Line(Pen.Eraser, (x, start), (x, end));
            canvas.Line(Pen.Thick, (side, start), (x, start), (x, end), (side, end));
            LineEnd.LeftOf(canvas, side, end);
        }
    }

    private int HeightOfEnd(int lane, int index, Box box)
    {
        List<int> lanes = DetoursAt(index);
        return box.Top + (box.Height * (lanes.IndexOf(lane) + 1) / (lanes.Count + 1));
    }

    /// <summary>The lanes that meet a box, from the top down, in the order in which they do not cross each other.</summary>
    private List<int> DetoursAt(int index)
    {
        List<int> arriving = [];
        List<int> leaving = [];
        for (int lane = 0; lane < _detours.Count; lane++)
        {
            if (_detours[lane].Subtype == index)
            {
                arriving.Add(lane);
            }
            else if (_detours[lane].Supertype == index)
            {
                leaving.Insert(0, lane);
            }
        }

        return [.. arriving, .. leaving];
    }
}
