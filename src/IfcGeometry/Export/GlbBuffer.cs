using System.Buffers;
using System.Buffers.Binary;
using System.Text.Json;

namespace IfcCodegen.Geometry.Export;

/// <summary>The binary part of a glTF file and its accessors: one view of vectors, then one of indices.</summary>
internal sealed class GlbBuffer
{
    private const long MostBytes = 2_000_000_000;
    private const int VectorBytes = 12;

    // OpenGL's numbers, which glTF uses.
    private const int UnsignedShort = 5123;
    private const int UnsignedInt = 5125;
    private const int Float = 5126;
    private const int ArrayBuffer = 34962;
    private const int ElementArrayBuffer = 34963;

    private readonly ArrayBufferWriter<byte> _vectors = new();
    private readonly ArrayBufferWriter<byte> _indices = new();
    private readonly List<Accessor> _accessors = [];

    /// <summary>A multiple of four.</summary>
    public int Length => _vectors.WrittenCount + _indices.WrittenCount;

    /// <summary>Stores vectors as floats, and returns the number of their accessor.</summary>
    public int AddVectors(ReadOnlySpan<Vector3d> vectors, Func<Vector3d, Vector3d> map, bool statesBounds)
    {
        int offset = _vectors.WrittenCount;
        Span<byte> bytes = Reserve(_vectors, (long)vectors.Length * VectorBytes);
        Bounds3d bounds = Bounds3d.Empty;
        for (int i = 0; i < vectors.Length; i++)
        {
            (double x, double y, double z) = map(vectors[i]);
            BinaryPrimitives.WriteSingleLittleEndian(bytes[(i * VectorBytes)..], (float)x);
            BinaryPrimitives.WriteSingleLittleEndian(bytes[((i * VectorBytes) + 4)..], (float)y);
            BinaryPrimitives.WriteSingleLittleEndian(bytes[((i * VectorBytes) + 8)..], (float)z);
            bounds = bounds.Including(new Vector3d((float)x, (float)y, (float)z));
        }

        _accessors.Add(new Accessor(offset, vectors.Length, Float, statesBounds ? bounds : null));
        return _accessors.Count - 1;
    }

    /// <summary>Stores triangles, turned over if asked, and returns the number of their accessor.</summary>
    public int AddIndices(ReadOnlySpan<int> indices, int vertexCount, bool flips)
    {
        // The largest value of an index type is reserved.
        bool isShort = vertexCount <= ushort.MaxValue;
        int offset = _indices.WrittenCount;
        Span<byte> bytes = Reserve(_indices, isShort ? (indices.Length + 1L) / 2 * 4 : indices.Length * 4L);
        for (int i = 0; i < indices.Length; i++)
        {
            int index = indices[flips ? indices.Length - 1 - i : i];
            if (isShort)
            {
                BinaryPrimitives.WriteUInt16LittleEndian(bytes[(2 * i)..], (ushort)index);
            }
            else
            {
                BinaryPrimitives.WriteInt32LittleEndian(bytes[(4 * i)..], index);
            }
        }

        _accessors.Add(new Accessor(offset, indices.Length, isShort ? UnsignedShort : UnsignedInt, null));
        return _accessors.Count - 1;
    }

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteObjects("buffers", Length > 0 ? [Length] : Array.Empty<int>(), length =>
            json.WriteNumber("byteLength", length)
        );
        (int Offset, int Length, int Target)[] views =
        [
            (0, _vectors.WrittenCount, ArrayBuffer),
            (_vectors.WrittenCount, _indices.WrittenCount, ElementArrayBuffer),
        ];
        json.WriteObjects("bufferViews", Array.FindAll(views, view => view.Length > 0), view =>
        {
            json.WriteNumber("buffer", 0);
            json.WriteNumber("byteOffset", view.Offset);
            json.WriteNumber("byteLength", view.Length);
            json.WriteNumber("target", view.Target);
            if (view.Target == ArrayBuffer)
            {
                json.WriteNumber("byteStride", VectorBytes);
            }
        });
        json.WriteObjects("accessors", _accessors, accessor =>
        {
            json.WriteNumber("bufferView", accessor.ComponentType == Float ? 0 : 1);
            json.WriteNumber("byteOffset", accessor.Offset);
            json.WriteNumber("count", accessor.Count);
            json.WriteNumber("componentType", accessor.ComponentType);
            json.WriteString("type", accessor.ComponentType == Float ? "VEC3" : "SCALAR");
            if (accessor.Bounds is { Min: var min, Max: var max })
            {
                json.WriteNumbers("min", [min.X, min.Y, min.Z]);
                json.WriteNumbers("max", [max.X, max.Y, max.Z]);
            }
        });
    }

    public void WriteTo(Stream target)
    {
        target.Write(_vectors.WrittenSpan);
        target.Write(_indices.WrittenSpan);
    }

    private Span<byte> Reserve(ArrayBufferWriter<byte> view, long length)
    {
        if (Length + length > MostBytes)
        {
            throw new GeometryException(
                "The meshes take more than the 2 GB that one GLB file can hold. Export fewer products, or OBJ."
            );
        }

        Span<byte> bytes = view.GetSpan((int)length)[..(int)length];
        view.Advance(bytes.Length);
        return bytes;
    }

    private readonly record struct Accessor(int Offset, int Count, int ComponentType, Bounds3d? Bounds);
}
