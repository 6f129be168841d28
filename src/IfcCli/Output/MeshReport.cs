using System.Globalization;
using System.Text.Json;
using IfcCodegen.Core;
using IfcCodegen.Geometry;

namespace IfcCodegen.Cli.Output;

/// <summary>The measures of a file's shapes, kept without their meshes.</summary>
internal sealed class MeshReport(string file, string? output)
{
    private const int ProblemsShown = 20;

    private readonly List<Row> _rows = [];

    public bool HasProblems => _rows.Exists(row => row.Problems.Count > 0);

    public Shape Add(Shape shape)
    {
        _rows.Add(
            new Row(
                shape.Instance,
                shape.TriangleCount,
                shape.Curves.Count,
                shape.Volume,
                shape.Area,
                shape.IsClosed,
                shape.Bounds,
                shape.Problems
            )
        );
        return shape;
    }

    public void AddRange(IEnumerable<Shape> shapes)
    {
        foreach (Shape shape in shapes)
        {
            Add(shape);
        }
    }

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteString("file", file);
        if (output is not null)
        {
            json.WriteString("output", output);
        }

        json.WriteStartArray("products");
        foreach (Row row in _rows)
        {
            WriteRow(json, row);
            json.FlushIfLong();
        }

        json.WriteEndArray();
    }

    public void WriteText(Terminal terminal)
    {
        (ShapeProblem Problem, StepEntity Owner)[] problems =
        [
            .. _rows
                .SelectMany(row => row.Problems, (row, problem) => (problem, row.Instance))
                .DistinctBy(found => found.problem),
        ];
        foreach ((ShapeProblem problem, StepEntity owner) in problems.Take(ProblemsShown))
        {
            string place = string.Create(CultureInfo.InvariantCulture, $"{file}:{problem.Instance.SourceLine}: ");
            terminal.Line(
                (place, Style.Faint),
                (problem.ToString(), Style.Doubtful),
                (owner == problem.Instance ? "" : $" In {owner}.", Style.Plain)
            );
        }

        if (problems.Length > ProblemsShown)
        {
            terminal.Line(
                $"--json lists the {Wording.Count(problems.Length - ProblemsShown, "other problem")}.",
                Style.Faint
            );
        }

        Row[] meshed = [.. _rows.Where(row => row.Triangles > 0)];
        if (meshed.Length > 0)
        {
            terminal.Line(
                $"{"Type", -32} {"Count", 8} {"Closed", 8} {"Triangles", 12} {"Volume (m³)", 14} {"Area (m²)", 14}",
                Style.Strong
            );
        }

        foreach (
            IGrouping<string, Row> type in meshed
                .GroupBy(row => row.Instance.EntityName)
                .OrderBy(type => type.Key, StringComparer.Ordinal)
        )
        {
            double? volume = type.Any(row => row.Volume is not null) ? type.Sum(row => row.Volume) : null;
            terminal.Line(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"{type.Key, -32} {type.Count(), 8:N0} {type.Count(row => row.IsClosed), 8:N0} {type.Sum(row => (long)row.Triangles), 12:N0} {volume, 14:N3} {type.Sum(row => row.Area), 14:N2}"
                )
            );
        }

        string curves = _rows.Sum(row => (long)row.Curves) is > 0 and var count
            ? $", {Wording.Count(count, "curve")}"
            : "";
        terminal.Line(
            (
                $"{file}: {Wording.Count(meshed.Length, "shape")}, {Wording.Count(meshed.Sum(row => (long)row.Triangles), "triangle")}{curves}, ",
                Style.Plain
            ),
            (Wording.Count(problems.Length, "problem"), problems.Length > 0 ? Style.Doubtful : Style.Good),
            (output is null ? "." : $". Written to {output}.", Style.Plain)
        );
    }

    private static void WriteRow(Utf8JsonWriter json, Row row)
    {
        json.WriteStartObject();
        json.WriteNumber("id"u8, row.Instance.InstanceId);

        // Late-bound, since the typed property throws for a broken value.
        json.WriteString(
            "globalId"u8,
            row.Instance is IfcRoot
            && row.Instance.GetValue(nameof(IfcRoot.GlobalId)) is { Kind: StepValueKind.String } id
                ? id.AsString()
                : null
        );
        json.WriteString("type"u8, row.Instance.EntityName);
        json.WriteNumber("triangles"u8, row.Triangles);
        if (row.Curves > 0)
        {
            json.WriteNumber("curves"u8, row.Curves);
        }

        if (row.Volume is { } volume)
        {
            json.WriteNumber("volume"u8, volume);
        }
        else
        {
            json.WriteNull("volume"u8);
        }

        json.WriteNumber("area"u8, row.Area);
        json.WriteBoolean("closed"u8, row.IsClosed);
        WritePoint(json, "min"u8, row.Bounds.IsEmpty ? null : row.Bounds.Min);
        WritePoint(json, "max"u8, row.Bounds.IsEmpty ? null : row.Bounds.Max);
        json.WriteStartArray("problems"u8);
        foreach (ShapeProblem problem in row.Problems)
        {
            json.WriteStartObject();
            json.WriteNumber("id"u8, problem.Instance.InstanceId);
            json.WriteString("type"u8, problem.Instance.EntityName);
            json.WriteString("cause"u8, problem.Cause);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void WritePoint(Utf8JsonWriter json, ReadOnlySpan<byte> name, Vector3d? point)
    {
        if (point is not { } known)
        {
            json.WriteNull(name);
            return;
        }

        // Digits below a nanometre are rounding noise. Adding zero turns a negative zero into a plain one.
        json.WriteStartArray(name);
        json.WriteNumberValue(Math.Round(known.X, 9) + 0);
        json.WriteNumberValue(Math.Round(known.Y, 9) + 0);
        json.WriteNumberValue(Math.Round(known.Z, 9) + 0);
        json.WriteEndArray();
    }

    private sealed record Row(
        StepEntity Instance,
        int Triangles,
        int Curves,
        double? Volume,
        double Area,
        bool IsClosed,
        Bounds3d Bounds,
        IReadOnlyList<ShapeProblem> Problems
    );
}
