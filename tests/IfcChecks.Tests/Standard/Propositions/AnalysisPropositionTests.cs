namespace IfcCodegen.Checks.Tests.Standard.Propositions;

public class AnalysisPropositionTests
{
    [Theory]
    [InlineData(
        "IfcStructuralCurveAction.IP1",
        "#50,.LOCAL_COORDS.,$,$,.CONST.",
        "#52,.LOCAL_COORDS.,$,$,.CONST.",
        "#52"
    )]
    [InlineData(
        "IfcStructuralCurveAction.IP2",
        "#52,.LOCAL_COORDS.,$,$,.LINEAR.",
        "#53,.LOCAL_COORDS.,$,$,.LINEAR.",
        "#53"
    )]
    [InlineData(
        "IfcStructuralCurveAction.IP3",
        "#53,.LOCAL_COORDS.,$,$,.POLYGONAL.",
        "#52,.LOCAL_COORDS.,$,$,.POLYGONAL.",
        "#52"
    )]
    [InlineData(
        "IfcStructuralCurveAction.IP4",
        "#52,.LOCAL_COORDS.,$,$,.DISCRETE.",
        "#50,.LOCAL_COORDS.,$,$,.DISCRETE.",
        "#50"
    )]
    [InlineData(
        "IfcStructuralCurveAction.IP5",
        "#52,.LOCAL_COORDS.,$,$,.LINEAR.",
        "#54,.LOCAL_COORDS.,$,$,.LINEAR.",
        "#54"
    )]
    [InlineData(
        "IfcStructuralCurveAction.IP6",
        "#55,.LOCAL_COORDS.,$,$,.DISCRETE.",
        "#55,.LOCAL_COORDS.,$,$,.LINEAR.",
        "#55"
    )]
    public void The_load_of_a_curve_action_fits_its_distribution(string code, string kept, string broken, string named)
    {
        const string Records = """
            #50=IFCSTRUCTURALLOADLINEARFORCE($,1.,$,$,$,$,$);
            #51=IFCSTRUCTURALLOADSINGLEFORCE($,1.,$,$,$,$,$);
            #52=IFCSTRUCTURALLOADCONFIGURATION($,(#50,#50),((0.),(1.)));
            #53=IFCSTRUCTURALLOADCONFIGURATION($,(#50,#50,#50),((0.),(1.),(2.)));
            #54=IFCSTRUCTURALLOADCONFIGURATION($,(#50,#50),((1.),(0.)));
            #55=IFCSTRUCTURALLOADCONFIGURATION($,(#51,#51),((0.),(1.)));
            #56=IFCSTRUCTURALLOADCONFIGURATION($,(#50,#50),$);
            #70=IFCSTRUCTURALCURVEACTION('0000000000000000000070',$,$,$,$,$,$,@);
            """;

        Assert.Contains(named, PropositionCheck.Tells(code, Records, kept, broken), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("IfcStructuralCurveReaction.IP1", "#50,.LOCAL_COORDS.,.CONST.", "#52,.LOCAL_COORDS.,.CONST.", "#52")]
    [InlineData("IfcStructuralCurveReaction.IP2", "#52,.LOCAL_COORDS.,.LINEAR.", "#53,.LOCAL_COORDS.,.LINEAR.", "#53")]
    [InlineData(
        "IfcStructuralCurveReaction.IP3",
        "#53,.LOCAL_COORDS.,.POLYGONAL.",
        "#52,.LOCAL_COORDS.,.POLYGONAL.",
        "#52"
    )]
    [InlineData(
        "IfcStructuralCurveReaction.IP4",
        "#52,.LOCAL_COORDS.,.DISCRETE.",
        "#50,.LOCAL_COORDS.,.DISCRETE.",
        "#50"
    )]
    [InlineData("IfcStructuralCurveReaction.IP5", "#52,.LOCAL_COORDS.,.LINEAR.", "#54,.LOCAL_COORDS.,.LINEAR.", "#54")]
    [InlineData(
        "IfcStructuralCurveReaction.IP6",
        "#56,.LOCAL_COORDS.,.EQUIDISTANT.",
        "#52,.LOCAL_COORDS.,.EQUIDISTANT.",
        "#52"
    )]
    public void The_load_of_a_curve_reaction_fits_its_distribution(
        string code,
        string kept,
        string broken,
        string named
    )
    {
        const string Records = """
            #50=IFCSTRUCTURALLOADLINEARFORCE($,1.,$,$,$,$,$);
            #51=IFCSTRUCTURALLOADSINGLEFORCE($,1.,$,$,$,$,$);
            #52=IFCSTRUCTURALLOADCONFIGURATION($,(#50,#50),((0.),(1.)));
            #53=IFCSTRUCTURALLOADCONFIGURATION($,(#50,#50,#50),((0.),(1.),(2.)));
            #54=IFCSTRUCTURALLOADCONFIGURATION($,(#50,#50),((1.),(0.)));
            #55=IFCSTRUCTURALLOADCONFIGURATION($,(#51,#51),((0.),(1.)));
            #56=IFCSTRUCTURALLOADCONFIGURATION($,(#50,#50),$);
            #70=IFCSTRUCTURALCURVEREACTION('0000000000000000000070',$,$,$,$,$,$,@);
            """;

        Assert.Contains(named, PropositionCheck.Tells(code, Records, kept, broken), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(
        "IfcStructuralSurfaceAction.IP1",
        "#50,.LOCAL_COORDS.,$,$,.CONST.",
        "#52,.LOCAL_COORDS.,$,$,.CONST.",
        "#52"
    )]
    [InlineData(
        "IfcStructuralSurfaceAction.IP2",
        "#53,.LOCAL_COORDS.,$,$,.BILINEAR.",
        "#52,.LOCAL_COORDS.,$,$,.BILINEAR.",
        "#52"
    )]
    [InlineData(
        "IfcStructuralSurfaceAction.IP3",
        "#52,.LOCAL_COORDS.,$,$,.DISCRETE.",
        "#56,.LOCAL_COORDS.,$,$,.DISCRETE.",
        "#56"
    )]
    [InlineData(
        "IfcStructuralSurfaceAction.IP4",
        "#55,.LOCAL_COORDS.,$,$,.DISCRETE.",
        "#51,.LOCAL_COORDS.,$,$,.CONST.",
        "#51"
    )]
    public void The_load_of_a_surface_action_fits_its_distribution(
        string code,
        string kept,
        string broken,
        string named
    )
    {
        const string Records = """
            #50=IFCSTRUCTURALLOADLINEARFORCE($,1.,$,$,$,$,$);
            #51=IFCSTRUCTURALLOADSINGLEFORCE($,1.,$,$,$,$,$);
            #52=IFCSTRUCTURALLOADCONFIGURATION($,(#50,#50),((0.,0.),(1.,0.)));
            #53=IFCSTRUCTURALLOADCONFIGURATION($,(#50,#50,#50),((0.,0.),(1.,0.),(0.,1.)));
            #55=IFCSTRUCTURALLOADCONFIGURATION($,(#51,#51),((0.,0.),(1.,0.)));
            #56=IFCSTRUCTURALLOADCONFIGURATION($,(#50,#50),$);
            #70=IFCSTRUCTURALSURFACEACTION('0000000000000000000070',$,$,$,$,$,$,@);
            """;

        Assert.Contains(named, PropositionCheck.Tells(code, Records, kept, broken), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("IfcStructuralSurfaceReaction.IP1", "#50,.LOCAL_COORDS.,.CONST.", "#52,.LOCAL_COORDS.,.CONST.", "#52")]
    [InlineData(
        "IfcStructuralSurfaceReaction.IP2",
        "#53,.LOCAL_COORDS.,.BILINEAR.",
        "#52,.LOCAL_COORDS.,.BILINEAR.",
        "#52"
    )]
    [InlineData(
        "IfcStructuralSurfaceReaction.IP3",
        "#52,.LOCAL_COORDS.,.DISCRETE.",
        "#56,.LOCAL_COORDS.,.DISCRETE.",
        "#56"
    )]
    public void The_load_of_a_surface_reaction_fits_its_distribution(
        string code,
        string kept,
        string broken,
        string named
    )
    {
        const string Records = """
            #50=IFCSTRUCTURALLOADLINEARFORCE($,1.,$,$,$,$,$);
            #51=IFCSTRUCTURALLOADSINGLEFORCE($,1.,$,$,$,$,$);
            #52=IFCSTRUCTURALLOADCONFIGURATION($,(#50,#50),((0.,0.),(1.,0.)));
            #53=IFCSTRUCTURALLOADCONFIGURATION($,(#50,#50,#50),((0.,0.),(1.,0.),(0.,1.)));
            #55=IFCSTRUCTURALLOADCONFIGURATION($,(#51,#51),((0.,0.),(1.,0.)));
            #56=IFCSTRUCTURALLOADCONFIGURATION($,(#50,#50),$);
            #70=IFCSTRUCTURALSURFACEREACTION('0000000000000000000070',$,$,$,$,$,$,@);
            """;

        Assert.Contains(named, PropositionCheck.Tells(code, Records, kept, broken), StringComparison.Ordinal);
    }

    [Fact]
    public void Samples_are_of_one_kind()
    {
        const string Records = """
            #50=IFCSTRUCTURALLOADLINEARFORCE($,1.,$,$,$,$,$);
            #51=IFCSTRUCTURALLOADSINGLEFORCE($,1.,$,$,$,$,$);
            #52=IFCSTRUCTURALLOADCONFIGURATION($,(#50,@),$);
            """;

        string message = PropositionCheck.Tells(
            "IfcStructuralLoadConfiguration.IP1",
            Records,
            kept: "#50",
            broken: "#51"
        );

        Assert.Contains("#51", message, StringComparison.Ordinal);
    }

    [Fact]
    public void Samples_lie_on_the_member_that_they_load()
    {
        const string Records = """
            #50=IFCSTRUCTURALLOADLINEARFORCE($,1.,$,$,$,$,$);
            #51=IFCSTRUCTURALLOADSINGLEFORCE($,1.,$,$,$,$,$);
            #52=IFCSTRUCTURALLOADCONFIGURATION($,(#50,#50),((0.),(@)));
            #65=IFCVERTEXPOINT(#11);
            #66=IFCVERTEXPOINT(#12);
            #67=IFCEDGE(#65,#66);
            #49=IFCGEOMETRICREPRESENTATIONCONTEXT($,$,3,1.E-5,#32,$);
            #68=IFCTOPOLOGYREPRESENTATION(#49,$,$,(#67));
            #69=IFCPRODUCTDEFINITIONSHAPE($,$,(#68));
            #70=IFCSTRUCTURALCURVEMEMBER('0000000000000000000070',$,$,$,$,$,#69,.CABLE.,#23);
            #71=IFCSTRUCTURALCURVEACTION('0000000000000000000071',$,$,$,$,$,$,#52,.LOCAL_COORDS.,$,$,.LINEAR.);
            #72=IFCRELCONNECTSSTRUCTURALACTIVITY('0000000000000000000072',$,$,$,#70,#71);
            """;

        string message = PropositionCheck.Tells(
            "IfcStructuralLoadConfiguration.IP2",
            Records,
            kept: "4.",
            broken: "5."
        );

        Assert.Contains("at 5", message, StringComparison.Ordinal);
    }

    [Fact]
    public void Samples_lie_on_their_face()
    {
        const string Records = """
            #50=IFCSTRUCTURALLOADLINEARFORCE($,1.,$,$,$,$,$);
            #51=IFCSTRUCTURALLOADSINGLEFORCE($,1.,$,$,$,$,$);
            #52=IFCSTRUCTURALLOADCONFIGURATION($,(#50,#50),((4.,0.),(@)));
            #65=IFCPOLYLOOP((#11,#12,#13));
            #66=IFCFACEBOUND(#65,.T.);
            #67=IFCFACESURFACE((#66),#44,.T.);
            #49=IFCGEOMETRICREPRESENTATIONCONTEXT($,$,3,1.E-5,#32,$);
            #68=IFCTOPOLOGYREPRESENTATION(#49,$,$,(#67));
            #69=IFCPRODUCTDEFINITIONSHAPE($,$,(#68));
            #70=IFCSTRUCTURALSURFACEREACTION('0000000000000000000070',$,$,$,$,$,#69,#52,.LOCAL_COORDS.,.DISCRETE.);
            """;

        string message = PropositionCheck.Tells(
            "IfcStructuralLoadConfiguration.IP3",
            Records,
            kept: "3.,1.",
            broken: "1.,3."
        );

        Assert.Contains("(1, 3)", message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("IfcStructuralSurfaceReaction.IP4", "(#50),((2.,0.))", "(#50),((2.,1.))", "0 contours")]
    [InlineData("IfcStructuralSurfaceReaction.IP4", "(#50),((2.,0.))", "(#50),$", "#52")]
    public void Each_contour_has_its_sample(string code, string kept, string broken, string named)
    {
        const string Records = """
            #50=IFCSTRUCTURALLOADLINEARFORCE($,1.,$,$,$,$,$);
            #51=IFCSTRUCTURALLOADSINGLEFORCE($,1.,$,$,$,$,$);
            #52=IFCSTRUCTURALLOADCONFIGURATION($,@);
            #67=IFCPCURVE(#44,#45);
            #49=IFCGEOMETRICREPRESENTATIONCONTEXT($,$,3,1.E-5,#32,$);
            #68=IFCTOPOLOGYREPRESENTATION(#49,$,$,(#67));
            #69=IFCPRODUCTDEFINITIONSHAPE($,$,(#68));
            #70=IFCSTRUCTURALSURFACEREACTION('0000000000000000000070',$,$,$,$,$,#69,#52,.LOCAL_COORDS.,.ISOCONTOUR.);
            """;

        Assert.Contains(named, PropositionCheck.Tells(code, Records, kept, broken), StringComparison.Ordinal);
    }

    [Fact]
    public void The_axis_of_a_member_lies_across_it()
    {
        const string Records = """
            #65=IFCVERTEXPOINT(#11);
            #66=IFCVERTEXPOINT(#12);
            #67=IFCEDGE(#65,#66);
            #49=IFCGEOMETRICREPRESENTATIONCONTEXT($,$,3,1.E-5,#32,$);
            #68=IFCTOPOLOGYREPRESENTATION(#49,$,$,(#67));
            #69=IFCPRODUCTDEFINITIONSHAPE($,$,(#68));
            #70=IFCSTRUCTURALCURVEMEMBER('0000000000000000000070',$,$,$,$,$,#69,.CABLE.,@);
            """;

        string message = PropositionCheck.Tells("IfcStructuralCurveMember.IP1", Records, kept: "#23", broken: "#21");

        Assert.Contains("#70", message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_model_has_a_shared_placement()
    {
        const string Records = """
            #50=IFCLOCALPLACEMENT($,#32);
            #51=IFCLOCALPLACEMENT($,#32);
            #52=IFCSTRUCTURALPOINTCONNECTION('0000000000000000000052',$,$,$,$,#50,$,$,$);
            #53=IFCSTRUCTURALPOINTCONNECTION('0000000000000000000053',$,$,$,$,#50,$,$,$);
            #54=IFCSTRUCTURALANALYSISMODEL('0000000000000000000054',$,$,$,$,.LOADING_3D.,$,$,$,@);
            #55=IFCRELASSIGNSTOGROUP('0000000000000000000055',$,$,$,(#52,#53),$,#54);
            """;

        string message = PropositionCheck.Tells("IfcStructuralAnalysisModel.IP1", Records, kept: "#50", broken: "$");

        Assert.Contains("#54", message, StringComparison.Ordinal);
    }

    [Fact]
    public void Items_use_the_shared_placement()
    {
        const string Records = """
            #50=IFCLOCALPLACEMENT($,#32);
            #51=IFCLOCALPLACEMENT($,#32);
            #52=IFCSTRUCTURALPOINTCONNECTION('0000000000000000000052',$,$,$,$,#50,$,$,$);
            #53=IFCSTRUCTURALPOINTCONNECTION('0000000000000000000053',$,$,$,$,@,$,$,$);
            #54=IFCSTRUCTURALANALYSISMODEL('0000000000000000000054',$,$,$,$,.LOADING_3D.,$,$,$,#50);
            #55=IFCRELASSIGNSTOGROUP('0000000000000000000055',$,$,$,(#52,#53),$,#54);
            """;

        string message = PropositionCheck.Tells("IfcStructuralAnalysisModel.IP2", Records, kept: "#50", broken: "#51");

        Assert.Contains("#53", message, StringComparison.Ordinal);
    }

    [Fact]
    public void Items_have_one_placement_even_if_the_model_names_none()
    {
        const string Records = """
            #50=IFCLOCALPLACEMENT($,#32);
            #51=IFCLOCALPLACEMENT($,#32);
            #52=IFCSTRUCTURALPOINTCONNECTION('0000000000000000000052',$,$,$,$,#50,$,$,$);
            #53=IFCSTRUCTURALPOINTCONNECTION('0000000000000000000053',$,$,$,$,@,$,$,$);
            #54=IFCSTRUCTURALANALYSISMODEL('0000000000000000000054',$,$,$,$,.LOADING_3D.,$,$,$,$);
            #55=IFCRELASSIGNSTOGROUP('0000000000000000000055',$,$,$,(#52,#53),$,#54);
            """;

        string message = PropositionCheck.Tells("IfcStructuralItem.IP1", Records, kept: "#50", broken: "#51");

        Assert.Contains("#53", message, StringComparison.Ordinal);
    }

    [Fact]
    public void Without_the_schema_of_the_release_a_load_is_unevaluated()
    {
        const string Records = "#1=IFCSTRUCTURALLOADCONFIGURATION($,(#1),$);";
        using StepModel model = Releases.Open("IFC4", Records, withCoreAlone: true);

        ValidationReport report = model.ValidateStandard();

        Finding finding = Assert.Single(report.Findings, finding =>
            finding.Rule == "IfcStructuralLoadConfiguration.IP1"
        );
        Assert.Equal(FindingKind.Unevaluated, finding.Kind);
    }
}
