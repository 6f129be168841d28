using IfcCodegen.Geometry.Meshes;
using static IfcCodegen.Geometry.Tests.Booleans.Solids;

namespace IfcCodegen.Geometry.Tests.Meshes;

public sealed class MeshRepairTests
{
    private static TriangleMesh Cube => Box(0, 0, 0, 1, 1, 1);

    [Fact]
    public void A_sound_mesh_is_returned_itself()
    {
        TriangleMesh cube = Cube;

        Assert.Same(cube, MeshRepair.Repair(cube, Coincidence, Work).Mesh);
    }

    [Fact]
    public void Loose_triangles_that_face_either_way_become_an_outward_solid()
    {
        for (int seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            TriangleMesh cube = Cube;
            var soup = new TriangleMesh();
            int Loose(int vertex) => soup.AddVertex(cube.Vertices[vertex] + (Direction(random) * 2e-6));
            foreach (Triangle outward in cube.Triangles)
            {
                Triangle triangle = random.Next(2) == 0 ? outward : outward.Flipped;
                soup.AddTriangle(Loose(triangle.A), Loose(triangle.B), Loose(triangle.C));
            }

            AssertSolid(MeshRepair.Repair(soup, Coincidence, Work).Mesh, 1, 6, 1e-4, $"seed {seed}");
        }
    }

    [Fact]
    public void A_vertex_along_an_edge_is_joined_to_it()
    {
        TriangleMesh cube = Cube;
        (int a, int b, int c, _) = cube.Triangles[0];
        int middle = cube.AddVertex((cube.Vertices[a] + cube.Vertices[b]) / 2);
        cube.Triangles[0] = new Triangle(a, middle, c);
        cube.AddTriangle(middle, b, c);

        AssertSolid(MeshRepair.Repair(cube, Coincidence, Work).Mesh, 1, 6);
    }

    [Fact]
    public void An_inside_out_shell_with_a_small_gap_is_turned()
    {
        TriangleMesh cube = Cube;
        (int a, int b, int c, _) = cube.Triangles[0];
        int rim = cube.AddVertex((cube.Vertices[a] * 0.9) + ((cube.Vertices[b] + cube.Vertices[c]) * 0.05));
        cube.Triangles[0] = new Triangle(rim, b, c);
        cube.AddTriangle(a, rim, c);
        cube.Flip();

        RepairResult repair = MeshRepair.Repair(cube, Coincidence, Work);

        Assert.False(repair.IsClosed);
        Assert.Equal(1, MeshMeasures.Volume(repair.Mesh), 0.01);
    }

    [Fact]
    public void A_tub_that_faces_inward_keeps_its_side()
    {
        TriangleMesh tub = WithoutFacesAt(Cube, z: 1);
        tub.Flip();

        Assert.InRange(MeshMeasures.Volume(MeshRepair.Repair(tub, Coincidence, Work).Mesh), -1, -0.5);
    }

    [Fact]
    public void A_repeated_face_is_dropped()
    {
        TriangleMesh cube = Cube;
        cube.Triangles.Add(cube.Triangles[3]);

        AssertSolid(MeshRepair.Repair(cube, Coincidence, Work).Mesh, 1, 6);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_void_stays_inward_and_a_stray_shell_turns_outward(bool insideOut)
    {
        TriangleMesh hollow = Box(1, 1, 1, 1, 1, 1);
        TriangleMesh stray = Box(5, 0, 0, 2, 1, 1);
        hollow.Flip();
        stray.Flip();
        TriangleMesh mesh = Shells.Join([Box(0, 0, 0, 3, 3, 3), hollow, stray]);
        if (insideOut)
        {
            mesh.Flip();
        }

        AssertSolid(MeshRepair.Repair(mesh, Coincidence, Work).Mesh, 28, 70);
    }

    [Fact]
    public void A_missing_face_is_filled_only_on_request()
    {
        TriangleMesh cube = Cube;
        cube.Triangles.RemoveRange(0, 2);

        Assert.Equal(4, MeshRepair.Repair(cube, Coincidence, Work).OpenEdges);
        AssertSolid(MeshRepair.Repair(cube, Coincidence, Work, fillHoles: true).Mesh, 1, 6);
    }

    [Fact]
    public void Volume_keeps_its_digits_at_map_coordinates() =>
        AssertSolid(Box(4e6, 6e6, 500, 0.5, 0.25, 2), 0.25, 3.25, 1e-12);

    [Theory]
    [InlineData(4, 5, 6, 7)]
    [InlineData(7, 6, 5, 4)]
    public void A_hole_in_a_face_may_run_either_way(int a, int b, int c, int d)
    {
        var mesh = new TriangleMesh();
        Transform3d placement = Rotation(new Random(1));
        mesh.Vertices.AddRange(
            Rectangle(0, 0, 3, 3).Concat(Rectangle(1, 1, 1, 1)).Select(point => placement.Apply(point.At(0)))
        );
        int[] hole = [a, b, c, d];

        FaceTriangulator.AddFace(mesh, [0, 1, 2, 3], [hole], 0, Work);

        Assert.Equal(8, MeshMeasures.Area(mesh), 1e-9);
    }

    [Theory]
    [InlineData(0, 1, 2, 3)]
    [InlineData(1, 2, 3, 0)]
    public void A_concave_quad_is_split_through_its_dent(int a, int b, int c, int d)
    {
        var mesh = new TriangleMesh();
        mesh.Vertices.AddRange([new(0, 0, 0), new(4, 0, 0), new(1, 1, 0), new(0, 4, 0)]);

        FaceTriangulator.AddFace(mesh, [a, b, c, d], [], 0, Work);

        Assert.Equal(4, MeshMeasures.Area(mesh), 1e-9);
    }
}
