using System.Buffers;
using System.Buffers.Binary;
using System.Text.Json;

namespace IfcCodegen.Geometry.Export;

/// <summary>The binary part of a glTF file and its accessors: one view of vectors, then one of indices.</summary>
internal sealed class GlbBuffer
{
    private const long MaxBytes = 2_000_000_000;
    private const int VectorBytes = 3 * sizeof(float);
    private const int VectorView = 0;
    private const int IndexView = 1;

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

    public ReadOnlyMemory<byte> Vectors => _vectors.WrittenMemory;

    public ReadOnlyMemory<byte> Indices => _indices.WrittenMemory;

    /// <summary>A length rounded up to the multiple of four bytes to which glTF aligns its data.</summary>
    public static long Padded(long length) => (length + 3) / 4 * 4;

    /// <summary>Stores vectors as floats, and returns the number of their accessor.</summary>
    public int AddVectors(ReadOnlySpan<Vector3d> vectors, Func<Vector3d, Vector3d> map, bool statesBounds)
    {
        int offset = _vectors.WrittenCount;
        Span<byte> bytes = Reserve(_vectors, (long)vectors.Length * VectorBytes);
        Bounds3d bounds = Bounds3d.Empty;
        for (int i = 0; i < vectors.Length; i++)
        {
            (double x, double y, double z) = map(vectors[i]);
            Span<byte> vector = bytes.Slice(i * VectorBytes, VectorBytes);
            BinaryPrimitives.WriteSingleLittleEndian(vector, (float)x);
            BinaryPrimitives.WriteSingleLittleEndian(vector[sizeof(float)..], (float)y);
            BinaryPrimitives.WriteSingleLittleEndian(vector[(2 * sizeof(float))..], (float)z);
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
        int indexBytes = isShort ? sizeof(ushort) : sizeof(int);
        Span<byte> bytes = Reserve(_indices, Padded((long)indices.Length * indexBytes));
        for (int i = 0; i < indices.Length; i++)
        {
            int index = indices[flips ? indices.Length - 1 - i : i];
            if (isShort)
            {
                BinaryPrimitives.WriteUInt16LittleEndian(bytes[(i * sizeof(ushort))..], (ushort)index);
            }
            else
            {
                BinaryPrimitives.WriteInt32LittleEndian(bytes[(i * sizeof(int))..], index);
            }
        }

        _accessors.Add(new Accessor(offset, indices.Length, isShort ? UnsignedShort : UnsignedInt, Bounds: null));
        return _accessors.Count - 1;
    }

    public void WriteJson(Utf8JsonWriter json)
    {
        int[] bufferLengths = Length > 0 ? [Length] : [];
        json.WriteObjects("buffers", bufferLengths, length => json.WriteNumber("byteLength", length));

        View[] views =
        [
            new(Offset: 0, _vectors.WrittenCount, ArrayBuffer),
            new(Offset: _vectors.WrittenCount, _indices.WrittenCount, ElementArrayBuffer),
        ];
        json.WriteObjects("bufferViews", Array.FindAll(views, view => view.Length > 0), view => Write(json, view));
        json.WriteObjects("accessors", _accessors, accessor => Write(json, accessor));
    }

    private static void Write(Utf8JsonWriter json, View view)
    {
        json.WriteNumber("buffer", 0);
        json.WriteNumber("byteOffset", view.Offset);
        json.WriteNumber("byteLength", view.Length);
        json.WriteNumber("target", view.Target);
        if (view.Target == ArrayBuffer)
        {
            json.WriteNumber("byteStride", VectorBytes);
        }
    }

    private static void Write(Utf8JsonWriter json, Accessor accessor)
    {
        bool holdsVectors = accessor.ComponentType == Float;
        json.WriteNumber("bufferView", holdsVectors ? VectorView : IndexView);
        json.WriteNumber("byteOffset", accessor.Offset);
        json.WriteNumber("count", accessor.Count);
        json.WriteNumber("componentType", accessor.ComponentType);
        json.WriteString("type", holdsVectors ? "VEC3" : "SCALAR");
        if (accessor.Bounds is { } bounds)
        {
            json.WriteNumbers("min", [bounds.Min.X, bounds.Min.Y, bounds.Min.Z]);
            json.WriteNumbers("max", [bounds.Max.X, bounds.Max.Y, bounds.Max.Z]);
        }
    }

    private Span<byte> Reserve(ArrayBufferWriter<byte> view, long length)
    {
        if (Length + length > MaxBytes)
        {
            throw new GeometryException(
                "The meshes take more than the 2 GB that one GLB file can hold. Export fewer products, or OBJ."
            );
        }

        Span<byte> bytes = view.GetSpan((int)length)[..(int)length];
        view.Advance(bytes.Length);
        return bytes;
    }

    private readonly record struct View(int Offset, int Length, int Target);

    private readonly record struct Accessor(int Offset, int Count, int ComponentType, Bounds3d? Bounds);
}
