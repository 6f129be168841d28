using IfcCodegen.Geometry.Profiles;
using static IfcCodegen.Geometry.Tests.Sweeps.SweptShape;

namespace IfcCodegen.Geometry.Tests.Profiles;

public class DrawnProfileTests
{
    private static readonly string Corner =
        "#2=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#10);" + Polyline(10, "1.,0.", "3.,0.", "1.,1.", "1.,0.");

    [Theory]
    [InlineData("0.,0.", "2.,0.", "2.,1.", "0.,1.", "0.,0.")]
    [InlineData("0.,0.", "0.,1.", "2.,1.", "2.,0.", "0.,0.")]
    [InlineData("0.,0.", "2.,0.", "2.,1.", "0.,1.")]
    [InlineData("0.,0.", "2.,0.", "2.,0.", "2.,1.", "0.,1.", "0.,0.", "0.,0.")]
    public void Winding_and_repeated_or_unclosed_points_do_not_matter(params string[] points)
    {
        Region region = Assert.Single(
            Profile("#1=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#10);" + Polyline(10, points)).Regions
        );

        Assert.Equal(2, region.Area, 9);
        Assert.Equal(4, region.Outline.Length);
    }

    [Theory]
    [InlineData("1.,1.", "2.,1.", "2.,2.", "1.,2.")]
    [InlineData("0.,1.", "0.,2.", "1.,2.", "1.,1.")]
    [InlineData("0.,1.", "1.,0.5", "2.,1.", "1.,1.5")]
    [InlineData("-1.,1.", "1.,1.", "1.,2.", "-1.,2.")]
    public void A_hole_may_touch_or_cross_the_outline(params string[] hole) =>
        AssertSolid(
            15,
            "#1=IFCEXTRUDEDAREASOLID(#2,$,#903,1.);#2=IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,#10,(#20));"
                + Polyline(10, "0.,0.", "4.,0.", "4.,4.", "0.,4.", "0.,0.")
                + Polyline(20, hole),
            1e-6
        );

    [Theory]
    [InlineData("1.,1.", "2.,1.", "2.,2.", "1.,2.")]
    [InlineData("-1.,1.", "1.,1.", "1.,2.", "-1.,2.")]
    public void A_hole_in_a_saw_of_a_thousand_teeth_takes_away_only_what_lies_inside(params string[] hole) =>
        AssertSolid(
            (2000 * 4.5) - 1,
            "#1=IFCEXTRUDEDAREASOLID(#2,$,#903,1.);#2=IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,#1000,(#20));"
                + Polyline(20, hole)
                + Polyline(
                    1000,
                    ["2000.,0.", "0.,0.", .. Enumerable.Range(0, 2001).Select(x => $"{x}.,{4 + (x % 2)}.")]
                ),
            1e-6
        );

    [Fact]
    public void A_centre_line_is_mitred()
    {
        Profile profile = Profile(
            "#1=IFCCENTERLINEPROFILEDEF(.AREA.,$,#10,1.);" + Polyline(10, "0.,0.", "4.,0.", "4.,3.")
        );

        Assert.Equal(7, Assert.Single(profile.Regions).Area, 9);
        AssertBounds(new(0, -0.5, 0), new(4.5, 3, 0), profile.Points.Select(point => point.At(0)));
    }

    [Fact]
    public void A_closed_centre_line_leaves_a_hole()
    {
        Region region = Assert.Single(
            Profile(
                "#1=IFCCENTERLINEPROFILEDEF(.AREA.,$,#10,1.);"
                    + Polyline(10, "0.,0.", "0.,4.", "4.,4.", "4.,0.", "0.,0.")
            ).Regions
        );

        Assert.Equal(16, region.Area, 9);
        Assert.Single(region.Holes);
    }

    [Theory]
    [InlineData(10, 20, 30, 40)]
    [InlineData(10, 30, 20, 40)]
    [InlineData(10, 50, 20, 30, 40)]
    public void Segments_out_of_order_and_an_arc_with_equal_trims_leave_a_square_as_it_is(params int[] curves)
    {
        string references = string.Join(',', curves.Select(id => $"#{id + 5}"));
        string segments = string.Concat(
            curves.Select(id => $"#{id + 5}=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#{id});")
        );

        AssertSolid(
            1,
            "#1=IFCEXTRUDEDAREASOLID(#2,$,#903,1.);#2=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#3);"
                + $"#3=IFCCOMPOSITECURVE(({references}),.F.);"
                + segments
                + Polyline(10, "0.,0.", "1.,0.")
                + Polyline(20, "1.,0.", "1.,1.")
                + Polyline(30, "1.,1.", "0.,1.")
                + Polyline(40, "0.,1.", "0.,0.")
                + "#50=IFCTRIMMEDCURVE(#51,(#12),(#12),.T.,.CARTESIAN.);#51=IFCCIRCLE(#907,1.);",
            1e-9
        );
    }

    [Fact]
    public void A_mirrored_profile_keeps_a_positive_area()
    {
        Profile profile = Profile("#1=IFCMIRROREDPROFILEDEF(.AREA.,$,#2,*,$);" + Corner);

        Assert.Equal(1, profile.Regions[0].Area, 9);
        AssertBounds(new(-3, 0, 0), new(-1, 1, 0), profile.Points.Select(point => point.At(0)));
    }

    [Fact]
    public void A_derived_profile_is_turned_and_scaled()
    {
        Profile profile = Profile(
            "#1=IFCDERIVEDPROFILEDEF(.AREA.,$,#2,#3,$);"
                + "#3=IFCCARTESIANTRANSFORMATIONOPERATOR2DNONUNIFORM(#4,$,#906,2.,3.);#4=IFCDIRECTION((0.,1.));"
                + Corner
        );

        AssertBounds(new(-3, 2, 0), new(0, 6, 0), profile.Points.Select(point => point.At(0)));
    }

    [Fact]
    public void The_parts_of_a_composite_profile_that_overlap_count_once() =>
        AssertSolid(
            7,
            "#1=IFCEXTRUDEDAREASOLID(#2,$,#903,1.);#2=IFCCOMPOSITEPROFILEDEF(.AREA.,$,(#3,#4),$);"
                + "#3=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,4.,1.);#4=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,1.,4.);",
            1e-6
        );

    [Theory]
    [InlineData(".T.", 2, 2)]
    [InlineData(".F.", 1.4142135623730951, 1.4142135623730951)]
    public void An_open_cross_profile_follows_its_widths_and_slopes(string horizontal, double run, double rise)
    {
        Vector2d[] line = Assert.Single(
            Profile(
                $"#1=IFCOPENCROSSPROFILEDEF(.CURVE.,$,{horizontal},(3.,2.),(0.,45.),$,#2);"
                    + "#2=IFCCARTESIANPOINT((-1.,0.));"
            ).Polylines
        );

        Assert.Equal([new(-1, 0), new(2, 0)], line[..2]);
        Assert.Equal(0, (line[2] - new Vector2d(2 + run, rise)).Length, 9);
    }

    [Fact]
    public void A_profile_derived_from_itself_is_refused() =>
        AssertRefused("built on itself", () => Profile("#1=IFCMIRROREDPROFILEDEF(.AREA.,$,#1,*,$);"));

    [Fact]
    public void Composites_that_double_at_every_level_are_refused()
    {
        string records = string.Concat(
            Enumerable.Range(1, 50).Select(id => $"#{id}=IFCCOMPOSITEPROFILEDEF(.AREA.,$,(#{id + 1},#{id + 1}),$);")
        );

        AssertRefused("more than", () => Profile(records + "#51=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,1.,1.);"));
    }
}
