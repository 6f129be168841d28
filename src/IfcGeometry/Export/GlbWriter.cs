using System.Buffers;
using System.Text;
using System.Text.Json;

namespace IfcCodegen.Geometry.Export;

/// <summary>
/// Writes binary glTF 2.0. SharpGLTF is not used for it because it raises trimming and Native AOT warnings in any
/// program that saves a file with it.
/// </summary>
internal static class GlbWriter
{
    private const int Version = 2;
    private const int HeaderBytes = 12;
    private const int ChunkHeaderBytes = 8;

    public static void Write(IEnumerable<Shape> shapes, Stream target)
    {
        var buffer = new GlbBuffer();
        var meshes = new GlbMeshes(buffer);
        var scene = new GlbScene(meshes);
        foreach (Shape shape in shapes.Where(shape => shape.HasGeometry))
        {
            scene.Add(shape);
        }

        WriteChunks(JsonOf(scene, meshes, buffer).Span, buffer, target);
    }

    private static ReadOnlyMemory<byte> JsonOf(GlbScene scene, GlbMeshes meshes, GlbBuffer buffer)
    {
        var text = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(text))
        {
            json.WriteStartObject();
            json.WriteStartObject("asset");
            json.WriteString("version", "2.0");
            json.WriteString("generator", "IfcCodegen");
            json.WriteEndObject();
            scene.WriteJson(json);
            meshes.WriteJson(json);
            buffer.WriteJson(json);
            json.WriteEndObject();
        }

        int padding = (int)GlbBuffer.Padded(text.WrittenCount) - text.WrittenCount;
        text.Write("   "u8[..padding]);
        return text.WrittenMemory;
    }

    private static void WriteChunks(ReadOnlySpan<byte> json, GlbBuffer buffer, Stream target)
    {
        long jsonChunkBytes = (long)ChunkHeaderBytes + json.Length;
        long binaryChunkBytes = buffer.Length > 0 ? ChunkHeaderBytes + buffer.Length : 0;
        using var writer = new BinaryWriter(target, Encoding.UTF8, leaveOpen: true);
        writer.Write("glTF"u8);
        writer.Write(Version);
        writer.Write(checked((uint)(HeaderBytes + jsonChunkBytes + binaryChunkBytes)));
        writer.Write(json.Length);
        writer.Write("JSON"u8);
        writer.Write(json);
        if (buffer.Length > 0)
        {
            writer.Write(buffer.Length);
            writer.Write("BIN\0"u8);
            buffer.WriteTo(target);
        }
    }
}
