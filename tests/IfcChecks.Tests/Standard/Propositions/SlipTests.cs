namespace IfcCodegen.Checks.Tests.Standard.Propositions;

public class SlipTests
{
    [Fact]
    public void Contexts_have_one_origin()
    {
        const string Records = """
            #49=IFCGEOMETRICREPRESENTATIONCONTEXT($,$,3,1.E-5,#32,$);
            #50=IFCAXIS2PLACEMENT3D(@,$,$);
            #51=IFCGEOMETRICREPRESENTATIONCONTEXT($,$,3,1.E-5,#50,$);
            """;

        string message = PropositionCheck.Tells(
            "IfcRepresentationContextSameWCS.Location",
            Records,
            kept: "#11",
            broken: "#12"
        );

        Assert.Contains("(4, 0, 0)", message, StringComparison.Ordinal);
    }

    [Fact]
    public void Every_segment_is_on_the_surface()
    {
        const string Records = """
            #50=IFCPLANE(#32);
            #51=IFCPCURVE(#44,#45);
            #52=IFCPCURVE(@,#45);
            #53=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#51);
            #54=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#52);
            #55=IFCCOMPOSITECURVEONSURFACE((#53,#54),.F.);
            """;

        string message = PropositionCheck.Tells(
            "IfcCompositeCurveOnSurface.EverySegment",
            Records,
            kept: "#44",
            broken: "#50"
        );

        Assert.Contains("#54", message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_shape_does_not_have_three_owners()
    {
        const string Records = """
            #49=IFCGEOMETRICREPRESENTATIONCONTEXT($,$,3,1.E-5,#32,$);
            #50=IFCSHAPEREPRESENTATION(#49,$,$,(#45));
            #51=IFCSHAPEREPRESENTATION(#49,$,$,(#45));
            #52=IFCPRODUCTDEFINITIONSHAPE($,$,(#50));
            #53=IFCREPRESENTATIONMAP(#32,#50);
            #54=IFCSHAPEASPECT((@),$,$,.T.,#52);
            """;

        string message = PropositionCheck.Tells("IfcShapeModel.OneOwner", Records, kept: "#51", broken: "#50");

        Assert.Contains("#53", message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_axis_is_not_in_three_rows()
    {
        const string Records = """
            #50=IFCPOLYLINE((#1,#2));
            #51=IFCPOLYLINE((#1,#4));
            #60=IFCGRIDAXIS($,#50,.T.);
            #61=IFCGRIDAXIS($,#51,.T.);
            #70=IFCGRID('0000000000000000000070',$,$,$,$,$,$,(#60),@,$);
            """;

        string message = PropositionCheck.Tells("IfcGridAxis.OneRow", Records, kept: "(#61),$", broken: "(#60),(#60)");

        Assert.Contains("#60", message, StringComparison.Ordinal);
    }
}
