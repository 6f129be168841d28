using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Tests.Booleans;

/// <summary>Shapes and checks for the tests of the mesh kernel.</summary>
internal static class Solids
{
    public const double Coincidence = 1e-5;

    public static Vector2d[] Rectangle(double x, double y, double width, double height) =>
        [new(x, y), new(x + width, y), new(x + width, y + height), new(x, y + height)];

    public static Vector2d[] Circle(double x, double y, double radius, int corners) =>
        [
            .. Enumerable
                .Range(0, corners)
                .Select(i => new Vector2d(
                    x + (radius * Math.Cos(Math.Tau * i / corners)),
                    y + (radius * Math.Sin(Math.Tau * i / corners))
                )),
        ];

    public static Prism BoxPrism(double x, double y, double z, double width, double depth, double height) =>
        new(
            [new Region(Rectangle(x, y, width, depth), [])],
            Transform3d.Translation(new Vector3d(0, 0, z)),
            new Vector3d(0, 0, height)
        );

    public static TriangleMesh Box(double x, double y, double z, double width, double depth, double height) =>
        BoxPrism(x, y, z, width, depth, height).ToMesh();

    public static TriangleMesh Tagged(TriangleMesh mesh, int tag)
    {
        for (int i = 0; i < mesh.Triangles.Count; i++)
        {
            mesh.Triangles[i] = mesh.Triangles[i] with { Tag = tag };
        }

        return mesh;
    }

    public static Vector3d Direction(Random random) =>
        new Vector3d(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5).Normalized();

    public static Transform3d Rotation(Random random)
    {
        Vector3d z = Direction(random),
            x = Vector3d.Cross(z, Direction(random)).Normalized();
        return new Transform3d(x, Vector3d.Cross(z, x), z, Direction(random) * 50);
    }

    /// <summary>The mesh as an exporter with six decimals would write it.</summary>
    public static TriangleMesh Rounded(TriangleMesh mesh)
    {
        for (int i = 0; i < mesh.Vertices.Count; i++)
        {
            mesh.Vertices[i] = new Vector3d(
                Math.Round(mesh.Vertices[i].X, 6),
                Math.Round(mesh.Vertices[i].Y, 6),
                Math.Round(mesh.Vertices[i].Z, 6)
            );
        }

        return mesh;
    }

    public static void AssertSolid(
        TriangleMesh mesh,
        double volume,
        double area,
        double tolerance = 1e-9,
        string label = ""
    )
    {
        (double actualVolume, double actualArea) = (MeshMeasures.Volume(mesh), MeshMeasures.Area(mesh));
        Assert.True(MeshMeasures.IsClosed(mesh), $"{label}: open");
        Assert.True(Math.Abs(actualVolume - volume) <= tolerance, $"{label}: volume {actualVolume}, not {volume}");
        Assert.True(Math.Abs(actualArea - area) <= tolerance, $"{label}: area {actualArea}, not {area}");
    }
}
