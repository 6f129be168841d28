namespace IfcCodegen.Checks.Tests.Standard.Propositions;

public class CurvePropositionTests
{
    [Fact]
    public void Segments_join_in_their_stated_sense()
    {
        const string Records = """
            #50=IFCPOLYLINE((#1,#2));
            #51=IFCPOLYLINE((#3,#2));
            #52=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#50);
            #53=IFCCOMPOSITECURVESEGMENT(.DISCONTINUOUS.,@,#51);
            #54=IFCCOMPOSITECURVE((#52,#53),.F.);
            """;

        string message = PropositionCheck.Tells("IfcCompositeCurve.IP1", Records, kept: ".F.", broken: ".T.");

        Assert.Contains("ends at (4, 0, 0)", message, StringComparison.Ordinal);
    }

    [Fact]
    public void Placed_segments_join()
    {
        const string Records = """
            #50=IFCAXIS2PLACEMENT2D(@,$);
            #51=IFCCURVESEGMENT(.CONTINUOUS.,#31,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(4.),#42);
            #52=IFCCURVESEGMENT(.DISCONTINUOUS.,#50,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(4.),#42);
            #53=IFCCOMPOSITECURVE((#51,#52),.F.);
            """;

        string message = PropositionCheck.Tells("IfcCurve.IP1", Records, kept: "#2", broken: "#3", "IFC4X3_ADD2");

        Assert.Contains("#51", message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_corner_tears_an_offset_curve_apart()
    {
        const string Records = """
            #50=IFCPOLYLINE((#1,#5,@));
            #51=IFCOFFSETCURVE2D(#50,1.,.F.);
            """;

        string message = PropositionCheck.Tells("IfcCurve.IP1", Records, kept: "#3", broken: "#2");

        Assert.Contains("(2, 2, 0)", message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("IfcCurve.IP2", "IFCPOLYLINE((#1,#2))", "IFCPOLYLINE((#1,#1))", "#50")]
    [InlineData(
        "IfcCurve.IP2",
        "IFCTRIMMEDCURVE(#42,(#11),(#12),.T.,.CARTESIAN.)",
        "IFCTRIMMEDCURVE(#42,(#12),(#12),.T.,.CARTESIAN.)",
        "#50"
    )]
    public void A_curve_has_a_length(string code, string kept, string broken, string named)
    {
        const string Records = """
            #50=@;
            """;

        Assert.Contains(named, PropositionCheck.Tells(code, Records, kept, broken), StringComparison.Ordinal);
    }

    [Fact]
    public void A_curve_is_not_built_on_itself()
    {
        const string Records = """
            #50=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,@);
            #51=IFCCOMPOSITECURVE((#50),.F.);
            """;

        string message = PropositionCheck.Tells("IfcBoundedCurve.IP1", Records, kept: "#45", broken: "#51");

        Assert.Contains("#50", message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_indexed_curve_names_points_that_exist()
    {
        const string Records = """
            #50=IFCCARTESIANPOINTLIST2D(((0.,0.),(1.,0.)));
            #51=IFCINDEXEDPOLYCURVE(#50,(IFCLINEINDEX((1,@))),$);
            """;

        string message = PropositionCheck.Tells("IfcBoundedCurve.IP2", Records, kept: "2", broken: "3");

        Assert.Contains("point 3", message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("IfcTrimmedCurve.IP1", "#12,IFCPARAMETERVALUE(4.)", "#12,IFCPARAMETERVALUE(5.)", "(5, 0, 0)")]
    [InlineData("IfcTrimmedCurve.IP2", "#12", "#13", "#13")]
    [InlineData("IfcTrimmedCurve.IP3", "IFCPARAMETERVALUE(2.)", "IFCPARAMETERVALUE(0.)", "from 1 to 0")]
    [InlineData("IfcTrimmedCurve.IP4", "IFCPARAMETERVALUE(2.)", "IFCPARAMETERVALUE(1.)", "1 and 1")]
    public void The_trims_of_a_line_fit_it(string code, string kept, string broken, string named)
    {
        const string Records = """
            #50=IFCTRIMMEDCURVE(#42,(IFCPARAMETERVALUE(1.)),(@),.T.,.PARAMETER.);
            """;

        Assert.Contains(named, PropositionCheck.Tells(code, Records, kept, broken), StringComparison.Ordinal);
    }

    [Fact]
    public void The_trims_of_a_circle_are_not_a_whole_turn_apart()
    {
        const string Records = """
            #50=IFCTRIMMEDCURVE(#43,(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(@)),.T.,.PARAMETER.);
            """;

        string message = PropositionCheck.Tells("IfcTrimmedCurve.IP4", Records, kept: "6.28", broken: "6.283185307");

        Assert.Contains("#43", message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_trim_lies_within_its_basis()
    {
        const string Records = """
            #50=IFCOFFSETCURVE2D(#45,1.,.F.);
            #51=IFCTRIMMEDCURVE(#50,(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(@)),.T.,.PARAMETER.);
            """;

        string message = PropositionCheck.Tells("IfcTrimmedCurve.IP5", Records, kept: "4.", broken: "4.5");

        Assert.Contains("from 0 to 4", message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_segment_is_cut_in_one_measure()
    {
        const string Records = """
            #50=IFCCURVESEGMENT(.DISCONTINUOUS.,#31,IFCLENGTHMEASURE(0.),@(4.),#42);
            """;

        string message = PropositionCheck.Tells(
            "IfcCurveSegment.IP1",
            Records,
            kept: "IFCLENGTHMEASURE",
            broken: "IFCPARAMETERVALUE",
            "IFC4X3_ADD2"
        );

        Assert.Contains("#50", message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("IfcPointOnCurve.IP1", "#45,4.", "#45,4.1", "4.1")]
    [InlineData("IfcPointOnCurve.IP1", "#43,-9.", "#45,-9.", "-9")]
    public void A_point_lies_within_its_curve(string code, string kept, string broken, string named)
    {
        const string Records = """
            #50=IFCPOINTONCURVE(@);
            """;

        Assert.Contains(named, PropositionCheck.Tells(code, Records, kept, broken), StringComparison.Ordinal);
    }

    [Fact]
    public void A_tangent_is_parallel_between_two_samples()
    {
        const string Records = """
            #50=IFCDIRECTION((3.,1.,@));
            #51=IFCOFFSETCURVE3D(#43,1.,.F.,#50);
            """;

        string message = PropositionCheck.Tells("IfcOffsetCurve3D.IP1", Records, kept: "0.01", broken: "0.");

        Assert.Contains("#51", message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("IfcSurfaceCurve.IP1", "#2,#1", "#1,#3", "(2, 0, 0)")]
    [InlineData("IfcSurfaceCurve.IP2", "#1,#2", "#2,#1", "#52")]
    public void The_forms_of_a_surface_curve_agree(string code, string kept, string broken, string named)
    {
        const string Records = """
            #50=IFCPOLYLINE((#11,#12));
            #51=IFCPOLYLINE((@));
            #52=IFCPCURVE(#44,#51);
            #53=IFCSURFACECURVE(#50,(#52),.CURVE3D.);
            """;

        Assert.Contains(named, PropositionCheck.Tells(code, Records, kept, broken), StringComparison.Ordinal);
    }

    [Fact]
    public void A_trim_point_off_the_curve_is_not_also_inconsistent()
    {
        const string Records = "#50=IFCTRIMMEDCURVE(#42,(#11),(#13,IFCPARAMETERVALUE(4.)),.T.,.PARAMETER.);";

        Assert.Single(PropositionCheck.Findings("IfcTrimmedCurve.IP2", Records));
        Assert.Empty(PropositionCheck.Findings("IfcTrimmedCurve.IP1", Records));
    }

    [Fact]
    public void A_line_against_its_sense_is_not_also_a_gap()
    {
        const string Records = """
            #50=IFCTRIMMEDCURVE(#42,(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(4.)),.F.,.PARAMETER.);
            #51=IFCPOLYLINE((#11,#14));
            #52=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#50);
            #53=IFCCOMPOSITECURVESEGMENT(.DISCONTINUOUS.,.T.,#51);
            #54=IFCCOMPOSITECURVE((#52,#53),.F.);
            """;

        Assert.Single(PropositionCheck.Findings("IfcTrimmedCurve.IP3", Records));
        Assert.Empty(PropositionCheck.Findings("IfcCompositeCurve.IP1", Records));
    }

    [Fact]
    public void A_curve_that_cannot_be_read_is_unevaluated()
    {
        const string Records = "#50=IFCOFFSETCURVE2D(#50,1.,.F.);#51=IFCPOINTONCURVE(#50,1.);";

        Finding finding = Assert.Single(PropositionCheck.Findings("IfcPointOnCurve.IP1", Records));

        Assert.Equal(FindingKind.Unevaluated, finding.Kind);
    }
}
