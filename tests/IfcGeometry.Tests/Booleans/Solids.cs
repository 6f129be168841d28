using IfcCodegen.Geometry.Booleans;
using IfcCodegen.Geometry.Meshes;
using Cell = (int X, int Y, int Z);

namespace IfcCodegen.Geometry.Tests.Booleans;

/// <summary>Shapes and checks for the tests of the mesh kernel.</summary>
internal static class Solids
{
    public const double Coincidence = 1e-5;

    public static WorkMeter Work => WorkMeter.Unlimited(TestContext.Current.CancellationToken);

    public static Vector2d[] Rectangle(double x, double y, double width, double height) =>
        [new(x, y), new(x + width, y), new(x + width, y + height), new(x, y + height)];

    public static Vector2d[] Circle(double x, double y, double radius, int corners)
    {
        var circle = new Vector2d[corners];
        for (int i = 0; i < corners; i++)
        {
            double angle = Math.Tau * i / corners;
            circle[i] = new Vector2d(x + (radius * Math.Cos(angle)), y + (radius * Math.Sin(angle)));
        }

        return circle;
    }

    /// <summary>A loop of random whole-number points, which often crosses and touches itself.</summary>
    public static Vector2d[] Scribble(Random random, int maxCorners, int maxCoordinate)
    {
        var loop = new Vector2d[random.Next(3, maxCorners + 1)];
        for (int i = 0; i < loop.Length; i++)
        {
            loop[i] = new Vector2d(random.Next(maxCoordinate + 1), random.Next(maxCoordinate + 1));
        }

        return loop;
    }

    public static Prism BoxPrism(double x, double y, double z, double width, double depth, double height) =>
        new(
            [new Region(Rectangle(x, y, width, depth), [])],
            Transform3d.Translation(new Vector3d(0, 0, z)),
            new Vector3d(0, 0, height)
        );

    public static TriangleMesh Box(double x, double y, double z, double width, double depth, double height) =>
        BoxPrism(x, y, z, width, depth, height).ToMesh(Work);

    /// <summary>Removes the triangles that lie flat at a height.</summary>
    public static TriangleMesh WithoutFacesAt(TriangleMesh mesh, double z)
    {
        mesh.Triangles.RemoveAll(triangle =>
            IsAtHeight(triangle.A) && IsAtHeight(triangle.B) && IsAtHeight(triangle.C)
        );
        return mesh;

        bool IsAtHeight(int vertex) => mesh.Vertices[vertex].Z == z;
    }

    public static TriangleMesh Subtract(TriangleMesh host, params IReadOnlyList<TriangleMesh> cutters) =>
        new MeshBoolean(Coincidence, Work).Subtract(host, cutters);

    public static TriangleMesh Union(params IReadOnlyList<TriangleMesh> operands) =>
        new MeshBoolean(Coincidence, Work).Union(operands);

    public static TriangleMesh Intersect(TriangleMesh first, TriangleMesh second) =>
        new MeshBoolean(Coincidence, Work).Intersect(first, second);

    public static TriangleMesh Clip(TriangleMesh mesh, Vector3d point, Vector3d normal) =>
        PlaneClipper.Clip(mesh, point, normal, Coincidence, Work);

    /// <summary>The unit cubes in a box of whole numbers.</summary>
    public static HashSet<Cell> Cells(Cell corner, Cell size) =>
        [
            .. from x in Enumerable.Range(corner.X, size.X)
            from y in Enumerable.Range(corner.Y, size.Y)
            from z in Enumerable.Range(corner.Z, size.Z)
            select (x, y, z),
        ];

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
        Vector3d z = Direction(random);
        Vector3d x = Vector3d.Cross(z, Direction(random)).Normalized();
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
        double actualVolume = MeshMeasures.Volume(mesh);
        double actualArea = MeshMeasures.Area(mesh);
        Assert.True(MeshMeasures.IsClosed(mesh), $"{label}: open");
        Assert.True(Math.Abs(actualVolume - volume) <= tolerance, $"{label}: volume {actualVolume}, not {volume}");
        Assert.True(Math.Abs(actualArea - area) <= tolerance, $"{label}: area {actualArea}, not {area}");
    }
}
