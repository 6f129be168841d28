using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Reading;
using static IfcCodegen.Geometry.Tests.Sweeps.SweptShape;

namespace IfcCodegen.Geometry.Tests.Sweeps;

public class RevolutionTests
{
    private static string At(string x) => $"#8=IFCAXIS2PLACEMENT2D(#9,$);#9=IFCCARTESIANPOINT(({x},0.));";

    [Theory]
    [InlineData("360.", "3.", 1)]
    [InlineData("359.9999", "-3.", 1)]
    [InlineData("90.", "3.", 0.25)]
    [InlineData("-90.", "3.", 0.25)]
    [InlineData("270.", "-3.", 0.75)]
    public void A_hollow_torus_follows_Pappus(string angle, string x, double turns) =>
        AssertSolid(
            0.75 * Math.PI * 3 * Math.Tau * turns,
            $"#1=IFCREVOLVEDAREASOLID(#2,$,#905,{angle});#2=IFCCIRCLEHOLLOWPROFILEDEF(.AREA.,$,#8,1.,0.5);" + At(x)
        );

    [Theory]
    [InlineData("360.", 1)]
    [InlineData("120.", 1 / 3.0)]
    public void A_profile_on_the_axis_shares_its_vertices_there(string angle, double turns)
    {
        TriangleMesh mesh = AssertSolid(
            12 * Math.PI * turns,
            $"#1=IFCREVOLVEDAREASOLID(#2,$,#905,{angle});#2=IFCRECTANGLEPROFILEDEF(.AREA.,$,#8,2.,3.);" + At("1.")
        );

        Assert.Equal(2, mesh.Vertices.Count(vertex => Math.Abs(vertex.X) + Math.Abs(vertex.Z) < 1e-9));
    }

    [Fact]
    public void A_positive_angle_turns_by_the_right_hand() =>
        AssertBounds(
            new(0, -1, -4),
            new(4, 1, 0),
            Mesh(
                "#1=IFCREVOLVEDAREASOLID(#2,$,#905,90.);#2=IFCRECTANGLEPROFILEDEF(.AREA.,$,#8,2.,2.);" + At("3.")
            ).Vertices
        );

    [Theory]
    [InlineData("90.", 0.25)]
    [InlineData("6.2832", 1)]
    public void An_angle_of_many_turns_in_radians_is_one_in_degrees(string angle, double turns)
    {
        TriangleMesh mesh = Mesh(
            $"#1=IFCREVOLVEDAREASOLID(#2,$,#905,{angle});#2=IFCRECTANGLEPROFILEDEF(.AREA.,$,#8,2.,3.);" + At("1."),
            Context() with
            {
                Radians = 1,
            }
        );

        Assert.Equal(12 * Math.PI * turns, MeshMeasures.Volume(mesh), 0.05);
    }

    [Fact]
    public void A_tapered_revolution_has_the_mean_area() =>
        AssertSolid(
            Math.PI * (1 + 0.5 + 0.25) / 3 * 3 * Math.PI,
            "#1=IFCREVOLVEDAREASOLIDTAPERED(#2,$,#905,180.,#3);#2=IFCCIRCLEPROFILEDEF(.AREA.,$,#8,1.);"
                + "#3=IFCCIRCLEPROFILEDEF(.AREA.,$,#8,0.5);"
                + At("3.")
        );

    [Fact]
    public void A_profile_across_the_axis_is_reported()
    {
        ShapeContext context = Context();
        Mesh(
            "#1=IFCREVOLVEDAREASOLID(#2,$,#905,90.);#2=IFCRECTANGLEPROFILEDEF(.AREA.,$,#8,2.,2.);" + At("0.5"),
            context
        );

        Assert.Contains("axis", Assert.Single(context.Problems).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Too_many_vertices_are_refused() =>
        AssertRefused("vertices", () =>
            Mesh("#1=IFCREVOLVEDAREASOLID(#2,$,#905,360.);#2=IFCCIRCLEPROFILEDEF(.AREA.,$,#8,1.E6);" + At("1.E7"))
        );
}
