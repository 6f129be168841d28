namespace IfcCodegen.Checks.Tests.Standard.Propositions;

public class HalfSpacePropositionTests
{
    [Fact]
    public void A_plane_divides_its_box()
    {
        const string Records = """
            #50=IFCCARTESIANPOINT((0.,0.,@));
            #51=IFCBOUNDINGBOX(#50,9.,9.,2.);
            #52=IFCBOXEDHALFSPACE(#44,.T.,#51);
            """;

        string message = PropositionCheck.Tells("IfcHalfSpaceSolid.IP1", Records, kept: "-1.", broken: "1.");

        Assert.Contains("#51", message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_base_surface_is_elementary()
    {
        const string Records = """
            #50=IFCRECTANGULARTRIMMEDSURFACE(#44,0.,0.,2.,2.,.T.,.T.);
            #51=IFCHALFSPACESOLID(@,.T.);
            """;

        string message = PropositionCheck.Tells("IfcHalfSpaceSolid.IP2", Records, kept: "#44", broken: "#50");

        Assert.Contains("#50", message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("IfcPolygonalBoundedHalfSpace.IP1", "#44,.T.,#32,#45", "#44,.T.,#32,#50", "#50")]
    [InlineData("IfcPolygonalBoundedHalfSpace.IP3", "#44,.T.,#32,#45", "#51,.T.,#32,#45", "#51")]
    [InlineData("IfcPolygonalBoundedHalfSpace.IP4", "#44,.T.,#32,#45", "#44,.T.,#52,#45", "#44")]
    public void A_bounded_half_space_has_a_plane_across_a_closed_prism(
        string code,
        string kept,
        string broken,
        string named
    )
    {
        const string Records = """
            #50=IFCPOLYLINE((#1,#2,#3));
            #51=IFCCYLINDRICALSURFACE(#32,1.);
            #52=IFCAXIS2PLACEMENT3D(#11,#21,#22);
            #53=IFCPOLYGONALBOUNDEDHALFSPACE(@);
            """;

        Assert.Contains(named, PropositionCheck.Tells(code, Records, kept, broken), StringComparison.Ordinal);
    }

    [Fact]
    public void A_boundary_has_lines_and_circular_arcs()
    {
        const string Records = """
            #50=IFCELLIPSE(#31,1.,2.);
            #51=IFCTRIMMEDCURVE(@,(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(1.)),.T.,.PARAMETER.);
            #52=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#51);
            #53=IFCCOMPOSITECURVE((#52),.F.);
            #54=IFCPOLYGONALBOUNDEDHALFSPACE(#44,.T.,#32,#53);
            """;

        string message = PropositionCheck.Tells(
            "IfcPolygonalBoundedHalfSpace.IP2",
            Records,
            kept: "#43",
            broken: "#50"
        );

        Assert.Contains("#52", message, StringComparison.Ordinal);
    }
}
