using System.Numerics;
using System.Runtime.InteropServices;
using SharpGLTF.Schema2;
using GltfMesh = SharpGLTF.Schema2.Mesh;

namespace IfcCodegen.Geometry.Export;

/// <summary>
/// The meshes and materials of a glTF file, each stored once. Vertices are floats about the middle of their mesh,
/// so they keep their precision wherever the item's own origin lies.
/// </summary>
internal sealed class GlbMeshes(ModelRoot file)
{
    private const long MostBytes = 2_000_000_000;

    private static readonly Colour Unstyled = new(0.8, 0.8, 0.8);
    private static readonly Colour OfSpaces = new(0.55, 0.75, 0.9, 0.75);
    private static readonly Colour OfCurves = new(0.1, 0.1, 0.1);

    private readonly Dictionary<Mesh, Stored> _stored = [];
    private readonly Dictionary<(Stored, Colour), GltfMesh> _painted = [];
    private readonly Dictionary<(Colour, bool), Material> _materials = [];
    private long _bytes;

    /// <summary>A part's mesh, and its transform to world coordinates, which is free of shear.</summary>
    public (GltfMesh Mesh, Transform3d Transform) Add(ShapePart part, bool isVoid)
    {
        Transform3d transform = part.Transform;
        Stored? stored;
        if (Shears(transform))
        {
            stored = Store(part.Mesh, transform with { Origin = default });
            transform = Transform3d.Translation(transform.Origin);
        }
        else if (!_stored.TryGetValue(part.Mesh, out stored))
        {
            _stored.Add(part.Mesh, stored = Store(part.Mesh, Transform3d.Identity));
        }

        Colour colour = part.Colour ?? (isVoid ? OfSpaces : Unstyled);
        if (!_painted.TryGetValue((stored, colour), out GltfMesh? mesh))
        {
            _painted.Add((stored, colour), mesh = file.CreateMesh(part.Item.ToString()));
            foreach ((Accessor indices, Colour? own) in stored.Sections)
            {
                MeshPrimitive primitive = mesh.CreatePrimitive();
                primitive.SetVertexAccessor("POSITION", stored.Positions);
                primitive.SetVertexAccessor("NORMAL", stored.Normals);
                primitive.SetIndexAccessor(indices);
                primitive.Material = MaterialOf(own ?? colour, isTwoSided: !part.Mesh.IsClosed);
            }
        }

        return (mesh, transform * Transform3d.Translation(stored.Middle));
    }

    public (GltfMesh Mesh, Transform3d Transform) Add(ShapeCurve curve)
    {
        GltfMesh mesh = file.CreateMesh(curve.Item.ToString());
        MeshPrimitive primitive = mesh.CreatePrimitive();
        primitive.DrawPrimitiveType = PrimitiveType.LINE_STRIP;
        primitive.SetVertexAccessor("POSITION", StorePoints([.. curve.Points], out Vector3d middle));
        primitive.Material = MaterialOf(OfCurves, isTwoSided: true);
        return (mesh, Transform3d.Translation(middle));
    }

    private static bool Shears(in Transform3d transform)
    {
        (Vector3d x, Vector3d y, Vector3d z) = (transform.AxisX.Normalized(), transform.AxisY.Normalized(), transform.AxisZ.Normalized());
        return Math.Abs(Vector3d.Dot(x, y)) + Math.Abs(Vector3d.Dot(y, z)) + Math.Abs(Vector3d.Dot(z, x)) > 1e-7;
    }

    // The file's colours are those on the author's screen, and glTF's factors are linear in light.
    private static float Linear(double shown) => (float)(shown <= 0.04045 ? shown / 12.92 : Math.Pow((shown + 0.055) / 1.055, 2.4));

