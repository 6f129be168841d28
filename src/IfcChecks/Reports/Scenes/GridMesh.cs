using IfcCodegen.Geometry;

namespace IfcCodegen.Checks.Reports.Scenes;

/// <summary>Triangles whose vertices are quantized to 16 bits along each side of their box, and then welded.</summary>
/// <param name="Bounds">The box in the world, in metres.</param>
/// <param name="Vertices">The distinct points of the grid that are used.</param>
/// <param name="Indices">Three vertex numbers for each triangle.</param>
internal sealed record GridMesh(Bounds3d Bounds, GridMesh.Point[] Vertices, int[] Indices)
{
    public const int BoxTriangles = 12;

    private const ushort Far = ushort.MaxValue;

    private static readonly Point[] BoxVertices =
    [
        new(0, 0, 0),
        new(Far, 0, 0),
        new(0, Far, 0),
        new(Far, Far, 0),
        new(0, 0, Far),
        new(Far, 0, Far),
        new(0, Far, Far),
        new(Far, Far, Far),
    ];

    // csharpier-ignore
    private static readonly int[] BoxIndices =
    [
        0, 2, 1, 1, 2, 3, 4, 5, 6, 5, 7, 6,
        0, 1, 4, 1, 5, 4, 2, 6, 3, 3, 6, 7,
        0, 4, 2, 2, 4, 6, 1, 3, 5, 3, 7, 5,
    ];

    public static GridMesh BoxAround(Shape shape) => new(shape.Bounds, BoxVertices, BoxIndices);

    public static GridMesh Of(Shape shape)
    {
        Bounds3d bounds = shape.Bounds;
        Dictionary<Point, int> numbers = [];
        List<Point> vertices = [];
        List<int> indices = new(shape.TriangleCount * 3);
        foreach (ShapePart part in shape.Parts)
        {
            ReadOnlySpan<Vector3d> positions = part.Mesh.Positions;
            Transform3d toWorld = part.Transform;
            foreach (int index in part.Mesh.Indices)
            {
                Point point = Quantize(toWorld.Apply(positions[index]), bounds);
                if (!numbers.TryGetValue(point, out int number))
                {
                    number = vertices.Count;
                    numbers.Add(point, number);
                    vertices.Add(point);
                }

                indices.Add(number);
            }
        }

        return new GridMesh(bounds, [.. vertices], [.. indices]);
    }

    public Vector3d PositionOf(Point point)
    {
        Vector3d step = Bounds.Size / Far;
        return Bounds.Min + new Vector3d(point.X * step.X, point.Y * step.Y, point.Z * step.Z);
    }

    private static Point Quantize(Vector3d position, Bounds3d bounds)
    {
        Vector3d offset = position - bounds.Min;
        Vector3d size = bounds.Size;
        return new Point(Quantize(offset.X, size.X), Quantize(offset.Y, size.Y), Quantize(offset.Z, size.Z));
    }

    private static ushort Quantize(double offset, double size) =>
        size > 0 ? (ushort)Math.Round(Math.Clamp(offset / size, 0, 1) * Far) : (ushort)0;

    internal readonly record struct Point(ushort X, ushort Y, ushort Z);
}
