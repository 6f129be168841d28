using System.Buffers;
using System.Buffers.Binary;
using System.Text.Json;

namespace IfcCodegen.Geometry.Export;

/// <summary>
/// Makes binary glTF 2.0. SharpGLTF is not used for it because it raises trimming and Native AOT warnings in any
/// program that saves a file with it.
/// </summary>
internal sealed class GlbWriter
{
    private const int Version = 2;
    private const int HeaderBytes = 12;
    private const int ChunkHeaderBytes = 8;

    /// <summary>Large blocks are passed on in pieces, so that cancellation is seen while they are written.</summary>
    private const int MaxPieceBytes = 1024 * 1024;

    private readonly OutputBudget _budget = new();
    private readonly GlbBuffer _buffer = new();
    private readonly GlbMeshes _meshes;
    private readonly GlbScene _scene;

    public GlbWriter()
    {
        _meshes = new GlbMeshes(_buffer);
        _scene = new GlbScene(_meshes, CheckSize);
    }

    /// <summary>
    /// The file in pieces. The header states its length, so all shapes are taken before the first piece.
    /// </summary>
    /// <exception cref="MeshLimitException">The file would pass the budget of the shapes.</exception>
    public IEnumerable<ReadOnlyMemory<byte>> Chunks(IEnumerable<Shape> shapes)
    {
        foreach (Shape shape in shapes.Where(shape => shape.HasGeometry))
        {
            _budget.Include(shape);
            _scene.Add(shape);
        }

        foreach (ReadOnlyMemory<byte> block in Blocks())
        {
            for (long start = 0; start < block.Length; start += MaxPieceBytes)
            {
                yield return block.Slice((int)start, (int)Math.Min(MaxPieceBytes, block.Length - start));
            }
        }
    }

    private static byte[] LittleEndian(uint number)
    {
        var bytes = new byte[sizeof(uint)];
        BinaryPrimitives.WriteUInt32LittleEndian(bytes, number);
        return bytes;
    }

    private void CheckSize(long jsonBytes) => _budget.Check(_buffer.Length + jsonBytes);

    private List<ReadOnlyMemory<byte>> Blocks()
    {
        ReadOnlyMemory<byte> json = PaddedJson();
        long binaryChunkBytes = _buffer.Length > 0 ? ChunkHeaderBytes + _buffer.Length : 0;
        long fileBytes = (long)HeaderBytes + ChunkHeaderBytes + json.Length + binaryChunkBytes;
        _budget.Check(fileBytes);

        byte[] header = [.. "glTF"u8, .. LittleEndian(Version), .. LittleEndian(checked((uint)fileBytes))];
        byte[] jsonHeader = [.. LittleEndian((uint)json.Length), .. "JSON"u8];
        if (_buffer.Length == 0)
        {
            return [header, jsonHeader, json];
        }

        byte[] binaryHeader = [.. LittleEndian((uint)_buffer.Length), .. "BIN\0"u8];
        return [header, jsonHeader, json, binaryHeader, _buffer.Vectors, _buffer.Indices];
    }

    private ReadOnlyMemory<byte> PaddedJson()
    {
        var text = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(text))
        {
            json.WriteStartObject();
            json.WriteStartObject("asset");
            json.WriteString("version", "2.0");
            json.WriteString("generator", "IfcCodegen");
            json.WriteEndObject();
            _scene.WriteJson(json);
            _meshes.WriteJson(json);
            _buffer.WriteJson(json);
            json.WriteEndObject();
        }

        int padding = (int)GlbBuffer.Padded(text.WrittenCount) - text.WrittenCount;
        text.Write("   "u8[..padding]);
        return text.WrittenMemory;
    }
}
