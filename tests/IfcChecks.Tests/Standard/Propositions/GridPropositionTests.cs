namespace IfcCodegen.Checks.Tests.Standard.Propositions;

public class GridPropositionTests
{
    [Theory]
    [InlineData("IfcGrid.IP1", "#50", "#51", "parallel")]
    [InlineData("IfcGrid.IP2", "#50", "#52", "cross near")]
    public void The_axes_of_two_rows_cross_once(string code, string kept, string broken, string named)
    {
        const string Records = """
            #50=IFCPOLYLINE((#1,#4));
            #51=IFCPOLYLINE((#4,#3));
            #52=IFCCIRCLE(#31,1.);
            #60=IFCGRIDAXIS($,#42,.T.);
            #61=IFCGRIDAXIS($,@,.T.);
            #70=IFCGRID('0000000000000000000070',$,$,$,$,$,$,(#60),(#61),$,$);
            """;

        Assert.Contains(named, PropositionCheck.Tells(code, Records, kept, broken), StringComparison.Ordinal);
    }

    [Fact]
    public void A_radial_grid_starts_its_spokes_at_the_centre()
    {
        const string Records = """
            #50=IFCPOLYLINE((@,#3));
            #51=IFCAXIS2PLACEMENT2D(#5,$);
            #52=IFCCIRCLE(#51,1.);
            #60=IFCGRIDAXIS($,#50,.T.);
            #61=IFCGRIDAXIS($,#52,.T.);
            #70=IFCGRID('0000000000000000000070',$,$,$,$,$,$,(#60),(#61),$,$);
            """;

        string message = PropositionCheck.Tells("IfcGrid.IP2", Records, kept: "#5", broken: "#1");

        Assert.Contains("#60", message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("IfcVirtualGridIntersection.IP1", "#61", "#64", "#71")]
    [InlineData("IfcVirtualGridIntersection.IP2", "#61", "#62", "#62")]
    public void An_intersection_joins_two_rows_of_one_grid(string code, string kept, string broken, string named)
    {
        const string Records = """
            #50=IFCPOLYLINE((#1,#2));
            #51=IFCPOLYLINE((#1,#4));
            #60=IFCGRIDAXIS($,#50,.T.);
            #61=IFCGRIDAXIS($,#51,.T.);
            #62=IFCGRIDAXIS($,#50,.T.);
            #63=IFCGRIDAXIS($,#50,.T.);
            #64=IFCGRIDAXIS($,#51,.T.);
            #70=IFCGRID('0000000000000000000070',$,$,$,$,$,$,(#60,#62),(#61),$,$);
            #71=IFCGRID('0000000000000000000071',$,$,$,$,$,$,(#63),(#64),$,$);
            #72=IFCVIRTUALGRIDINTERSECTION((#60,@),(0.,0.));
            """;

        Assert.Contains(named, PropositionCheck.Tells(code, Records, kept, broken), StringComparison.Ordinal);
    }
}
