using System.Runtime.CompilerServices;
using System.Text.Json;

namespace IfcCodegen.Geometry.Export;

/// <summary>
/// The number of a glTF mesh, and its transform to world coordinates, which glTF wants free of shear.
/// </summary>
internal readonly record struct PlacedMesh(int Number, Transform3d Transform);

/// <summary>
/// The meshes of a glTF file, each stored once. Vertices are floats about the middle of their mesh, so they keep their
/// precision wherever the item's own origin lies.
/// </summary>
internal sealed class GlbMeshes(GlbBuffer buffer)
{
    /// <summary>glTF's mode for a polyline.</summary>
    private const int LineStrip = 3;

    /// <summary>
    /// The most that the cosines between a transform's axes may add up to, for it to count as square.
    /// </summary>
    private const double MaxSkew = 1e-7;

    private static readonly Colour VoidColour = new(0.55, 0.75, 0.9, 0.75);
    private static readonly Colour CurveColour = new(0.1, 0.1, 0.1);

    // Weak, so that a mesh that no later shape can share is freed once it is stored.
    private readonly ConditionalWeakTable<Mesh, Stored> _stored = new();

    // A glTF mesh includes its materials, so the same vertices make another mesh for each colour.
    private readonly Dictionary<(int Positions, Colour Colour), int> _numbers = [];
    private readonly List<NamedMesh> _meshes = [];
    private readonly GlbMaterials _materials = new();

    public PlacedMesh Add(ShapePart part, bool isVoid)
    {
        Stored stored;
        Transform3d toWorld = part.Transform;
        if (Shears(toWorld))
        {
            // A node cannot shear, so this use gets vertices of its own, and the node only moves them.
            stored = Store(part.Mesh, toWorld with { Origin = default });
            toWorld = Transform3d.Translation(toWorld.Origin);
        }
        else
        {
            stored = _stored.GetValue(part.Mesh, mesh => Store(mesh, Transform3d.Identity));
        }

        Colour fallback = isVoid ? VoidColour : Colour.Unstyled;
        int number = NumberOf(stored, part, part.Colour ?? fallback);
        return new PlacedMesh(number, toWorld * Transform3d.Translation(stored.Middle));
    }

    public PlacedMesh Add(ShapeCurve curve)
    {
        Bounds3d box = Bounds3d.Empty;
        foreach (Vector3d point in curve.Points)
        {
            box = box.Including(point);
        }

        Vector3d middle = MiddleOf(box);
        int positions = buffer.AddVectors([.. curve.Points], point => point - middle, statesBounds: true);
        var line = new Primitive(positions, Surface: null, _materials.NumberOf(CurveColour, isTwoSided: true));
        _meshes.Add(new NamedMesh(curve.Item.ToString(), [line]));
        return new PlacedMesh(_meshes.Count - 1, Transform3d.Translation(middle));
    }

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteObjects("meshes", _meshes, mesh => Write(json, mesh));
        _materials.WriteJson(json);
    }

    private static void Write(Utf8JsonWriter json, NamedMesh mesh)
    {
        json.WriteString("name", mesh.Name);
        json.WriteObjects("primitives", mesh.Primitives, primitive => Write(json, primitive));
    }

    private static void Write(Utf8JsonWriter json, Primitive primitive)
    {
        json.WriteNumber("material", primitive.Material);
        if (primitive.Surface is null)
        {
            json.WriteNumber("mode", LineStrip);
        }
        else
        {
            json.WriteNumber("indices", primitive.Surface.Value.Indices);
        }

        json.WriteStartObject("attributes");
        json.WriteNumber("POSITION", primitive.Positions);
        if (primitive.Surface is not null)
        {
            json.WriteNumber("NORMAL", primitive.Surface.Value.Normals);
        }

        json.WriteEndObject();
    }

    private static bool Shears(in Transform3d transform)
    {
        Vector3d x = transform.AxisX.Normalized();
        Vector3d y = transform.AxisY.Normalized();
        Vector3d z = transform.AxisZ.Normalized();
        double skew = Math.Abs(Vector3d.Dot(x, y)) + Math.Abs(Vector3d.Dot(y, z)) + Math.Abs(Vector3d.Dot(z, x));
        return skew > MaxSkew;
    }

    private static Vector3d MiddleOf(Bounds3d bounds) => (bounds.Min + bounds.Max) / 2;

    private int NumberOf(Stored stored, ShapePart part, Colour colour)
    {
        if (_numbers.TryGetValue((stored.Positions, colour), out int known))
        {
            return known;
        }

        var primitives = new Primitive[stored.Sections.Length];
        for (int i = 0; i < primitives.Length; i++)
        {
            StoredSection section = stored.Sections[i];
            int material = _materials.NumberOf(section.Colour ?? colour, isTwoSided: !part.Mesh.IsClosed);
            primitives[i] = new Primitive(stored.Positions, (stored.Normals, section.Indices), material);
        }

        int number = _meshes.Count;
        _numbers.Add((stored.Positions, colour), number);
        _meshes.Add(new NamedMesh(part.Item.ToString(), primitives));
        return number;
    }

    /// <summary>Puts a mesh into the buffer, with a transform applied to its vertices.</summary>
    private Stored Store(Mesh mesh, Transform3d baked)
    {
        Vector3d middle = MiddleOf(mesh.BoundsAfter(baked));
        int positions = buffer.AddVectors(mesh.Positions, point => baked.Apply(point) - middle, statesBounds: true);
        int normals = buffer.AddVectors(mesh.Normals, new NormalTransform(baked).Apply, statesBounds: false);
        var sections = new StoredSection[mesh.Sections.Count];
        for (int i = 0; i < sections.Length; i++)
        {
            MeshSection section = mesh.Sections[i];
            ReadOnlySpan<int> indices = mesh.Indices.Slice(section.Start, section.Length);
            int accessor = buffer.AddIndices(indices, mesh.Positions.Length, flips: baked.Determinant < 0);
            sections[i] = new StoredSection(accessor, section.Colour);
        }

        return new Stored(positions, normals, sections, middle);
    }

    private readonly record struct NamedMesh(string Name, Primitive[] Primitives);

    /// <summary>
    /// Triangles, or a polyline where there is no surface. The numbers are those of accessors and of a material.
    /// </summary>
    private readonly record struct Primitive(int Positions, (int Normals, int Indices)? Surface, int Material);

    private readonly record struct StoredSection(int Indices, Colour? Colour);

    private sealed record Stored(int Positions, int Normals, StoredSection[] Sections, Vector3d Middle);
}
