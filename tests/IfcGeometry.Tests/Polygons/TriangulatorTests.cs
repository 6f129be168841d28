using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Polygons;
using static IfcCodegen.Geometry.Tests.Booleans.Solids;

namespace IfcCodegen.Geometry.Tests.Polygons;

public sealed class TriangulatorTests
{
    [Theory]
    [InlineData(0.0)]
    [InlineData(0.7)]
    public void Holes_that_touch_each_other_and_the_outline_are_left_free(double angle)
    {
        for (int seed = 0; seed < 1500; seed++)
        {
            var random = new Random(seed);
            var holes = new List<Region>();
            double area = 36;
            for (int cell = 0; cell < 36; cell++)
            {
                List<Vector2d> corners = [.. Rectangle(cell % 6, cell / 6, 1, 1)];
                if (random.Next(4) == 0)
                {
                    corners.RemoveRange(random.Next(4), random.Next(2));
                    holes.Add(new Region(Turned([.. corners], angle), []));
                    area -= holes[^1].Area;
                }
            }

            List<Region> regions = Regions.Difference(
                [new Region(Turned(Rectangle(0, 0, 6, 6), angle), [])],
                holes,
                Coincidence,
                Work
            );

            AssertFilled(regions, area, $"seed {seed}");
        }
    }

    [Theory]
    [InlineData(0.0)]
    [InlineData(0.7)]
    public void Collinear_and_repeated_points_are_all_used(double angle)
    {
        Vector2d[] outline =
        [
            new(0, 0),
            new(1, 0),
            new(1, 0),
            new(2, 0),
            new(3, 0),
            new(3, 1),
            new(3, 2),
            new(2, 2),
            new(2, 1),
            new(1, 1),
            new(0, 1),
            new(0, 0),
        ];

        AssertFilled([new Region(Turned(outline, angle), [])], 4, "steps");
    }

    [Theory]
    [InlineData(50_000, 0)]
    [InlineData(50_000, 32)]
    public void A_large_wavy_outline_is_filled_with_little_work_for_each_corner(int corners, int holesInARow)
    {
        Vector2d[] outline =
        [
            .. Circle(0, 0, 100, corners).Select((point, i) => point * (1 + (0.05 * Math.Sin(i * 0.01)))),
        ];
        var holes = new Vector2d[holesInARow * holesInARow][];
        for (int i = 0; i < holes.Length; i++)
        {
            (int row, int column) = Math.DivRem(i, holesInARow);
            holes[i] = Rectangle((3 * column) - 50, (3 * row) - 50, 1, 1);
            Array.Reverse(holes[i]);
        }

        var region = new Region(outline, holes);
        WorkMeter work = Work;

        Triangulator.Triangulate(region, work);

        // Without the tree of boxes, each ear would be tested against tens of thousands of corners.
        Assert.InRange(work.Steps / corners, 1, 500);
        AssertFilled([region], Region.SignedArea(outline) - holes.Length, "wavy");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public void Loops_that_cross_at_random_still_close_a_prism(int holes)
    {
        for (int seed = 0; seed < 1000; seed++)
        {
            var random = new Random(seed);
            Vector2d[] Loop() => Scribble(random, maxCorners: 11, maxCoordinate: 4);
            var region = new Region(Loop(), [.. Enumerable.Range(0, holes).Select(_ => Loop())]);

            TriangleMesh prism = new Prism([region], Transform3d.Identity, Vector3d.UnitZ).ToMesh(Work);

            Assert.True(MeshMeasures.IsClosed(prism), $"seed {seed}");
        }
    }

    private static Vector2d[] Turned(Vector2d[] loop, double angle) =>
        Array.ConvertAll(loop, point => (point * Math.Cos(angle)) + (point.Left * Math.Sin(angle)));

    // Triangles that overlapped or lay outside would add to the unsigned area.
    private static void AssertFilled(List<Region> regions, double area, string label)
    {
        double perimeter = regions.SelectMany(region => region.Loops).Sum(LengthOf);
        TriangleMesh prism = new Prism(regions, Transform3d.Identity, Vector3d.UnitZ).ToMesh(Work);
        AssertSolid(prism, volume: area, area: (2 * area) + perimeter, 1e-6, label);
    }

    private static double LengthOf(Vector2d[] loop) =>
        loop.Select((point, i) => (loop[(i + 1) % loop.Length] - point).Length).Sum();
}
