using IfcCodegen.Geometry.Booleans;
using IfcCodegen.Geometry.Meshes;
using static IfcCodegen.Geometry.Tests.Booleans.Solids;
using Cell = (int X, int Y, int Z);

namespace IfcCodegen.Geometry.Tests.Booleans;

/// <summary>
/// Solids on a coarse lattice share faces, edges and corners all the time. For boxes, counting cells gives the right
/// answer.
/// </summary>
public sealed class BooleanPropertyTests
{
    private const int Seeds = 300;

    public enum Pose
    {
        Upright,
        Rotated,
        RotatedAndRounded,
    }

    [Theory]
    [InlineData(Pose.Upright, 1e-9)]
    [InlineData(Pose.Rotated, 1e-4)]
    [InlineData(Pose.RotatedAndRounded, 1e-3)]
    public void Chains_of_boxes_have_the_volume_area_and_bounds_of_their_cells(Pose pose, double tolerance)
    {
        for (int seed = 0; seed < Seeds; seed++)
        {
            var random = new Random(seed);
            Transform3d placement = PlacementFor(pose, random);
            (TriangleMesh mesh, HashSet<Cell> cells) = RandomBox(random, placement, pose);
            for (int step = 0; step < 8; step++)
            {
                (TriangleMesh box, HashSet<Cell> boxCells) = RandomBox(random, placement, pose);
                switch (random.Next(8))
                {
                    case < 4:
                        mesh = Union([mesh, box]);
                        cells.UnionWith(boxCells);
                        break;
                    case < 7:
                        mesh = Subtract(mesh, [box]);
                        cells.ExceptWith(boxCells);
                        break;
                    default:
                        mesh = Intersect(mesh, box);
                        cells.IntersectWith(boxCells);
                        break;
                }

                AssertCells(mesh.Transformed(placement.Inverse()), cells, tolerance, $"seed {seed}, step {step}");
            }
        }
    }

    [Theory]
    [InlineData(Pose.Upright, 1e-9)]
    [InlineData(Pose.Rotated, 1e-8)]
    public void Both_paths_subtract_many_boxes_alike(Pose pose, double tolerance)
    {
        for (int seed = 0; seed < Seeds; seed++)
        {
            var random = new Random(seed);
            Transform3d placement = PlacementFor(pose, random);
            Prism host = Placed(BoxPrism(0, 1, 0, 5, 1, 5), placement);
            HashSet<Cell> cells = Cells((0, 1, 0), (5, 1, 5));
            var cutters = new List<Prism>();
            for (int i = random.Next(1, 6); i > 0; i--)
            {
                (Cell corner, Cell size) = RandomExtent(random);
                cutters.Add(Placed(BoxPrism(corner.X, corner.Y, corner.Z, size.X, size.Y, size.Z), placement));
                cells.ExceptWith(Cells(corner, size));
            }

            PrismCutter.TrySubtract(host, cutters, Coincidence, Work, out TriangleMesh flat, out List<Prism> remaining);
            flat = Subtract(flat, remaining.ConvertAll(cutter => cutter.ToMesh(Work)));
            TriangleMesh general = Subtract(host.ToMesh(Work), cutters.ConvertAll(cutter => cutter.ToMesh(Work)));

            AssertCells(flat.Transformed(placement.Inverse()), cells, tolerance, $"seed {seed} in the plane");
            AssertCells(general.Transformed(placement.Inverse()), cells, tolerance, $"seed {seed} in space");
        }
    }

    [Theory]
    [InlineData(Pose.Upright)]
    [InlineData(Pose.Rotated)]
    [InlineData(Pose.RotatedAndRounded)]
    public void Slanted_prisms_keep_the_identities_and_have_the_same_area_in_any_pose(Pose pose)
    {
        for (int seed = 0; seed < Seeds; seed++)
        {
            var random = new Random(seed);
            Transform3d placement = PlacementFor(pose, random);
            TriangleMesh upright = Box(0, 0, 0, 4, 4, 4);
            TriangleMesh first = Posed(upright, placement, pose);
            for (int step = 0; step < 4; step++)
            {
                TriangleMesh prism = RandomPrism(random);
                TriangleMesh second = Posed(prism, placement, pose);
                TriangleMesh union = Union([first, second]);
                TriangleMesh common = Intersect(first, second);
                TriangleMesh rest = Subtract(first, [second]);
                upright = Subtract(upright, [prism]);

                Assert.All([union, common, rest], mesh => Assert.True(MeshMeasures.IsClosed(mesh), $"seed {seed}"));
                double excess =
                    MeshMeasures.Volume(union)
                    + MeshMeasures.Volume(common)
                    - MeshMeasures.Volume(first)
                    - MeshMeasures.Volume(second);
                Assert.True(
                    Math.Abs(excess) < 1e-3,
                    $"seed {seed}, step {step}: union and intersection are off by {excess}"
                );
                AssertSolid(
                    rest,
                    MeshMeasures.Volume(first) - MeshMeasures.Volume(common),
                    MeshMeasures.Area(upright),
                    2e-3,
                    $"seed {seed}, step {step}"
                );
                first = rest;
            }
        }
    }

