namespace IfcCodegen.Tests;

public class RuleTests
{
    private const string Frame =
        "#1=IFCCARTESIANPOINT((0.,0.,0.));#2=IFCAXIS2PLACEMENT3D(#1,$,$);"
        + "#3=IFCCARTESIANPOINT((0.,0.));#4=IFCAXIS2PLACEMENT2D(#3,$);";
    private const string Extrusion =
        Frame + "#5=IFCRECTANGLEPROFILEDEF(.AREA.,$,#4,1.,2.);#7=IFCEXTRUDEDAREASOLID(#5,#2,#6,3.);";

    [Theory]
    [InlineData("IFC2X3", Extrusion + "#6=IFCDIRECTION((1.,0.,0.));", "IfcExtrudedAreaSolid.WR31")]
    [InlineData("IFC2X3", Extrusion + "#6=IFCDIRECTION((1.,0.,1.));", "")]
    [InlineData("IFC2X3", Extrusion + "#6=IFCDIRECTION((0.,0.,0.));", "")]
    [InlineData(
        "IFC4X3_ADD2",
        Extrusion + "#6=IFCDIRECTION((0.,1.,0.));",
        "IfcExtrudedAreaSolid.ValidExtrusionDirection"
    )]
    [InlineData("IFC4", Extrusion + "#6=IFCDIRECTION(('x',0.,0.));", "IfcDirection.DirectionRatios")]
    [InlineData(
        "IFC4",
        "#1=IFCCOLOURRGB($,1.,0.,0.);#2=IFCCOLOURRGB($,0.,1.,0.);#3=IFCFILLAREASTYLE($,(#1,#2),$);",
        "IfcFillAreaStyle.MaxOneColour, IfcFillAreaStyle.ConsistentHatchStyleDef"
    )]
    [InlineData("IFC4", "#1=IFCBLOBTEXTURE(.T.,.T.,$,$,$,'PNG',\"089504E47\");", "")]
    [InlineData(
        "IFC4",
        "#1=IFCBLOBTEXTURE(.T.,.T.,$,$,$,'png',\"089504E4\");",
        "IfcBlobTexture.SupportedRasterFormat, IfcBlobTexture.RasterCodeByteStream"
    )]
    [InlineData(
        "IFC4",
        "#1=IFCPROJECT('0000000000000000000001',$,'a',$,$,$,$,$,$);"
            + "#2=IFCPROJECT('0000000000000000000001',$,'b',$,$,$,$,$,$);",
        "IfcRoot.UR1, IfcSingleProjectInstance.WR1"
    )]
    [InlineData("IFC2X3", "#1=IFCSIUNIT(*,.ELECTRICCAPACITANCEUNIT.,$,.FARAD.);", "")]
    [InlineData("IFC2X3", "#1=IFCSIUNIT(*,.ELECTRICCAPACITANCEUNIT.,$,.OHM.);", "IfcNamedUnit.WR1")]
    public void The_rules_of_a_release_find_what_they_state(string release, string records, string errors) =>
        Assert.Equal(errors, Releases.Open(release, records).Errors());

    [Theory]
    [InlineData("IFCTRANSFORMERTYPE", ".CURRENT.", "")]
    [InlineData("IFCPUMPTYPE", ".CIRCULATOR.", "IfcTransformer.CorrectTypeAssigned")]
    public void A_transformer_may_have_its_own_type_and_no_other(string type, string kind, string errors)
    {
        using StepModel model = Releases.Open(
            "IFC4",
            $"""
            #1=IFCTRANSFORMER('0000000000000000000001',$,$,$,$,$,$,$,$);
            #2={type}('0000000000000000000002',$,'T',$,$,$,$,$,$,{kind});
            #3=IFCRELDEFINESBYTYPE('0000000000000000000003',$,$,$,(#1),#2);
            """
        );

        Assert.Equal(errors, model.Errors());
    }

    [Fact]
    public void A_finding_names_the_wall_behind_a_bad_direction()
    {
        using StepModel model = Releases.Open(
            "IFC4",
            """
            #1=IFCCARTESIANPOINT((0.,0.,0.));
            #2=IFCDIRECTION((0.,0.,0.));
            #3=IFCAXIS2PLACEMENT3D(#1,#2,#5);
            #4=IFCLOCALPLACEMENT($,#3);
            #5=IFCDIRECTION((1.,0.,0.));
            #6=IFCWALL('0000000000000000000006',$,'North',$,$,#4,$,$,$);
            """
        );

        Finding finding = Assert.Single(model.Validate().Findings, finding => finding.InstanceId == 2);

        Assert.Equal(("IfcDirection.MagnitudeGreaterZero", 9L), (finding.Rule, finding.Line));
        Assert.Contains("DirectionRatios = (0.,0.,0.)", finding.Message, StringComparison.Ordinal);
        Assert.Equal(new FindingOwner(6, "IfcWall", "0000000000000000000006", "North"), finding.Owner);
    }

    [Theory]
    [InlineData("IFC2X3_TC1", "IFC2X3")]
    [InlineData("ifc4x1", "IFC4")]
    [InlineData("IFC4X3", "IFC4X3_ADD2")]
    [InlineData("IFC4X4", "IFC4X3_ADD2")]
    public void Another_name_reads_as_the_nearest_release_with_a_warning(string named, string expected)
    {
        using StepModel model = StepModel.Open(StepText.Bytes(named, ""), Releases.All());

        Assert.Equal((expected, Severity.Warning), (model.Schema.Name, Assert.Single(model.OpeningFindings).Severity));
    }

    [Fact]
    public void The_core_alone_finds_what_it_can_and_never_calls_a_file_valid()
    {
        using StepModel sound = Releases.Open(
            "IFC4",
            "#1=IFCTASK('0000000000000000000001',$,$,$,$,$,$,$,$,.F.,$,$,$);",
            withCoreAlone: true
        );
        using StepModel flat = Releases.Open("IFC2X3", Extrusion + "#6=IFCDIRECTION((1.,0.,0.));", withCoreAlone: true);

        Assert.Equal((0, false), (sound.Validate().ErrorCount, sound.Validate().IsComplete));
        Assert.Equal("IfcExtrudedAreaSolid.WR31", flat.Errors());
    }

    [Fact]
    public void Every_rule_is_evaluated_on_the_corpus()
    {
        string[] files = Releases.CorpusFiles();
        StepSchema[] releases = Releases.All();

        Assert.NotEmpty(files);
        Assert.All(files, file =>
            Assert.DoesNotContain(StepModel.Open(file, releases).Validate().Findings, IsUnfinishedRule)
        );
    }

    /// <summary>A file of a draft release is incomplete for lack of its schema, though every rule has run.</summary>
    private static bool IsUnfinishedRule(Finding finding) =>
        finding is { Kind: FindingKind.Unevaluated, Rule: not "Schema.OtherRelease" };
}