    private Stored Store(Mesh mesh, Transform3d baked)
    {
        var forNormals = new NormalTransform(baked);
        Accessor positions = StorePoints(Array.ConvertAll(mesh.Positions.ToArray(), baked.Apply), out Vector3d middle);
        Accessor normals = StoreVectors(Array.ConvertAll(mesh.Normals.ToArray(), normal => forNormals.Apply(normal).ToFloats()));
        List<(Accessor, Colour?)> sections = [];
        foreach (MeshSection section in mesh.Sections)
        {
            int[] indices = mesh.Indices.Slice(section.Start, section.Length).ToArray();
            for (int i = 0; baked.Determinant < 0 && i < indices.Length; i += 3)
            {
                (indices[i + 1], indices[i + 2]) = (indices[i + 2], indices[i + 1]);
            }

            sections.Add((StoreIndices(indices, fitsShort: mesh.Positions.Length < ushort.MaxValue), section.Colour));
        }

        return new Stored(positions, normals, sections, middle);
    }

    private Accessor StorePoints(Vector3d[] points, out Vector3d middle)
    {
        Bounds3d bounds = points.Aggregate(Bounds3d.Empty, (box, point) => box.Including(point));
        Vector3d centre = middle = (bounds.Min + bounds.Max) / 2;
        Accessor accessor = StoreVectors(Array.ConvertAll(points, point => (point - centre).ToFloats()));
        accessor.UpdateBounds();
        return accessor;
    }

    private Accessor StoreVectors(Vector3[] vectors)
    {
        Accessor accessor = file.CreateAccessor();
        accessor.SetVertexData(ViewOf<Vector3>(vectors, BufferMode.ARRAY_BUFFER), 0, vectors.Length, SharpGLTF.Memory.AttributeFormat.Float3);
        return accessor;
    }

    private Accessor StoreIndices(int[] indices, bool fitsShort)
    {
        BufferView view = fitsShort ? ViewOf<ushort>(Array.ConvertAll(indices, index => (ushort)index), BufferMode.ELEMENT_ARRAY_BUFFER) : ViewOf<int>(indices, BufferMode.ELEMENT_ARRAY_BUFFER);
        Accessor accessor = file.CreateAccessor();
        accessor.SetIndexData(view, 0, indices.Length, fitsShort ? IndexEncodingType.UNSIGNED_SHORT : IndexEncodingType.UNSIGNED_INT);
        return accessor;
    }

    private BufferView ViewOf<T>(ReadOnlySpan<T> values, BufferMode mode)
        where T : struct
    {
        ReadOnlySpan<byte> bytes = MemoryMarshal.AsBytes(values);
        if ((_bytes += bytes.Length) > MostBytes)
        {
            throw new GeometryException("The meshes take more than the 2 GB that one GLB file can hold. Export fewer products, or OBJ.");
        }

        BufferView view = file.CreateBufferView(bytes.Length, 0, mode);
        bytes.CopyTo(view.Content);
        return view;
    }

    private Material MaterialOf(Colour colour, bool isTwoSided)
    {
        if (!_materials.TryGetValue((colour, isTwoSided), out Material? material))
        {
            _materials.Add((colour, isTwoSided), material = file.CreateMaterial());
            material.InitializePBRMetallicRoughness();
            MaterialChannel surface = material.FindChannel("BaseColor")!.Value;
            surface.Color = new Vector4(Linear(colour.Red), Linear(colour.Green), Linear(colour.Blue), (float)(1 - colour.Transparency));
            MaterialChannel finish = material.FindChannel("MetallicRoughness")!.Value;
            finish.SetFactor("MetallicFactor", 0);
            finish.SetFactor("RoughnessFactor", 0.8f);
            material.Alpha = colour.Transparency > 0 ? AlphaMode.BLEND : AlphaMode.OPAQUE;
            material.DoubleSided = isTwoSided;
        }

        return material;
    }

    private sealed record Stored(Accessor Positions, Accessor Normals, List<(Accessor Indices, Colour? Colour)> Sections, Vector3d Middle);
}
