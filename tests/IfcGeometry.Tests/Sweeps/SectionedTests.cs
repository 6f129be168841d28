using IfcCodegen.Geometry.Meshes;
using static IfcCodegen.Geometry.Tests.Sweeps.SweptShape;

namespace IfcCodegen.Geometry.Tests.Sweeps;

public class SectionedTests
{
    private const string Rectangles =
        "#2=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,2.,1.);#3=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,4.,1.);";

    private static readonly string Straight = Polyline(10, "0.,0.,0.", "100.,0.,0.");

    private static string Position(int id, string distance, string offsets = "$,$", string axes = "$,$") =>
        $"#{id}=IFCAXIS2PLACEMENTLINEAR(#{id + 100},{axes});"
        + $"#{id + 100}=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE({distance}),{offsets},$,#10);";

    [Fact]
    public void A_solid_spans_its_sections_with_X_to_the_left_and_Y_up()
    {
        TriangleMesh mesh = AssertSolid(
            30,
            "#1=IFCSECTIONEDSOLIDHORIZONTAL(#10,(#2,#2),(#31,#32));#2=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#20);"
                + Polyline(20, "0.,0.", "2.,0.", "0.,1.", "0.,0.")
                + Straight
                + Position(31, "10.")
                + Position(32, "40."),
            1e-12
        );

        AssertBounds(new(10, 0, 0), new(40, 2, 1), mesh.Vertices);
    }

    [Fact]
    public void Sections_and_offsets_change_evenly()
    {
        TriangleMesh mesh = AssertSolid(
            30 + 60,
            "#1=IFCSECTIONEDSOLIDHORIZONTAL(#10,(#2,#3,#2),(#31,#32,#33));"
                + Rectangles
                + Straight
                + Position(31, "0.")
                + Position(32, "10.", "5.,2.")
                + Position(33, "30."),
            1e-12
        );

        AssertBounds(new(0, -1, -0.5), new(30, 7, 2.5), mesh.Vertices);
    }

    [Fact]
    public void A_solid_follows_the_curve_between_its_sections() =>
        AssertSolid(
            3 * 50,
            "#1=IFCSECTIONEDSOLIDHORIZONTAL(#10,(#2,#3),(#31,#32));#10=IFCCIRCLE(#904,20.);"
                + Rectangles
                + Position(31, "0.")
                + Position(32, "50.")
        );

    [Fact]
    public void A_section_at_a_corner_is_mitred() =>
        AssertSolid(
            40,
            "#1=IFCSECTIONEDSOLIDHORIZONTAL(#10,(#2,#2,#2),(#31,#32,#33));"
                + Rectangles
                + Polyline(10, "0.,0.,0.", "10.,0.,0.", "10.,10.,0.")
                + Position(31, "0.")
                + Position(32, "10.")
                + Position(33, "20."),
            1e-9
        );

    [Fact]
    public void Two_sections_at_one_distance_make_a_step() =>
        AssertSolid(
            20 + 40,
            "#1=IFCSECTIONEDSOLIDHORIZONTAL(#10,(#2,#2,#3,#3),(#31,#32,#32,#33));"
                + Rectangles
                + Straight
                + Position(31, "0.")
                + Position(32, "10.")
                + Position(33, "20."),
            1e-9
        );

    [Fact]
    public void A_section_that_rolls_keeps_its_area() =>
        AssertSolid(
            20,
            "#1=IFCSECTIONEDSOLIDHORIZONTAL(#10,(#2,#2),(#31,#32));"
                + Rectangles
                + Straight
                + Position(31, "0.")
                + Position(32, "10.", axes: "#902,#901")
        );

    [Fact]
    public void Sections_out_of_order_are_refused()
    {
        string records =
            "#1=IFCSECTIONEDSOLIDHORIZONTAL(#10,(#2,#3),(#32,#31));"
            + Rectangles
            + Straight
            + Position(31, "0.")
            + Position(32, "10.");

        AssertRefused("not in order", () => Mesh(records));
    }

    [Theory]
    [InlineData("'left','lane','crown','right'")]
    [InlineData("'left','left','crown','right'")]
    public void A_surface_joins_points_by_their_tags_and_faces_up(string tags)
    {
        TriangleMesh mesh = Mesh(
            "#1=IFCSECTIONEDSURFACE(#10,(#31,#32),(#2,#3));"
                + "#2=IFCOPENCROSSPROFILEDEF(.CURVE.,$,.T.,(3.,3.),(45.,-45.),('left','crown','right'),$);"
                + $"#3=IFCOPENCROSSPROFILEDEF(.CURVE.,$,.T.,(2.,3.,3.),(0.,45.,-45.),({tags}),#4);"
                + "#4=IFCCARTESIANPOINT((-2.,0.));"
                + Straight
                + Position(31, "0.")
                + Position(32, "10.")
        );

        Assert.Equal(10 + (60 * Math.Sqrt(2)), MeshMeasures.Area(mesh), 9);
        Assert.All(mesh.Triangles, triangle => Assert.True(MeshMeasures.Normal([.. mesh.Vertices], triangle).Z > 0));
    }

    [Fact]
    public void A_spine_carries_its_sections_round_a_bend() =>
        AssertSolid(
            3 * 10 * Math.PI / 2,
            """
            #1=IFCSECTIONEDSPINE(#4,(#2,#3),(#31,#32));#4=IFCCOMPOSITECURVE((#5),.F.);
            #5=IFCCOMPOSITECURVESEGMENT(.DISCONTINUOUS.,.T.,#6);
            #6=IFCTRIMMEDCURVE(#7,(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(90.)),.T.,.PARAMETER.);
            #7=IFCCIRCLE(#904,10.);
            #31=IFCAXIS2PLACEMENT3D(#33,#902,#903);#33=IFCCARTESIANPOINT((10.,0.,0.));
            #32=IFCAXIS2PLACEMENT3D(#34,#35,#903);#34=IFCCARTESIANPOINT((0.,10.,0.));#35=IFCDIRECTION((-1.,0.,0.));
            """ + Rectangles
        );
}
