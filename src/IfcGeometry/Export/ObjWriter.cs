using System.Globalization;

namespace IfcCodegen.Geometry.Export;

/// <summary>Writes Wavefront OBJ, shape by shape.</summary>
/// <param name="target">Takes the geometry.</param>
/// <param name="materialFile">
/// The name under which <see cref="WriteMaterials"/> will be saved, or null for no colours.
/// </param>
internal sealed class ObjWriter(TextWriter target, string? materialFile)
{
    /// <summary>Coordinates are written to a micrometre.</summary>
    private const int Decimals = 6;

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

        foreach (Shape shape in shapes.Where(shape => shape.HasGeometry))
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
    private static string AsOneWord(string name) => string.Concat(name.Select(letter => IsSafe(letter) ? letter : '_'));

    private static bool IsSafe(char letter) =>
        !char.IsWhiteSpace(letter) && !char.IsControl(letter) && letter is not ('#' or '\\');

    // Adding zero turns a negative zero into a plain one.
    private static double Rounded(double coordinate) => Math.Round(coordinate, Decimals) + 0;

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

        bool mirrors = part.Transform.Determinant < 0;
        foreach (MeshSection section in part.Mesh.Sections)
        {
            UseMaterial(section.Colour ?? part.Colour ?? Colour.Unstyled);
            ReadOnlySpan<int> indices = part.Mesh.Indices.Slice(section.Start, section.Length);
            for (int i = 0; i < indices.Length; i += 3)
            {
                if (mirrors)
                {
                    WriteFace(indices[i], indices[i + 2], indices[i + 1]);
                }
                else
                {
                    WriteFace(indices[i], indices[i + 1], indices[i + 2]);
                }
            }
        }

        _positions += part.Mesh.Positions.Length;
        _normals += part.Mesh.Normals.Length;
    }

    /// <summary>Writes a triangle of the current part. OBJ numbers vertices from one, through the whole file.</summary>
    private void WriteFace(int a, int b, int c)
    {
        long v = _positions + 1;
        long n = _normals + 1;
        target.WriteLine(
            string.Create(CultureInfo.InvariantCulture, $"f {v + a}//{n + a} {v + b}//{n + b} {v + c}//{n + c}")
        );
    }

    private void WriteCurve(IReadOnlyList<Vector3d> points)
    {
        foreach (Vector3d point in points)
        {
            WriteVector("v", point);
        }

        target.Write('l');
        for (int i = 1; i <= points.Count; i++)
        {
            target.Write(string.Create(CultureInfo.InvariantCulture, $" {_positions + i}"));
        }

        target.WriteLine();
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

    private void WriteVector(string keyword, Vector3d vector)
    {
        double x = Rounded(vector.X);
        double y = Rounded(vector.Y);
        double z = Rounded(vector.Z);
        target.WriteLine(
            string.Create(CultureInfo.InvariantCulture, $"{keyword} {x:0.######} {y:0.######} {z:0.######}")
        );
    }
}
