namespace IfcCodegen.Geometry.Tests.Curves;

public sealed class BrokenCurveTests
{
    private const string Trim = "(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(1.)),.T.,.PARAMETER.";

    [Theory]
    [InlineData("#10=IFCCIRCLE(#2,0.);", "radius")]
    [InlineData("#10=IFCCIRCLE(#2,'wide');", "Radius")]
    [InlineData("#10=IFCPOLYLINE((#1));", "two points")]
    [InlineData("#10=IFCCOMPOSITECURVE((),.F.);", "no segments")]
    [InlineData($"#10=IFCTRIMMEDCURVE(#10,{Trim});", "built on itself")]
    [InlineData("#10=IFCCIRCLE(#11,1.);#11=IFCAXIS2PLACEMENT2D(#12,$);#12=IFCPOINTONCURVE(#10,0.);", "built on itself")]
    [InlineData(
        "#10=IFCGRADIENTCURVE((#11),.F.,#10,$);"
            + "#11=IFCCURVESEGMENT(.CONTINUOUS.,#2,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(1.),#4);",
        "built on itself"
    )]
    [InlineData("#10=IFCCOMPOSITECURVE((#11),.F.);#11=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#4);", "no ends")]
    [InlineData(
        "#10=IFCINDEXEDPOLYCURVE(#11,(IFCLINEINDEX((1,3))),$);#11=IFCCARTESIANPOINTLIST2D(((0.,0.),(1.,0.)),$);",
        "point 3 of 2"
    )]
    [InlineData(
        "#10=IFCBSPLINECURVEWITHKNOTS(1,(#1,#1),.UNSPECIFIED.,.F.,.F.,(2,9999999999),(0.,1.),.UNSPECIFIED.);",
        "multiplicity"
    )]
    [InlineData(
        "#10=IFCBSPLINECURVEWITHKNOTS(9999999999,(#1,#1),.UNSPECIFIED.,.F.,.F.,(2,2),(0.,1.),.UNSPECIFIED.);",
        "degree"
    )]
    [InlineData("#10=IFCCOSINESPIRAL(#2,1.,$);", "IfcCurveSegment")]
    [InlineData(
        "#10=IFCCURVESEGMENT(.CONTINUOUS.,#2,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(1.E12),#11);#11=IFCCLOTHOID(#2,1.);",
        "radians"
    )]
    [InlineData(
        "#10=IFCCURVESEGMENT(.CONTINUOUS.,#2,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(1.),#11);"
            + "#11=IFCPOLYNOMIALCURVE(#2,(0.,0.),(0.,0.),$);",
        "reach"
    )]
    [InlineData("#10=IFCPOLYLINE((#1,#11));#11=IFCCARTESIANPOINT((1.E300,1.E300));", "out of range")]
    public void A_broken_curve_names_an_instance_and_the_cause(string records, string cause)
    {
        using var file = new CurveFile(records);

        GeometryException exception = Assert.Throws<GeometryException>(() => file[10].GetCurve());

        Assert.Contains(cause, exception.Message);
        Assert.NotNull(exception.Instance);
    }

    [Theory]
    [InlineData("#A=IFCCOMPOSITECURVE((#S,#S,#S),.F.);#S=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#B);", "pieces")]
    [InlineData("#A=IFCOFFSETCURVE2D(#B,1.,.F.);", "chain")]
    [InlineData($"#A=IFCTRIMMEDCURVE(#B,{Trim});", "chain")]
    public void Curves_that_multiply_their_work_at_each_level_end_at_a_limit(string level, string cause)
    {
        IEnumerable<string> levels = Enumerable
            .Range(101, 40)
            .Select(id => level.Replace("#A", $"#{id}").Replace("#B", $"#{id - 1}").Replace("#S", $"#{id + 100}"));
        using var file = new CurveFile("#100=IFCCIRCLE(#2,1.);" + string.Concat(levels));

        Assert.Contains(cause, Assert.Throws<GeometryException>(() => file[140].GetCurve()).Message);
    }

    [Fact]
    public void A_huge_circle_has_a_bounded_number_of_chords()
    {
        using var file = new CurveFile("#10=IFCCIRCLE(#2,1.E30);");

        Assert.Equal(Tolerance.MaxChords + 1, file[10].GetCurve().ToPolyline().Count);
    }

    [Fact]
    public void A_cycle_of_placements_is_an_error()
    {
        using var file = new CurveFile("#10=IFCLOCALPLACEMENT(#11,#2);#11=IFCLOCALPLACEMENT(#10,#2);");

        Assert.Contains("relative to itself", Assert.Throws<GeometryException>(() => file[10].GetTransform()).Message);
    }

    [Fact]
    public void An_instance_of_another_kind_is_the_callers_mistake()
    {
        using var file = new CurveFile("");

        Assert.Throws<ArgumentException>(() => file[1].GetCurve());
    }
}
