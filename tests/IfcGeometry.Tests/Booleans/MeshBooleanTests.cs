using IfcCodegen.Geometry.Booleans;
using IfcCodegen.Geometry.Meshes;
using static IfcCodegen.Geometry.Tests.Booleans.Solids;

namespace IfcCodegen.Geometry.Tests.Booleans;

public sealed class MeshBooleanTests
{
    private static TriangleMesh Wall => Box(0, 0, 0, 6, 0.2, 3);

    [Theory]
    [InlineData(0)]
    [InlineData(2e-6)]
    [InlineData(-2e-6)]
    public void A_flush_window_leaves_no_skin_and_no_needless_triangles(double shortfall)
    {
        TriangleMesh cut = Subtract(Wall, Box(1, shortfall, 1, 1, 0.2 - (2 * shortfall), 1));

        AssertSolid(cut, 3.4, 39.6 - 2 + 0.8);
        Assert.Equal(32, cut.Triangles.Count);
    }

    [Fact]
    public void A_long_cutter_that_is_slightly_askew_is_flush_where_it_meets_the_wall()
    {
        TriangleMesh cutter = Box(-20, 0, 1, 21, 0.2, 1)
            .Transformed(new Transform3d(new(1, 3e-6, 0), Vector3d.UnitY, Vector3d.UnitZ, default));

        AssertSolid(Subtract(Box(0, 0, 0, 30, 0.2, 3), cutter), 17.8, 193.2 - 2 + 0.4, 1e-4);
    }

    [Fact]
    public void A_very_thin_cutter_makes_a_slit() =>
        AssertSolid(Subtract(Wall, Box(1, 0, 1, 1e-4, 0.2, 1)), 3.6 - 2e-5, 39.6 + 0.4 - 2e-4 + 4e-5);

    [Fact]
    public void A_solid_less_itself_is_empty() => Assert.Empty(Subtract(Wall, Wall).Triangles);

    [Fact]
    public void A_cutter_that_only_touches_changes_nothing() =>
        Assert.Equal(12, Subtract(Wall, Box(1, 0.2, 1, 1, 1, 1)).Triangles.Count);

    [Fact]
    public void Each_face_keeps_the_tag_of_its_solid()
    {
        TriangleMesh cut = Subtract(Tagged(Wall, 7), Tagged(Box(1, 0, 1, 1, 0.2, 1), 9));

        Assert.Equal(
            [(7, 24), (9, 8)],
            cut.Triangles.CountBy(triangle => triangle.Tag).Select(group => (group.Key, group.Value)).Order()
        );
    }

    [Fact]
    public void Overlapping_shells_are_each_cut()
    {
        TriangleMesh overlapping = Shells.Join([Box(0, 0, 0, 2, 1, 1), Box(1, 0, 0, 2, 1, 1)]);

        AssertSolid(Subtract(overlapping, Box(-1, 0, 0.5, 5, 1, 1)), volume: 2, area: 14);
    }

    [Fact]
    public void A_cut_can_open_a_void()
    {
        TriangleMesh hollow = Subtract(Box(0, 0, 0, 3, 3, 3), Box(1, 1, 1, 1, 1, 1));

        AssertSolid(Subtract(hollow, Box(1, 1, 2, 1, 1, 1)), volume: 25, area: 62);
    }

    [Fact]
    public void A_cutter_that_is_inside_out_cuts_all_the_same()
    {
        TriangleMesh cutter = Box(1, 0, 1, 1, 0.2, 1);
        cutter.Flip();

        AssertSolid(Subtract(Wall, cutter), 3.4, 38.4);
    }

    [Fact]
    public void An_open_host_gets_its_reveals_away_from_the_gap()
    {
        TriangleMesh open = WithoutFacesAt(Wall, z: 3);

        Assert.Equal(38.4 - 1.2, MeshMeasures.Area(Subtract(open, Box(1, 0, 1, 1, 0.2, 1))), 1e-9);
    }

    [Fact]
    public void Of_two_cutters_in_one_pass_only_the_one_at_the_gap_goes_without_reveals()
    {
        TriangleMesh open = WithoutFacesAt(Wall, z: 3);

        TriangleMesh cut = Subtract(open, [Box(1, -1, 1, 1, 2, 1), Box(4, -1, 2, 1, 2, 2)]);

        Assert.Equal(38.4 - 2 + 0.8 - 2, MeshMeasures.Area(cut), 1e-9);
    }

    [Fact]
    public void A_sheet_is_only_trimmed() =>
        Assert.Equal(15, MeshMeasures.Area(Subtract(Sheet(), Box(1, 1, -1, 1, 1, 2))), 1e-9);

    [Fact]
    public void A_cutter_that_encloses_nothing_is_refused()
    {
        var refusal = Assert.Throws<GeometryException>(() => Subtract(Box(1, 1, -1, 1, 1, 2), Sheet()));

        Assert.Contains("not closed", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_coordinate_that_is_no_number_is_refused() =>
        Assert.Throws<GeometryException>(() => Subtract(Wall, Box(1, 0, double.NaN, 1, 1, 1)));

    [Fact]
    public void Cancellation_stops_a_long_cut()
    {
        var boolean = new MeshBoolean(Coincidence, WorkMeter.Unlimited(new CancellationToken(canceled: true)));
        TriangleMesh pipe = new Prism(
            [new Region(Circle(3, 0, 1, 1000), [])],
            Transform3d.Identity,
            Vector3d.UnitZ
        ).ToMesh(Work);

        Assert.Throws<OperationCanceledException>(() => boolean.Subtract(Wall, [pipe]));
    }

    [Fact]
    public void A_sheet_is_clipped_without_a_cap() =>
        Assert.Equal(4, MeshMeasures.Area(Clip(Sheet(), Vector3d.UnitX, Vector3d.UnitX)), 1e-9);

    [Fact]
    public void Clipping_along_a_face_keeps_all_or_nothing()
    {
        AssertSolid(Clip(Wall, new Vector3d(0, 0, 3 - 1e-6), Vector3d.UnitZ), 3.6, 39.6);
        Assert.Empty(Clip(Wall, new Vector3d(0, 0, 3 - 1e-6), -Vector3d.UnitZ).Triangles);
    }

    [Fact]
    public void A_box_is_cut_sideways_in_the_plane_and_a_recess_is_left_over()
    {
        var round = new Prism(
            [new Region(Circle(2, 1.5, 0.5, 4), [])],
            new Transform3d(Vector3d.UnitX, Vector3d.UnitZ, -Vector3d.UnitY, default),
            new Vector3d(0, 0, -0.2)
        );
        Prism recess = BoxPrism(4, 0, 1, 1, 0.1, 1);
        Prism wall = BoxPrism(0, 0, 0, 6, 0.2, 3);

        bool isCut = PrismCutter.TrySubtract(
            wall,
            [round, recess],
            Coincidence,
            Work,
            out TriangleMesh mesh,
            out List<Prism> remaining
        );

        Assert.True(isCut);
        Assert.Same(recess, Assert.Single(remaining));
        AssertSolid(mesh, 3.5, 39.6 - 1 + (0.8 * Math.Sqrt(0.5)));
    }

    private static TriangleMesh Sheet()
    {
        var sheet = new TriangleMesh();
        sheet.Vertices.AddRange(Rectangle(0, 0, 4, 4).Select(point => point.At(0)));
        sheet.AddQuad(0, 1, 2, 3);
        return sheet;
    }
}
