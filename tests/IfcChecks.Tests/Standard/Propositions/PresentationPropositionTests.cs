namespace IfcCodegen.Checks.Tests.Standard.Propositions;

public class PresentationPropositionTests
{
    [Fact]
    public void A_mapped_item_is_no_part_of_its_source()
    {
        const string Records = """
            #49=IFCGEOMETRICREPRESENTATIONCONTEXT($,$,3,1.E-5,#32,$);
            #50=IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,#11,$,$);
            #51=IFCMAPPEDITEM(#61,#50);
            #52=IFCMAPPEDITEM(#63,#50);
            #60=IFCSHAPEREPRESENTATION(#49,$,$,(#52));
            #61=IFCREPRESENTATIONMAP(#32,#60);
            #62=IFCSHAPEREPRESENTATION(#49,$,$,(@));
            #63=IFCREPRESENTATIONMAP(#32,#62);
            """;

        string message = PropositionCheck.Tells("IfcMappedItem.IP1", Records, kept: "#45", broken: "#51");

        Assert.Contains("#60", message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("IfcMappedItem.IP2", "#31,#60", "#32,#60", "#32")]
    [InlineData("IfcMappedItem.IP2", "#31,#60", "#31,#61", "#44")]
    public void A_mapping_keeps_its_dimensions(string code, string kept, string broken, string named)
    {
        const string Records = """
            #49=IFCGEOMETRICREPRESENTATIONCONTEXT($,$,3,1.E-5,#32,$);
            #50=IFCCARTESIANTRANSFORMATIONOPERATOR2D($,$,#1,$);
            #60=IFCSHAPEREPRESENTATION(#49,$,$,(#45));
            #61=IFCSHAPEREPRESENTATION(#49,$,$,(#44));
            #62=IFCREPRESENTATIONMAP(@);
            #63=IFCMAPPEDITEM(#62,#50);
            """;

        Assert.Contains(named, PropositionCheck.Tells(code, Records, kept, broken), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("(#53),$,.T.,.F.,.F.,(#51)")]
    [InlineData("(#44),$,.T.,.F.,.F.,(#55)")]
    public void A_colour_by_layer_needs_a_layer_with_a_colour(string broken)
    {
        const string Records = """
            #49=IFCGEOMETRICREPRESENTATIONCONTEXT($,$,3,1.E-5,#32,$);
            #50=IFCDRAUGHTINGPREDEFINEDCOLOUR('by layer');
            #51=IFCCURVESTYLE($,$,$,#50,$);
            #52=IFCSTYLEDITEM(#45,(#51),$);
            #53=IFCSHAPEREPRESENTATION(#49,$,$,(#45));
            #54=IFCDRAUGHTINGPREDEFINEDCOLOUR('red');
            #55=IFCCURVESTYLE($,$,$,#54,$);
            #56=IFCPRESENTATIONLAYERWITHSTYLE('Lines',$,@);
            """;
        const string Kept = "(#53),$,.T.,.F.,.F.,(#55)";

        string message = PropositionCheck.Tells("IfcDraughtingPreDefinedColour.IP1", Records, Kept, broken);

        Assert.Contains("#45", message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_shape_has_one_set_of_textures()
    {
        const string Records = """
            #50=IFCIMAGETEXTURE(.T.,.T.,$,$,$,'a.png');
            #51=IFCSURFACESTYLEWITHTEXTURES((#50));
            #52=IFCSURFACESTYLE($,.BOTH.,(#51));
            #53=IFCSURFACESTYLEWITHTEXTURES((#50));
            #54=IFCSURFACESTYLE($,.BOTH.,(#53));
            #55=IFCSTYLEDITEM(#44,(@),$);
            """;

        string message = PropositionCheck.Tells(
            "IfcSurfaceStyleWithTextures.IP1",
            Records,
            kept: "#52",
            broken: "#52,#54"
        );

        Assert.Contains("#53", message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_textured_face_is_in_the_styled_shape()
    {
        const string Records = """
            #50=IFCIMAGETEXTURE(.T.,.T.,$,$,$,'a.png');
            #51=IFCSURFACESTYLEWITHTEXTURES((#50));
            #52=IFCSURFACESTYLE($,.BOTH.,(#51));
            #53=IFCPOLYLOOP((#11,#12,#13));
            #54=IFCFACEBOUND(#53,.T.);
            #55=IFCFACE((#54));
            #56=IFCOPENSHELL((#55));
            #57=IFCSHELLBASEDSURFACEMODEL((#56));
            #58=IFCSTYLEDITEM(@,(#52),$);
            #59=IFCTEXTUREVERTEX((0.,0.));
            #60=IFCTEXTUREMAP((#50),(#59,#59,#59),#55);
            """;

        string message = PropositionCheck.Tells("IfcTextureMap.IP1", Records, kept: "#57", broken: "#44");

        Assert.Contains("#55", message, StringComparison.Ordinal);
    }
}
