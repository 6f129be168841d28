namespace IfcCodegen.Checks.Tests.Standard.Propositions;

public class ProfilePropositionTests
{
    [Fact]
    public void An_outline_is_closed()
    {
        const string Records = """
            #50=IFCPOLYLINE((#1,#2,#3,@));
            #51=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#50);
            """;

        string message = PropositionCheck.Tells("IfcArbitraryClosedProfileDef.IP1", Records, kept: "#1", broken: "#4");

        Assert.Contains("(0, 4, 0)", message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_hole_is_closed()
    {
        const string Records = """
            #50=IFCPOLYLINE((#1,#2,#3,@));
            #51=IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,#45,(#50));
            """;

        string message = PropositionCheck.Tells(
            "IfcArbitraryProfileDefWithVoids.IP1",
            Records,
            kept: "#1",
            broken: "#4"
        );

        Assert.Contains("#50", message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("IfcArbitraryProfileDefWithVoids.IP2", "1.", "5.", "#51")]
    [InlineData("IfcArbitraryProfileDefWithVoids.IP2", "2.5", "5.", "#51")]
    [InlineData("IfcArbitraryProfileDefWithVoids.IP3", "1.99", "2.5", "meets")]
    public void A_hole_lies_inside_the_outline(string code, string kept, string broken, string named)
    {
        const string Records = """
            #50=IFCAXIS2PLACEMENT2D(#5,$);
            #51=IFCCIRCLE(#50,@);
            #52=IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,#45,(#51));
            """;

        Assert.Contains(named, PropositionCheck.Tells(code, Records, kept, broken), StringComparison.Ordinal);
    }

    [Fact]
    public void No_hole_lies_in_another()
    {
        const string Records = """
            #50=IFCAXIS2PLACEMENT2D(@,$);
            #51=IFCCIRCLE(#50,1.);
            #52=IFCCIRCLE(#31,20.);
            #53=IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,#52,(#51,#45));
            """;

        string message = PropositionCheck.Tells(
            "IfcArbitraryProfileDefWithVoids.IP4",
            Records,
            kept: "#6",
            broken: "#5"
        );

        Assert.Contains("encloses", message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_open_profile_is_open()
    {
        const string Records = """
            #50=IFCPOLYLINE((@));
            #51=IFCARBITRARYOPENPROFILEDEF(.CURVE.,$,#50);
            """;

        string message = PropositionCheck.Tells(
            "IfcArbitraryOpenProfileDef.IP1",
            Records,
            kept: "#1,#2,#3",
            broken: "#1,#2,#3,#1"
        );

        Assert.Contains("#50", message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("IfcCenterLineProfileDef.IP1", "#2,#3", "#2,#3,#1", "#50")]
    [InlineData("IfcCenterLineProfileDef.IP2", "#2,#3", "#3,#2,#4", "meets")]
    [InlineData("IfcCenterLineProfileDef.IP2", "#5,#3", "#3,#5", "meets")]
    public void A_centre_line_is_open_and_simple(string code, string kept, string broken, string named)
    {
        const string Records = """
            #50=IFCPOLYLINE((#1,@));
            #51=IFCCENTERLINEPROFILEDEF(.AREA.,$,#50,0.1);
            """;

        Assert.Contains(named, PropositionCheck.Tells(code, Records, kept, broken), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("IfcAnnotationFillArea.IP1", "#6", "#5", "encloses")]
    [InlineData("IfcAnnotationFillArea.IP1", "#6", "#3", "meets")]
    public void The_holes_of_a_fill_area_are_apart(string code, string kept, string broken, string named)
    {
        const string Records = """
            #50=IFCAXIS2PLACEMENT2D(@,$);
            #51=IFCCIRCLE(#50,1.);
            #52=IFCCIRCLE(#31,20.);
            #53=IFCANNOTATIONFILLAREA(#52,(#51,#45));
            """;

        Assert.Contains(named, PropositionCheck.Tells(code, Records, kept, broken), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("IfcAnnotationFillArea.IP2", "1.", "2.5", "meets")]
    [InlineData("IfcAnnotationFillArea.IP2", "1.", "5.", "encloses")]
    public void A_hole_keeps_within_a_fill_area(string code, string kept, string broken, string named)
    {
        const string Records = """
            #50=IFCAXIS2PLACEMENT2D(#5,$);
            #51=IFCCIRCLE(#50,@);
            #52=IFCANNOTATIONFILLAREA(#45,(#51));
            """;

        Assert.Contains(named, PropositionCheck.Tells(code, Records, kept, broken), StringComparison.Ordinal);
    }
}
