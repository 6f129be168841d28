using IfcCodegen.Geometry;

namespace IfcCodegen.Migration;

/// <summary>All triangles of a shape in the file's unit, with one vertex for each place.</summary>
internal sealed class WeldedMesh
{
    private readonly Dictionary<Vector3d, int> _numbers = [];

    public WeldedMesh(Shape shape, double metresPerUnit)
    {
        IsClosed = shape.IsClosed;
        foreach (ShapePart part in shape.Parts)
        {
            Add(part, Transform3d.Scaling(1 / metresPerUnit) * part.Transform);
        }
    }

    public bool IsClosed { get; }

    public List<Vector3d> Points { get; } = [];

    /// <summary>The colour is set where the source colours single faces.</summary>
    public List<(int A, int B, int C, Colour? Colour)> Triangles { get; } = [];

    private void Add(ShapePart part, Transform3d transform)
    {
        ReadOnlySpan<Vector3d> positions = part.Mesh.Positions;
        ReadOnlySpan<int> indices = part.Mesh.Indices;
        bool isMirrored = transform.Determinant < 0;
        foreach (MeshSection section in part.Mesh.Sections)
        {
            for (int corner = section.Start; corner < section.Start + section.Length; corner += 3)
            {
                int a = NumberOf(transform.Apply(positions[indices[corner]]));
                int b = NumberOf(transform.Apply(positions[indices[corner + 1]]));
                int c = NumberOf(transform.Apply(positions[indices[corner + 2]]));
                if (a != b && b != c && c != a)
                {
                    Triangles.Add(isMirrored ? (a, c, b, section.Colour) : (a, b, c, section.Colour));
                }
            }
        }
    }

    private int NumberOf(Vector3d point)
    {
        if (!_numbers.TryGetValue(point, out int number))
        {
            number = Points.Count;
            _numbers[point] = number;
            Points.Add(point);
        }

        return number;
    }
}
