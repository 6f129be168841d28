using IfcCodegen.Geometry.Meshes;
using static IfcCodegen.Geometry.Tests.Sweeps.SweptShape;

namespace IfcCodegen.Geometry.Tests.Sweeps;

public class ExtrusionTests
{
    private const string Taper = "#1=IFCEXTRUDEDAREASOLIDTAPERED(#2,$,#903,3.,#3);";

    [Theory]
    [InlineData("0.,0.,1.", 5)]
    [InlineData("0.,0.,-7.", 5)]
    [InlineData("3.,0.,4.", 4)]
    [InlineData("0.,3.,-4.", 4)]
    public void An_extrusion_is_outward_in_any_direction(string direction, double height) =>
        AssertSolid(
            12 * height,
            "#1=IFCEXTRUDEDAREASOLID(#2,$,#3,5.);#2=IFCRECTANGLEHOLLOWPROFILEDEF(.AREA.,$,$,4.,4.,1.,$,$);"
                + $"#3=IFCDIRECTION(({direction}));",
            1e-12
        );

    [Fact]
    public void An_extrusion_within_its_plane_is_refused() =>
        Assert.Throws<GeometryException>(() =>
            Mesh("#1=IFCEXTRUDEDAREASOLID(#2,$,#901,5.);#2=IFCCIRCLEPROFILEDEF(.AREA.,$,$,1.);")
        );

    [Fact]
    public void An_open_profile_sweeps_a_surface()
    {
        TriangleMesh mesh = Mesh(
            "#1=IFCEXTRUDEDAREASOLID(#2,$,#903,5.);#2=IFCARBITRARYOPENPROFILEDEF(.CURVE.,$,#10);"
                + Polyline(10, "0.,0.", "2.,0.", "2.,1.")
        );

        Assert.Equal(15, MeshMeasures.Area(mesh), 9);
    }

    [Fact]
    public void A_tapered_rectangle_is_a_prismatoid() =>
        AssertSolid(
            (8 + (4 * 6.25) + 3) / 2.0,
            Taper + "#2=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,4.,2.);#3=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,1.,3.);",
            1e-12
        );

    [Fact]
    public void Circles_that_need_different_numbers_of_chords_make_a_frustum() =>
        AssertSolid(
            Math.PI * (100 + 10 + 1),
            Taper + "#2=IFCCIRCLEPROFILEDEF(.AREA.,$,$,10.);#3=IFCCIRCLEPROFILEDEF(.AREA.,$,$,1.);"
        );

    [Fact]
    public void Fillets_of_different_radii_stay_paired() =>
        AssertSolid(
            (1600 * 3) - ((4 - Math.PI) * (225 + 15 + 1)),
            Taper
                + "#2=IFCROUNDEDRECTANGLEPROFILEDEF(.AREA.,$,$,40.,40.,15.);"
                + "#3=IFCROUNDEDRECTANGLEPROFILEDEF(.AREA.,$,$,40.,40.,1.);",
            0.0002
        );

    [Fact]
    public void A_twisted_taper_has_the_volume_of_its_ruled_faces() =>
        AssertSolid(
            4 * 3 * 2 / 3.0,
            Taper
                + "#2=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,2.,2.);#3=IFCDERIVEDPROFILEDEF(.AREA.,$,#2,#4,$);"
                + "#4=IFCCARTESIANTRANSFORMATIONOPERATOR2D(#5,$,#906,$);#5=IFCDIRECTION((0.,1.));"
        );

    [Fact]
    public void A_square_turns_into_a_circle_without_a_twist()
    {
        TriangleMesh mesh = Mesh(
            Taper + "#2=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,2.,2.);#3=IFCCIRCLEPROFILEDEF(.AREA.,$,$,1.);"
        );

        Assert.InRange(MeshMeasures.Volume(mesh), 3 * 3.5, 3 * 3.7);
    }

    [Fact]
    public void Sections_with_different_holes_are_refused() =>
        Assert.Throws<GeometryException>(() =>
            Mesh(Taper + "#2=IFCCIRCLEPROFILEDEF(.AREA.,$,$,1.);#3=IFCCIRCLEHOLLOWPROFILEDEF(.AREA.,$,$,1.,0.1);")
        );
}
