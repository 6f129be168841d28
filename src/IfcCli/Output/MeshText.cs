using System.Globalization;
using IfcCodegen.Geometry;

namespace IfcCodegen.Cli.Output;

/// <summary>The measures of a file's shapes as a table, with the first of their problems and notes.</summary>
internal sealed class MeshText(string file, string? output) : IMeshReport
{
    private const int MaxProblemsShown = 20;
    private const int MaxNotesShown = 10;

    private readonly List<Row> _rows = [];

    public bool HasProblems => _rows.Exists(row => row.Problems.Count > 0);

    public void Add(Shape shape)
    {
        _rows.Add(
            new Row(
                shape.Instance,
                shape.TriangleCount,
                shape.Curves.Count,
                shape.Volume,
                shape.Area,
                shape.IsClosed,
                shape.Problems,
                shape.Notes
            )
        );
    }

    public void Write(Terminal terminal)
    {
        List<Remark> problems = DistinctProblems();
        List<Remark> notes = DistinctNotes();
        Row[] meshed = [.. _rows.Where(row => row.Triangles > 0)];
        WriteRemarks(terminal, problems, MaxProblemsShown, "other problem", Style.Doubtful);
        WriteRemarks(terminal, notes, MaxNotesShown, "other note", Style.Plain);
        WriteTable(terminal, meshed);
        WriteSummary(terminal, meshed, problems.Count, notes.Count);
    }

    /// <summary>A row for each entity, with the sums over its shapes.</summary>
    private static void WriteTable(Terminal terminal, Row[] meshed)
    {
        if (meshed.Length == 0)
        {
            return;
        }

        terminal.Line(
            $"{"Type", -32} {"Count", 8} {"Closed", 8} {"Triangles", 12} {"Volume (m³)", 14} {"Area (m²)", 14}",
            Style.Strong
        );
        var types = meshed.GroupBy(row => row.Instance.EntityName).OrderBy(type => type.Key, StringComparer.Ordinal);
        foreach (IGrouping<string, Row> type in types)
        {
            int count = type.Count();
            int closed = type.Count(row => row.IsClosed);
            long triangles = type.Sum(row => (long)row.Triangles);
            double? volume = type.Any(row => row.Volume is not null) ? type.Sum(row => row.Volume) : null;
            double area = type.Sum(row => row.Area);
            terminal.Line(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"{type.Key, -32} {count, 8:N0} {closed, 8:N0} {triangles, 12:N0} {volume, 14:N3} {area, 14:N2}"
                )
            );
        }
    }

    /// <summary>Products that share an item share its problem. It is listed once, with the first of them.</summary>
    private List<Remark> DistinctProblems()
    {
        var all = _rows.SelectMany(row => row.Problems, (row, problem) => (Problem: problem, Owner: row.Instance));
        var distinct = all.DistinctBy(found => found.Problem);
        return [.. distinct.Select(found => new Remark(found.Problem.Instance, found.Problem.ToString(), found.Owner))];
    }

    /// <summary>Repairs come last, since they are sure to be right, and often many.</summary>
    private List<Remark> DistinctNotes()
    {
        var all = _rows.SelectMany(row => row.Notes, (row, note) => (Note: note, Owner: row.Instance));
        var distinct = all.DistinctBy(found => found.Note).OrderBy(found => found.Note.Kind == ShapeNoteKind.Repair);
        return
        [
            .. distinct.Select(found => new Remark(
                found.Note.Instance,
                $"{MeshJson.NameOf(found.Note.Kind)}: {found.Note}",
                found.Owner
            )),
        ];
    }

    private void WriteRemarks(Terminal terminal, List<Remark> remarks, int maxShown, string others, Style style)
    {
        foreach (Remark remark in remarks.Take(maxShown))
        {
            string place = string.Create(CultureInfo.InvariantCulture, $"{file}:{remark.Instance.SourceLine}: ");
            string owner = remark.Owner == remark.Instance ? "" : $" In {remark.Owner}.";
            terminal.Line((place, Style.Faint), (remark.Text, style), (owner, Style.Plain));
        }

        int leftOut = remarks.Count - maxShown;
        if (leftOut > 0)
        {
            terminal.Line($"--json lists the {Wording.Count(leftOut, others)}.", Style.Faint);
        }
    }

    private void WriteSummary(Terminal terminal, Row[] meshed, int problemCount, int noteCount)
    {
        long curveCount = _rows.Sum(row => (long)row.Curves);
        string shapes = Wording.Count(meshed.Length, "shape");
        string triangles = Wording.Count(meshed.Sum(row => (long)row.Triangles), "triangle");
        string curves = curveCount > 0 ? $", {Wording.Count(curveCount, "curve")}" : "";
        string notes = noteCount > 0 ? $", {Wording.Count(noteCount, "note")}" : "";
        terminal.Line(
            ($"{file}: {shapes}, {triangles}{curves}{notes}, ", Style.Plain),
            (Wording.Count(problemCount, "problem"), problemCount > 0 ? Style.Doubtful : Style.Good),
            (output is null ? "." : $". Written to {output}.", Style.Plain)
        );
    }

    /// <summary>A problem or a note, with the first product that has it.</summary>
    private sealed record Remark(StepEntity Instance, string Text, StepEntity Owner);

    private sealed record Row(
        StepEntity Instance,
        int Triangles,
        int Curves,
        double? Volume,
        double Area,
        bool IsClosed,
        IReadOnlyList<ShapeProblem> Problems,
        IReadOnlyList<ShapeNote> Notes
    );
}
