using System.Runtime.CompilerServices;
using System.Text.Json;

namespace IfcCodegen.Geometry.Export;

/// <summary>
/// The meshes and materials of a glTF file, each stored once. Vertices are floats about the middle of their mesh,
/// so they keep their precision wherever the item's own origin lies.
/// </summary>
internal sealed class GlbMeshes(GlbBuffer buffer)
{
    private const int LineStrip = 3;

    private static readonly Colour OfVoids = new(0.55, 0.75, 0.9, 0.75);
    private static readonly Colour OfCurves = new(0.1, 0.1, 0.1);

    // Weak, so that a mesh that no later shape can share is freed once it is stored.
    private readonly ConditionalWeakTable<Mesh, Stored> _stored = [];
    private readonly Dictionary<(int Positions, Colour Colour), int> _painted = [];
    private readonly Dictionary<(Colour Colour, bool IsTwoSided), int> _materials = [];
    private readonly List<(string Name, Primitive[] Primitives)> _meshes = [];

    /// <summary>The number of a part's mesh, and its transform to world coordinates, which is free of shear as glTF demands.</summary>
    public (int Mesh, Transform3d Transform) Add(ShapePart part, bool isVoid)
    {
        bool shears = Shears(part.Transform);
        Stored stored = shears
            ? Store(part.Mesh, part.Transform with { Origin = default })
            : _stored.GetValue(part.Mesh, mesh => Store(mesh, Transform3d.Identity));
        Colour colour = part.Colour ?? (isVoid ? OfVoids : Colour.Unstyled);
        if (_painted.TryAdd((stored.Positions, colour), _meshes.Count))
        {
            _meshes.Add(
                (
                    part.Item.ToString(),
                    Array.ConvertAll(stored.Sections, section => new Primitive(
                        stored.Positions,
                        (stored.Normals, section.Indices),
                        MaterialOf(section.Colour ?? colour, isTwoSided: !part.Mesh.IsClosed)
                    ))
                )
            );
        }

        return (
            _painted[(stored.Positions, colour)],
            (shears ? Transform3d.Translation(part.Transform.Origin) : part.Transform)
                * Transform3d.Translation(stored.Middle)
        );
    }

    public (int Mesh, Transform3d Transform) Add(ShapeCurve curve)
    {
        Vector3d middle = MiddleOf(curve.Points.Aggregate(Bounds3d.Empty, (box, point) => box.Including(point)));
        int positions = buffer.AddVectors([.. curve.Points], point => point - middle, statesBounds: true);
        _meshes.Add((curve.Item.ToString(), [new Primitive(positions, null, MaterialOf(OfCurves, isTwoSided: true))]));
        return (_meshes.Count - 1, Transform3d.Translation(middle));
    }

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteObjects("meshes", _meshes, mesh =>
        {
            json.WriteString("name", mesh.Name);
            json.WriteObjects("primitives", mesh.Primitives, primitive => Write(json, primitive));
        });
        json.WriteObjects(
            "materials",
            _materials.OrderBy(entry => entry.Value).Select(entry => entry.Key).ToList(),
            material =>
            {
                (double red, double green, double blue, double transparency) = material.Colour;
                json.WriteStartObject("pbrMetallicRoughness");
                json.WriteNumbers("baseColorFactor", [Linear(red), Linear(green), Linear(blue), 1 - transparency]);
                json.WriteNumber("metallicFactor", 0);
                json.WriteNumber("roughnessFactor", 0.8);
                json.WriteEndObject();
                json.WriteString("alphaMode", transparency > 0 ? "BLEND" : "OPAQUE");
                json.WriteBoolean("doubleSided", material.IsTwoSided);
            }
        );
    }

    private static void Write(Utf8JsonWriter json, Primitive primitive)
    {
        json.WriteNumber("material", primitive.Material);
        json.WriteNumber(primitive.Surface is null ? "mode" : "indices", primitive.Surface?.Indices ?? LineStrip);
        json.WriteStartObject("attributes");
        json.WriteNumber("POSITION", primitive.Positions);
        if (primitive.Surface is { } surface)
        {
            json.WriteNumber("NORMAL", surface.Normals);
        }

        json.WriteEndObject();
    }

    private static bool Shears(in Transform3d transform)
    {
        (Vector3d x, Vector3d y, Vector3d z) = (
            transform.AxisX.Normalized(),
            transform.AxisY.Normalized(),
            transform.AxisZ.Normalized()
        );
        return Math.Abs(Vector3d.Dot(x, y)) + Math.Abs(Vector3d.Dot(y, z)) + Math.Abs(Vector3d.Dot(z, x)) > 1e-7;
    }

    private static Vector3d MiddleOf(Bounds3d bounds) => (bounds.Min + bounds.Max) / 2;

    // The file's colours are those on the author's screen, and glTF's factors are linear in light.
    private static double Linear(double shown) =>
        Math.Round(shown <= 0.04045 ? shown / 12.92 : Math.Pow((shown + 0.055) / 1.055, 2.4), 6);

    private Stored Store(Mesh mesh, Transform3d baked)
    {
        Vector3d middle = MiddleOf(mesh.BoundsAfter(baked));
        return new Stored(
            buffer.AddVectors(mesh.Positions, position => baked.Apply(position) - middle, statesBounds: true),
            buffer.AddVectors(mesh.Normals, new NormalTransform(baked).Apply, statesBounds: false),
            [
                .. mesh.Sections.Select(section =>
                    (
                        buffer.AddIndices(
                            mesh.Indices.Slice(section.Start, section.Length),
                            mesh.Positions.Length,
                            flips: baked.Determinant < 0
                        ),
                        section.Colour
                    )
                ),
            ],
            middle
        );
    }

    private int MaterialOf(Colour colour, bool isTwoSided)
    {
        _materials.TryAdd((colour, isTwoSided), _materials.Count);
        return _materials[(colour, isTwoSided)];
    }

    /// <summary>Triangles, or a polyline where there is no surface. The numbers are those of accessors and of a material.</summary>
    private readonly record struct Primitive(int Positions, (int Normals, int Indices)? Surface, int Material);

    private sealed record Stored(int Positions, int Normals, (int Indices, Colour? Colour)[] Sections, Vector3d Middle);
}
