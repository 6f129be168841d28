using System.Buffers;
using System.Text.Json;
using IfcCodegen.Core;
using IfcCodegen.Geometry;

namespace IfcCodegen.Cli.Output;

/// <summary>
/// The measures of a file's shapes as JSON. Each is formatted as it comes, while other threads make the next, and held
/// until the end, so that a run which fails prints none.
/// </summary>
internal sealed class MeshJson(string file, string? output) : IMeshReport
{
    /// <summary>Digits below a nanometre are rounding noise.</summary>
    private const int CoordinateDecimals = 9;

    private readonly List<byte[]> _products = [];
    private readonly ArrayBufferWriter<byte> _buffer = new();

    public bool HasProblems { get; private set; }

    public void Add(Shape shape)
    {
        HasProblems |= shape.Problems.Count > 0;
        using (var json = new Utf8JsonWriter(_buffer, Terminal.JsonOptions))
        {
            json.WriteStartObject();
            WriteShape(json, shape);
            json.WriteEndObject();
        }

        _products.Add(_buffer.WrittenSpan.ToArray());
        _buffer.ResetWrittenCount();
    }

    public void Write(Terminal terminal) => terminal.Json(WriteProperties);

    private void WriteProperties(Utf8JsonWriter json)
    {
        json.WriteString("file", file);
        if (output is not null)
        {
            json.WriteString("output", output);
        }

        json.WriteStartArray("products");
        foreach (byte[] product in _products)
        {
            json.WriteRawValue(product, skipInputValidation: true);
            json.FlushIfLong();
        }

        json.WriteEndArray();
    }

    private static string? GlobalIdOf(StepEntity instance)
    {
        // Late-bound, since the typed property throws for a broken value. An unknown product has it first, like any
        // other.
        StepValue globalId = instance switch
        {
            IfcRoot => instance.GetValue(nameof(IfcRoot.GlobalId)),
            { EntityType.IsKnown: false, RecordValues: [var first, ..] } => first,
            _ => default,
        };
        return globalId.Kind == StepValueKind.String ? globalId.AsString() : null;
    }

    private static void WriteShape(Utf8JsonWriter json, Shape shape)
    {
        json.WriteNumber("id"u8, shape.Instance.InstanceId);
        json.WriteString("globalId"u8, GlobalIdOf(shape.Instance));
        json.WriteString("type"u8, shape.Instance.EntityName);
        json.WriteNumber("triangles"u8, shape.TriangleCount);
        if (shape.Curves.Count > 0)
        {
            json.WriteNumber("curves"u8, shape.Curves.Count);
        }

        if (shape.Volume is { } volume)
        {
            json.WriteNumber("volume"u8, volume);
        }
        else
        {
            json.WriteNull("volume"u8);
        }

        json.WriteNumber("area"u8, shape.Area);
        json.WriteBoolean("closed"u8, shape.IsClosed);
        WritePoint(json, "min"u8, shape.Bounds.IsEmpty ? null : shape.Bounds.Min);
        WritePoint(json, "max"u8, shape.Bounds.IsEmpty ? null : shape.Bounds.Max);
        json.WriteStartArray("problems"u8);
        foreach (ShapeProblem problem in shape.Problems)
        {
            json.WriteStartObject();
            json.WriteNumber("id"u8, problem.Instance.InstanceId);
            json.WriteString("type"u8, problem.Instance.EntityName);
            json.WriteString("cause"u8, problem.Cause);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteStartArray("notes"u8);
        foreach (ShapeNote note in shape.Notes)
        {
            json.WriteStartObject();
            json.WriteNumber("id"u8, note.Instance.InstanceId);
            json.WriteString("type"u8, note.Instance.EntityName);
            json.WriteString("kind"u8, NameOf(note.Kind));
            json.WriteString("message"u8, note.Message);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public static string NameOf(ShapeNoteKind kind) =>
        kind switch
        {
            ShapeNoteKind.Guess => "guess",
            ShapeNoteKind.Repair => "repair",
            _ => "omission",
        };

    private static void WritePoint(Utf8JsonWriter json, ReadOnlySpan<byte> name, Vector3d? point)
    {
        if (point is not { } known)
        {
            json.WriteNull(name);
            return;
        }

        // Adding zero turns a negative zero into a plain one.
        json.WriteStartArray(name);
        json.WriteNumberValue(Math.Round(known.X, CoordinateDecimals) + 0);
        json.WriteNumberValue(Math.Round(known.Y, CoordinateDecimals) + 0);
        json.WriteNumberValue(Math.Round(known.Z, CoordinateDecimals) + 0);
        json.WriteEndArray();
    }
}
