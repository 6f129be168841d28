namespace IfcCodegen.Checks.Tests.Standard.Propositions;

public class SweepPropositionTests
{
    [Theory]
    [InlineData("IfcRevolvedAreaSolid.IP2", "#51,1.", "#50,1.", "across the axis")]
    [InlineData("IfcRevolvedAreaSolid.IP3", "#51,6.2832", "#51,7.", "401°")]
    public void A_revolution_keeps_clear_of_itself(string code, string kept, string broken, string named)
    {
        const string Records = """
            #50=IFCAXIS1PLACEMENT(#11,#22);
            #51=IFCAXIS1PLACEMENT(#12,#22);
            #52=IFCREVOLVEDAREASOLID(#46,#32,@);
            """;

        Assert.Contains(named, PropositionCheck.Tells(code, Records, kept, broken), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("IfcFixedReferenceSweptAreaSolid.IP2", "#16", "#13", "(4, 0, 0)")]
    [InlineData("IfcFixedReferenceSweptAreaSolid.IP3", "#16", "#13", "90°")]
    public void A_fixed_reference_steers_a_smooth_path(string code, string kept, string broken, string named)
    {
        const string Records = """
            #50=IFCPOLYLINE((#11,#12,@));
            #51=IFCFIXEDREFERENCESWEPTAREASOLID(#46,#32,#50,$,$,#22);
            """;

        Assert.Contains(named, PropositionCheck.Tells(code, Records, kept, broken), StringComparison.Ordinal);
    }

    [Fact]
    public void A_directrix_lies_on_its_surface()
    {
        const string Records = """
            #50=IFCPOLYLINE((#11,@));
            #51=IFCSURFACECURVESWEPTAREASOLID(#46,#32,#50,$,$,#44);
            """;

        string message = PropositionCheck.Tells(
            "IfcSurfaceCurveSweptAreaSolid.IP2",
            Records,
            kept: "#13",
            broken: "#15"
        );

        Assert.Contains("#44", message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("IfcSweptDiskSolid.IP2", "#43,0.9", "#43,1.1", "radius of 1.1")]
    [InlineData("IfcSweptDiskSolid.IP2", "#50,1.9", "#50,2.1", "4.2")]
    [InlineData("IfcSweptDiskSolid.IP2", "#53,2.1", "#50,2.1", "mitres")]
    [InlineData("IfcSweptDiskSolid.IP3", "#43,0.1", "#51,0.1", "meets")]
    public void A_disk_has_room_along_a_simple_path(string code, string kept, string broken, string named)
    {
        const string Records = """
            #50=IFCPOLYLINE((#11,#12,#13,#14));
            #51=IFCPOLYLINE((#11,#13,#12,#14));
            #52=IFCCARTESIANPOINT((8.,4.,0.));
            #53=IFCPOLYLINE((#11,#12,#13,#52));
            #54=IFCSWEPTDISKSOLID(@,$,$,$);
            """;

        Assert.Contains(named, PropositionCheck.Tells(code, Records, kept, broken), StringComparison.Ordinal);
    }

    [Fact]
    public void Fillets_fit_between_corners()
    {
        const string Records = """
            #50=IFCPOLYLINE((#11,#12,#13,#14));
            #51=IFCSWEPTDISKSOLIDPOLYGONAL(#50,0.1,$,$,$,@);
            """;

        string message = PropositionCheck.Tells("IfcSweptDiskSolidPolygonal.IP1", Records, kept: "2.", broken: "2.1");

        Assert.Contains("from (4, 0, 0)", message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("IfcSectionedSpine.IP1", "#15,#21,#22", "#11,#21,#22", "1 and 2")]
    [InlineData("IfcSectionedSpine.IP2", "#15,$,$", "#12,$,$", "1 and 2")]
    [InlineData("IfcSectionedSpine.IP3", "#15,$,$", "#12,$,$", "(4, 0, 0)")]
    public void The_sections_of_a_spine_stand_apart_at_its_joints(string code, string kept, string broken, string named)
    {
        const string Records = """
            #50=IFCPOLYLINE((#11,#15));
            #51=IFCCOMPOSITECURVESEGMENT(.DISCONTINUOUS.,.T.,#50);
            #52=IFCCOMPOSITECURVE((#51),.F.);
            #53=IFCAXIS2PLACEMENT3D(@);
            #54=IFCSECTIONEDSPINE(#52,(#46,#46),(#32,#53));
            """;

        Assert.Contains(named, PropositionCheck.Tells(code, Records, kept, broken), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("IfcSectionedSolidHorizontal.IP1", "3.", "1.", "1 and 2")]
    [InlineData("IfcSectionedSurface.IP1", "3.", "1.", "1 and 2")]
    public void Consecutive_sections_are_apart(string code, string kept, string broken, string named)
    {
        const string Records = """
            #50=IFCPOLYLINE((#11,#12));
            #51=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(1.),$,$,$,#50);
            #53=IFCAXIS2PLACEMENTLINEAR(#51,$,$);
            #54=IFCAXIS2PLACEMENTLINEAR(#52,$,$);
            #52=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(@),$,$,$,#50);
            #55=IFCPOLYLINE((#1,#2));
            #56=IFCARBITRARYOPENPROFILEDEF(.CURVE.,$,#55);
            #57=IFCSECTIONEDSOLIDHORIZONTAL(#50,(#46,#46),(#53,#54));
            #58=IFCSECTIONEDSURFACE(#50,(#53,#54),(#56,#56));
            """;

        Assert.Contains(
            named,
            PropositionCheck.Tells(code, Records, kept, broken, "IFC4X3_ADD2"),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("IfcSectionedSolidHorizontal.IP5", "#12", "#13,#12,#14", "meets")]
    [InlineData("IfcSectionedSurface.IP4", "#12", "#13,#12,#14", "meets")]
    public void The_directrix_of_sections_is_simple(string code, string kept, string broken, string named)
    {
        const string Records = """
            #50=IFCPOLYLINE((#11,@));
            #51=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(1.),$,$,$,#50);
            #53=IFCAXIS2PLACEMENTLINEAR(#51,$,$);
            #54=IFCAXIS2PLACEMENTLINEAR(#52,$,$);
            #52=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(3.),$,$,$,#50);
            #55=IFCPOLYLINE((#1,#2));
            #56=IFCARBITRARYOPENPROFILEDEF(.CURVE.,$,#55);
            #57=IFCSECTIONEDSOLIDHORIZONTAL(#50,(#46,#46),(#53,#54));
            #58=IFCSECTIONEDSURFACE(#50,(#53,#54),(#56,#56));
            """;

        Assert.Contains(
            named,
            PropositionCheck.Tells(code, Records, kept, broken, "IFC4X3_ADD2"),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Drawn_sections_have_as_many_edges()
    {
        const string Records = """
            #50=IFCPOLYLINE((#11,#12));
            #51=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(1.),$,$,$,#50);
            #53=IFCAXIS2PLACEMENTLINEAR(#51,$,$);
            #54=IFCAXIS2PLACEMENTLINEAR(#52,$,$);
            #52=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(3.),$,$,$,#50);
            #55=IFCPOLYLINE((#1,#2,@,#1));
            #56=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#45);
            #57=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#55);
            #58=IFCSECTIONEDSOLIDHORIZONTAL(#50,(#56,#57),(#53,#54));
            """;

        string message = PropositionCheck.Tells(
            "IfcSectionedSolidHorizontal.IP2",
            Records,
            kept: "#6,#4",
            broken: "#4",
            "IFC4X3_ADD2"
        );

        Assert.Contains("4 and 3", message, StringComparison.Ordinal);
    }
}
