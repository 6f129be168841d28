using System.Globalization;

namespace IfcCodegen.Geometry.Export;

/// <summary>Writes Wavefront OBJ, shape by shape.</summary>
/// <param name="target">Takes the geometry.</param>
/// <param name="materialFile">The name under which <see cref="WriteMaterials"/> will be saved, or null for no colours.</param>
internal sealed class ObjWriter(TextWriter target, string? materialFile)
{
    private readonly Dictionary<Colour, int> _materials = [];
    private long _positions;
    private long _normals;

    public void Write(IEnumerable<Shape> shapes)
    {
        target.WriteLine("# Metres, with Z up.");
        if (materialFile is not null)
        {
            target.WriteLine($"mtllib {materialFile}");
        }

        foreach (Shape shape in shapes.Where(shape => shape.Parts.Count + shape.Curves.Count > 0))
        {
            string name = Labels.GlobalIdOf(shape.Instance) is { } globalId
                ? $"{globalId} {Labels.NameOf(shape.Instance)}"
                : Labels.NameOf(shape.Instance);
            target.WriteLine($"o {AsOneWord(name)}");
            foreach (ShapePart part in shape.Parts)
            {
                WritePart(part);
            }

            foreach (ShapeCurve curve in shape.Curves)
            {
                WriteCurve(curve.Points);
            }
        }
    }

    public void WriteMaterials(TextWriter materials)
    {
        foreach ((Colour colour, int number) in _materials.OrderBy(entry => entry.Value))
        {
            materials.WriteLine(string.Create(CultureInfo.InvariantCulture, $"newmtl colour{number}"));
            materials.WriteLine(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"Kd {colour.Red:0.####} {colour.Green:0.####} {colour.Blue:0.####}"
                )
            );
            materials.WriteLine(string.Create(CultureInfo.InvariantCulture, $"d {1 - colour.Transparency:0.####}"));
        }
    }

    // In OBJ a space parts names, # starts a comment and a final backslash joins lines.
    private static string AsOneWord(string name) =>
        string.Concat(
            name.Select(letter =>
                char.IsWhiteSpace(letter) || char.IsControl(letter) || letter is '#' or '\\' ? '_' : letter
            )
        );

    private void WritePart(ShapePart part)
    {
        var forNormals = new NormalTransform(part.Transform);
        foreach (Vector3d position in part.Mesh.Positions)
        {
            WriteVector("v", part.Transform.Apply(position));
        }

        foreach (Vector3d normal in part.Mesh.Normals)
        {
            WriteVector("vn", forNormals.Apply(normal));
        }

        (int second, int third) = part.Transform.Determinant < 0 ? (2, 1) : (1, 2);
        (long v, long n) = (_positions + 1, _normals + 1);
        foreach (MeshSection section in part.Mesh.Sections)
        {
            UseMaterial(section.Colour ?? part.Colour ?? Colour.Unstyled);
            ReadOnlySpan<int> indices = part.Mesh.Indices.Slice(section.Start, section.Length);
            for (int i = 0; i < indices.Length; i += 3)
            {
                (int a, int b, int c) = (indices[i], indices[i + second], indices[i + third]);
                target.WriteLine(
                    string.Create(CultureInfo.InvariantCulture, $"f {v + a}//{n + a} {v + b}//{n + b} {v + c}//{n + c}")
                );
            }
        }

        _positions += part.Mesh.Positions.Length;
        _normals += part.Mesh.Normals.Length;
    }

    private void WriteCurve(IReadOnlyList<Vector3d> points)
    {
        foreach (Vector3d point in points)
        {
            WriteVector("v", point);
        }

        target.WriteLine(
            "l "
                + string.Join(' ', points.Select((_, i) => (_positions + 1 + i).ToString(CultureInfo.InvariantCulture)))
        );
        _positions += points.Count;
    }

    private void UseMaterial(Colour colour)
    {
        if (materialFile is not null)
        {
            _materials.TryAdd(colour, _materials.Count);
            target.WriteLine(string.Create(CultureInfo.InvariantCulture, $"usemtl colour{_materials[colour]}"));
        }
    }

    // Adding zero turns a negative zero into a plain one.
    private void WriteVector(string keyword, Vector3d vector) =>
        target.WriteLine(
            string.Create(
                CultureInfo.InvariantCulture,
                $"{keyword} {Math.Round(vector.X, 6) + 0:0.######} {Math.Round(vector.Y, 6) + 0:0.######} {Math.Round(vector.Z, 6) + 0:0.######}"
            )
        );
}
