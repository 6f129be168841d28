namespace IfcCodegen.Checks.Tests.Standard.Propositions;

public class SurfacePropositionTests
{
    [Fact]
    public void A_point_lies_within_its_surface()
    {
        const string Records = """
            #50=IFCRECTANGULARTRIMMEDSURFACE(#44,0.,0.,2.,2.,.T.,.T.);
            #51=IFCPOINTONSURFACE(#50,1.,@);
            """;

        string message = PropositionCheck.Tells("IfcPointOnSurface.IP1", Records, kept: "2.", broken: "3.");

        Assert.Contains("V = 3", message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_trimmed_surface_lies_within_its_basis()
    {
        const string Records = """
            #50=IFCRECTANGULARTRIMMEDSURFACE(#44,0.,0.,2.,2.,.T.,.T.);
            #51=IFCRECTANGULARTRIMMEDSURFACE(#50,0.,0.,@,1.,.T.,.T.);
            """;

        string message = PropositionCheck.Tells("IfcRectangularTrimmedSurface.IP1", Records, kept: "2.", broken: "3.");

        Assert.Contains("U = 3", message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_line_is_not_extruded_along_itself()
    {
        const string Records = """
            #50=IFCPOLYLINE((@));
            #51=IFCARBITRARYOPENPROFILEDEF(.CURVE.,$,#50);
            #52=IFCSURFACEOFLINEAREXTRUSION(#51,#32,#21,1.);
            """;

        string message = PropositionCheck.Tells("IfcSurface.IP1", Records, kept: "#1,#4", broken: "#1,#2");

        Assert.Contains("#51", message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_extruded_curve_does_not_cross_itself()
    {
        const string Records = """
            #50=IFCPOLYLINE((@));
            #51=IFCARBITRARYOPENPROFILEDEF(.CURVE.,$,#50);
            #52=IFCSURFACEOFLINEAREXTRUSION(#51,#32,#23,1.);
            """;

        string message = PropositionCheck.Tells(
            "IfcSurfaceOfLinearExtrusion.IP1",
            Records,
            kept: "#1,#2,#3,#4,#1",
            broken: "#1,#3,#2,#4"
        );

        Assert.Contains("(4, 4, 0)", message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_swept_surface_is_in_one_piece()
    {
        const string Records = """
            #50=IFCCIRCLEHOLLOWPROFILEDEF(.CURVE.,$,#31,2.,1.);
            #51=IFCSURFACEOFLINEAREXTRUSION(@,#32,#23,1.);
            """;

        string message = PropositionCheck.Tells("IfcSurface.IP2", Records, kept: "#46", broken: "#50");

        Assert.Contains("#51", message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("IfcSurfaceOfRevolution.IP1", "#1,#3", "#1,#6", "crosses the axis")]
    [InlineData("IfcSurfaceOfRevolution.IP2", "#1,#2,#5", "#1,#2,#3", "(4, 4, 0)")]
    public void A_revolved_curve_keeps_off_its_axis(string code, string kept, string broken, string named)
    {
        const string Records = """
            #50=IFCPOLYLINE((@));
            #51=IFCARBITRARYOPENPROFILEDEF(.CURVE.,$,#50);
            #52=IFCAXIS1PLACEMENT(#12,#22);
            #53=IFCSURFACEOFREVOLUTION(#51,#32,#52);
            """;

        Assert.Contains(named, PropositionCheck.Tells(code, Records, kept, broken), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("IfcBoundedSurface.IP1", "#45", "#50", "#51")]
    [InlineData("IfcBoundedSurface.IP2", "#43", "#42", "#42")]
    public void A_bounded_plane_has_an_area_and_an_edge(string code, string kept, string broken, string named)
    {
        const string Records = """
            #50=IFCPOLYLINE((#1,#5,#3,#1));
            #51=IFCCURVEBOUNDEDPLANE(#44,@,());
            """;

        Assert.Contains(named, PropositionCheck.Tells(code, Records, kept, broken), StringComparison.Ordinal);
    }

    [Fact]
    public void An_endless_surface_gives_no_outer_boundary()
    {
        const string Records = """
            #60=IFCPCURVE(#44,#45);
            #61=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#60);
            #62=IFCBOUNDARYCURVE((#61),.F.);
            #70=IFCCURVEBOUNDEDSURFACE(#44,(#62),@);
            """;

        string message = PropositionCheck.Tells("IfcBoundedSurface.IP2", Records, kept: ".F.", broken: ".T.");

        Assert.Contains("#44", message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_boundary_is_closed()
    {
        const string Records = """
            #50=IFCPOLYLINE((#1,#2,#3,@));
            #60=IFCPCURVE(#44,#50);
            #61=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#60);
            #62=IFCBOUNDARYCURVE((#61),.F.);
            #70=IFCCURVEBOUNDEDSURFACE(#44,(#62),.F.);
            """;

        string message = PropositionCheck.Tells("IfcCurveBoundedSurface.IP1", Records, kept: "#1", broken: "#4");

        Assert.Contains("(0, 4, 0)", message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("IfcCurveBoundedSurface.IP2", "1.", "2.5", "meets")]
    [InlineData("IfcCurveBoundedSurface.IP3", "1.", "5.", "encloses")]
    public void An_inner_boundary_lies_within_the_outer_one(string code, string kept, string broken, string named)
    {
        const string Records = """
            #50=IFCAXIS2PLACEMENT2D(#5,$);
            #51=IFCCIRCLE(#50,@);
            #60=IFCPCURVE(#44,#45);
            #61=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#60);
            #62=IFCOUTERBOUNDARYCURVE((#61),.F.);
            #63=IFCPCURVE(#44,#51);
            #64=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#63);
            #65=IFCBOUNDARYCURVE((#64),.F.);
            #70=IFCCURVEBOUNDEDSURFACE(#44,(#62,#65),.F.);
            """;

        Assert.Contains(named, PropositionCheck.Tells(code, Records, kept, broken), StringComparison.Ordinal);
    }
}