    [Theory]
    [InlineData(Pose.Upright)]
    [InlineData(Pose.RotatedAndRounded)]
    public void Clipping_agrees_with_subtracting_a_large_box(Pose pose)
    {
        for (int seed = 0; seed < Seeds; seed++)
        {
            var random = new Random(seed);
            Transform3d placement = PlacementFor(pose, random);
            TriangleMesh notched = Subtract(Box(0, 0, 0, 4, 4, 4), RandomPrism(random));
            TriangleMesh mesh = Posed(notched, placement, pose);
            for (int step = 0; step < 3; step++)
            {
                Vector3d point = placement.Apply(new Vector3d(random.Next(5), random.Next(5), random.Next(5)));
                var slant = new Vector3d(random.Next(-1, 2), random.Next(-1, 2), 1);
                Vector3d normal = placement.ApplyToDirection(slant).Normalized();
                Vector3d x = normal.AnyPerpendicular();
                TriangleMesh beyond = Box(-20, -20, 0, 40, 40, 20)
                    .Transformed(new Transform3d(x, Vector3d.Cross(normal, x), normal, point));
                TriangleMesh expected = Subtract(mesh, [beyond]);

                mesh = Clip(mesh, point, normal);

                AssertSolid(
                    mesh,
                    MeshMeasures.Volume(expected),
                    MeshMeasures.Area(expected),
                    2e-3,
                    $"seed {seed}, step {step}"
                );
            }
        }
    }

    // Around the coincidence, faces are neither plainly flush nor plainly apart. Skins may stay, but nothing may open
    // or go missing.
    [Theory]
    [InlineData(1e-6)]
    [InlineData(2e-5)]
    [InlineData(2e-4)]
    public void Cutters_that_are_almost_flush_leave_a_closed_solid_of_the_right_volume(double noise)
    {
        for (int seed = 0; seed < Seeds; seed++)
        {
            var random = new Random(seed);
            TriangleMesh exact = Box(0, 0, 0, 4, 4, 4);
            TriangleMesh noisy = exact;
            for (int step = 0; step < 5; step++)
            {
                TriangleMesh cutter =
                    random.Next(2) == 0
                        ? RandomPrism(random)
                        : RandomBox(random, Transform3d.Identity, Pose.Upright).Mesh;
                exact = Subtract(exact, [cutter]);
                for (int i = 0; i < cutter.Vertices.Count; i++)
                {
                    cutter.Vertices[i] += Direction(random) * (noise * random.NextDouble());
                }

                noisy = Subtract(noisy, [cutter]);
            }

            Assert.True(MeshMeasures.IsClosed(noisy), $"seed {seed}: open");
            double volumeError = Math.Abs(MeshMeasures.Volume(noisy) - MeshMeasures.Volume(exact));
            Assert.True(volumeError < 100 * noise, $"seed {seed}: the volume is off by {volumeError}");
            if (noise <= Coincidence)
            {
                double areaError = Math.Abs(MeshMeasures.Area(noisy) - MeshMeasures.Area(exact));
                Assert.True(areaError < 0.01, $"seed {seed}: the area is off by {areaError}");
            }
        }
    }

    private static Transform3d PlacementFor(Pose pose, Random random) =>
        pose == Pose.Upright ? Transform3d.Identity : Rotation(random);

    private static Prism Placed(Prism prism, Transform3d placement) => prism with { Frame = placement * prism.Frame };

    private static TriangleMesh Posed(TriangleMesh mesh, Transform3d placement, Pose pose) =>
        pose == Pose.RotatedAndRounded ? Rounded(mesh.Transformed(placement)) : mesh.Transformed(placement);

    private static TriangleMesh RandomPrism(Random random)
    {
        Vector2d[] triangle;
        do
        {
            triangle = [.. Enumerable.Range(0, 3).Select(_ => new Vector2d(random.Next(5), random.Next(5)))];
        } while (Region.SignedArea(triangle) <= 0);

        Transform3d frame =
            random.Next(2) == 0
                ? Transform3d.Identity
                : new Transform3d(Vector3d.UnitY, Vector3d.UnitZ, Vector3d.UnitX, default);
        var sweep = new Vector3d(random.Next(3) == 0 ? 1 : 0, 0, random.Next(1, 5));
        return new Prism(
            [new Region(triangle, [])],
            frame * Transform3d.Translation(new Vector3d(0, 0, random.Next(3))),
            sweep
        ).ToMesh(Work);
    }

    private static (Cell Corner, Cell Size) RandomExtent(Random random) =>
        ((random.Next(4), random.Next(3), random.Next(4)), (random.Next(1, 4), random.Next(1, 4), random.Next(1, 4)));

    private static (TriangleMesh Mesh, HashSet<Cell> Cells) RandomBox(Random random, Transform3d placement, Pose pose)
    {
        (Cell corner, Cell size) = RandomExtent(random);
        return (Posed(Box(corner.X, corner.Y, corner.Z, size.X, size.Y, size.Z), placement, pose), Cells(corner, size));
    }

    private static void AssertCells(TriangleMesh mesh, HashSet<Cell> cells, double tolerance, string label)
    {
        int sharedFaces = 0;
        Bounds3d expected = Bounds3d.Empty;
        foreach ((int x, int y, int z) in cells)
        {
            Cell[] neighbours = [(x + 1, y, z), (x, y + 1, z), (x, y, z + 1)];
            sharedFaces += neighbours.Count(cells.Contains);
            expected = expected.Including(new Bounds3d(new(x, y, z), new(x + 1, y + 1, z + 1)));
        }

        AssertSolid(mesh, cells.Count, (6 * cells.Count) - (2 * sharedFaces), tolerance, label);
        Assert.True(
            (MeshMeasures.Bounds(mesh).Size - expected.Size).Length <= tolerance,
            $"{label}: bounds {MeshMeasures.Bounds(mesh)}"
        );
    }
}
