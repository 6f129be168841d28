using IfcCodegen.Geometry.Reading;
using static IfcCodegen.Geometry.Tests.Sweeps.SweptShape;

namespace IfcCodegen.Geometry.Tests.Curves;

public class AbsurdNumberTests
{
    [Theory]
    [InlineData("#10=IFCPOLYLINE((#1,#11));#11=IFCCARTESIANPOINT((1.7E308,0.));", 11, "coordinate 1.7E+308")]
    [InlineData(
        "#10=IFCINDEXEDPOLYCURVE(#11,(IFCARCINDEX((1,2,3))),$);"
            + "#11=IFCCARTESIANPOINTLIST2D(((0.,0.),(1.,1.),(-1.E150,0.)),$);",
        11,
        "coordinate -1E+150"
    )]
    [InlineData("#10=IFCCIRCLE(#2,1.7E308);", 10, "radius 1.7E+308")]
    [InlineData("#10=IFCLINE(#1,#11);#11=IFCVECTOR(#12,1.7E308);#12=IFCDIRECTION((1.,0.));", 11, "magnitude 1.7E+308")]
    [InlineData("#10=IFCOFFSETCURVE2D(#11,1.E150,.F.);#11=IFCCIRCLE(#2,1.);", 10, "distance 1E+150")]
    [InlineData(
        "#10=IFCCURVESEGMENT(.CONTINUOUS.,#2,IFCLENGTHMEASURE(1.7E308),IFCLENGTHMEASURE(4.),#11);#11=IFCCIRCLE(#2,9.);",
        10,
        "SegmentStart 1.7E+308"
    )]
    public void An_absurd_number_is_refused_with_the_instance_that_states_it(string records, long id, string number)
    {
        using var file = new CurveFile(records);

        GeometryException error = AssertRefused($"Its {number} is out of range", () => file[10].GetCurve());

        Assert.Equal(id, error.Instance?.InstanceId);
    }

    [Theory]
    [InlineData(0.123456, "0.1235 m")]
    [InlineData(double.NaN, "[out of range] m")]
    [InlineData(double.PositiveInfinity, "[out of range] m")]
    [InlineData(double.NegativeInfinity, "[out of range] m")]
    public void A_length_is_worded_as_a_number_only_if_it_is_finite(double length, string expected) =>
        Assert.Equal(expected, Context().InMetres(length));

    [Fact]
    public void A_point_keeps_the_coordinates_that_are_finite()
    {
        Assert.Equal("(0.5, [out of range])", new Vector2d(0.5, double.NaN).ToString());
        Assert.Equal("([out of range], 1, 2)", new Vector3d(double.PositiveInfinity, 1, 2).ToString());
    }

    [Fact]
    public void A_section_where_the_directrix_has_no_direction_is_refused()
    {
        // The positions lie along a sound curve, so only the directrix, which is a single point, is at fault.
        string records =
            "#1=IFCSECTIONEDSOLIDHORIZONTAL(#10,(#2,#2),(#31,#32));#2=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,2.,1.);"
            + "#31=IFCAXIS2PLACEMENTLINEAR(#41,$,$);#41=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(0.),$,$,$,#20);"
            + "#32=IFCAXIS2PLACEMENTLINEAR(#42,$,$);#42=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(5.),$,$,$,#20);"
            + Polyline(10, "0.,0.,0.", "0.,0.,0.")
            + Polyline(20, "0.,0.,0.", "9.,0.,0.");

        GeometryException error = AssertRefused("The directrix has no direction there", () => Mesh(records));

        Assert.Equal(31, error.Instance?.InstanceId);
    }
}
