namespace IfcCodegen.Checks.Tests.Standard;

public class AlignmentRulesTests
{
    private const string Release = "IFC4X3_ADD2";

    // A level road that runs 100 m along x, with a referent 40 m along it and 2 m to its left.
    private const string Road = """
        #1=IFCPROJECT('0000000000000000000001',$,'P',$,$,$,$,(#4),$);
        #2=IFCCARTESIANPOINT((0.,0.,0.));
        #3=IFCAXIS2PLACEMENT3D(#2,$,$);
        #4=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-4,#3,$);
        #5=IFCLOCALPLACEMENT($,#3);
        #6=IFCRELAGGREGATES('0000000000000000000006',$,$,$,#1,(#10));
        #10=IFCALIGNMENT('0000000000000000000010',$,$,$,$,#5,#11,$);
        #11=IFCPRODUCTDEFINITIONSHAPE($,$,(#12,#13));
        #12=IFCSHAPEREPRESENTATION(#4,'FootPrint','Curve2D',(#50));
        #13=IFCSHAPEREPRESENTATION(#4,'Axis','Curve3D',(#60));
        #14=IFCRELNESTS('0000000000000000000014',$,$,$,#10,(#70));
        #15=IFCRELNESTS('0000000000000000000015',$,$,$,#10,(#20,#30));
        #20=IFCALIGNMENTHORIZONTAL('0000000000000000000020',$,$,$,$,$,#26);
        #21=IFCRELNESTS('0000000000000000000021',$,$,$,#20,(#22,#24));
        #22=IFCALIGNMENTSEGMENT('0000000000000000000022',$,$,$,$,$,#28,#23);
        #23=IFCALIGNMENTHORIZONTALSEGMENT($,$,#40,0.,0.,0.,100.,$,.LINE.);
        #24=IFCALIGNMENTSEGMENT('0000000000000000000024',$,$,$,$,$,$,#25);
        #25=IFCALIGNMENTHORIZONTALSEGMENT($,$,#45,0.,0.,0.,0.,$,.LINE.);
        #26=IFCPRODUCTDEFINITIONSHAPE($,$,(#27));
        #27=IFCSHAPEREPRESENTATION(#4,'Axis','Curve2D',(#50));
        #28=IFCPRODUCTDEFINITIONSHAPE($,$,(#29));
        #29=IFCSHAPEREPRESENTATION(#4,'Axis','Segment',(#51));
        #30=IFCALIGNMENTVERTICAL('0000000000000000000030',$,$,$,$,$,#36);
        #31=IFCRELNESTS('0000000000000000000031',$,$,$,#30,(#32,#34));
        #32=IFCALIGNMENTSEGMENT('0000000000000000000032',$,$,$,$,$,$,#33);
        #33=IFCALIGNMENTVERTICALSEGMENT($,$,0.,100.,0.,0.,0.,$,.CONSTANTGRADIENT.);
        #34=IFCALIGNMENTSEGMENT('0000000000000000000034',$,$,$,$,$,$,#35);
        #35=IFCALIGNMENTVERTICALSEGMENT($,$,100.,0.,0.,0.,0.,$,.CONSTANTGRADIENT.);
        #36=IFCPRODUCTDEFINITIONSHAPE($,$,(#37));
        #37=IFCSHAPEREPRESENTATION(#4,'Axis','Curve3D',(#60));
        #40=IFCCARTESIANPOINT((0.,0.));
        #41=IFCDIRECTION((1.,0.));
        #42=IFCVECTOR(#41,1.);
        #43=IFCLINE(#40,#42);
        #44=IFCAXIS2PLACEMENT2D(#40,#47);
        #45=IFCCARTESIANPOINT((100.,0.));
        #46=IFCAXIS2PLACEMENT2D(#45,#48);
        #47=IFCDIRECTION((1.,0.));
        #48=IFCDIRECTION((1.,0.));
        #49=IFCPOLYLINE((#40,#45));
        #50=IFCCOMPOSITECURVE((#51,#52),.F.);
        #51=IFCCURVESEGMENT(.CONTSAMEGRADIENT.,#44,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(100.),#43);
        #52=IFCCURVESEGMENT(.DISCONTINUOUS.,#46,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(0.),#43);
        #60=IFCGRADIENTCURVE((#61,#62),.F.,#50,$);
        #61=IFCCURVESEGMENT(.CONTSAMEGRADIENT.,#44,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(100.),#43);
        #62=IFCCURVESEGMENT(.DISCONTINUOUS.,#46,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(0.),#43);
        #70=IFCREFERENT('0000000000000000000070',$,$,$,$,#71,$,.STATION.);
        #71=IFCLINEARPLACEMENT(#5,#72,#74);
        #72=IFCAXIS2PLACEMENTLINEAR(#73,$,$);
        #73=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(40.),2.,$,$,#60);
        #74=IFCAXIS2PLACEMENT3D(#75,$,$);
        #75=IFCCARTESIANPOINT((40.,2.,0.));
        """;

    private const string Id = "'0000000000000000000099',$,$,$";
    private const string Cant = $"#80=IFCALIGNMENTCANT({Id},$,$,#36,1.5);";
    private const string Child = $"#81=IFCALIGNMENT({Id},$,$,$,$);#82=IFCRELAGGREGATES({Id},#10,(#81));";
    private const string PlanAlone = $"#15=IFCRELNESTS({Id},#10,(#20));";
    private const string ZeroLength = "IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(0.)";

    [Theory]
    [InlineData("ALB002", $"#7=IFCRELAGGREGATES({Id},#10,(#70))", "aggregates #70")]
    [InlineData("ALB002", $"#21=IFCRELNESTS({Id},#20,(#70,#24))", "nests #70")]
    [InlineData("ALB002", $"#21=IFCRELNESTS({Id},#20,(#32,#24))", "needs an IfcAlignmentHorizontalSegment")]
    [InlineData("ALB003", $"#14=IFCRELNESTS({Id},#10,(#22,#24))", "nests #22")]
    [InlineData("ALB004", $"#6=IFCRELAGGREGATES({Id},#70,(#10));#7=IFCRELAGGREGATES({Id},#10,(#70))", "#10")]
    [InlineData("ALB010", $"#14=IFCRELNESTS({Id},#20,(#70))", "no IfcReferent")]
    [InlineData("ALB012", "#33=IFCALIGNMENTVERTICALSEGMENT($,$,0.,100.,0.,0.,0.,0.,.CLOTHOID.)", "has none")]
    [InlineData("ALB012", "#33=IFCALIGNMENTVERTICALSEGMENT($,$,0.,100.,0.,0.1,0.,1000.,.PARABOLICARC.)", "-1000")]
    [InlineData("ALB015", $"#31=IFCRELNESTS({Id},#30,(#32))", "length is 100")]
    [InlineData("ALB021", Cant + $"#14=IFCRELNESTS({Id},#10,(#80))", "has no cant")]
    [InlineData("ALB021", "#60=IFCSEGMENTEDREFERENCECURVE((#61,#62),.F.,#50,$)", "nests no cant")]
    [InlineData("ALB022", "#23=IFCALIGNMENTHORIZONTALSEGMENT($,$,#40,0.,0.,9.,9.,$,.HELMERTCURVE.)", "needs 3")]
    [InlineData("ALB030", "#5=IFCLINEARPLACEMENT($,#72,$)", "#5")]
    [InlineData("ALB031", $"#15=IFCRELNESTS({Id},#10,(#30))", "0 horizontal, 1 vertical")]
    [InlineData("ALB031", $"#15=IFCRELNESTS({Id},#10,(#998,#30))", "0 horizontal, 1 vertical")]
    [InlineData("ALB032", Child, "is a parent")]
    [InlineData("ALB032", Child + PlanAlone + $"#83=IFCRELNESTS({Id},#81,(#20))", "is a child")]
    [InlineData("ALB032", Child + PlanAlone + $"#83=IFCRELAGGREGATES({Id},#81,(#70))", "parts of its own")]
    [InlineData("ALS004", "#29=IFCSHAPEREPRESENTATION(#4,'axis','Segment',(#51))", "needs 'Axis'")]
    [InlineData("ALS005", "#12=IFCSHAPEREPRESENTATION(#4,'Body','Curve2D',(#50))", "'Body'")]
    [InlineData("ALS005", "#12=IFCSHAPEREPRESENTATION(#4,'FootPrint',$,(#50))", "no type")]
    [InlineData("ALS005", "#13=IFCSHAPEREPRESENTATION(#4,'Axis','Curve3D',(#50))", "holds #50")]
    [InlineData("ALS006", "#27=IFCSHAPEREPRESENTATION(#4,'Axis','Curve2D',(#60))", "holds #60")]
    [InlineData("ALS007", "#37=IFCSHAPEREPRESENTATION(#4,'Axis','Curve2D',(#60))", "needs 'Curve3D'")]
    [InlineData("ALS008", Cant, "holds #60")]
    [InlineData("ALS010", "#29=IFCSHAPEREPRESENTATION(#4,'Axis','Segment',(#51,#52))", "not 2")]
    [InlineData("ALS011", "#52=IFCCOMPOSITECURVESEGMENT(.DISCONTINUOUS.,.T.,#49)", "has #52")]
    [InlineData("ALS011", "#61=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#49)", "has #61")]
    [InlineData("ALS012", "#52=IFCCURVESEGMENT(.CONTINUOUS.,#46,IFCPARAMETERVALUE(0.),$,#43)", "IfcParameterValue")]
    [InlineData("ALS015", "#50=IFCCOMPOSITECURVE((#51),.F.)", "length is 100")]
    [InlineData("ALS015", $"#62=IFCCURVESEGMENT(.CONTINUOUS.,#46,{ZeroLength},#43)", "is CONTINUOUS")]
    [InlineData("ALS016", "#45=IFCCARTESIANPOINT((100.,0.0002))", "jumps by 0.0002")]
    [InlineData("ALS016", "#48=IFCDIRECTION((1.,1.))", "turns by 45 degrees")]
    [InlineData("ALS016", "#45=IFCCARTESIANPOINT((99.,0.));#50=IFCCOMPOSITECURVE((#52,#51,#62),.F.)", "by 1,")]
    [InlineData("ALS017", "#45=IFCCARTESIANPOINT((100.,0.5))", "jumps by 0.5")]
    [InlineData("LIP002", "#71=IFCLINEARPLACEMENT(#5,#72,$)", "no CartesianPosition")]
    [InlineData("LIP002", "#75=IFCCARTESIANPOINT((40.,2.001,0.))", "0.001 m in y")]
    public void A_fault_gives_one_finding(string code, string change, string text)
    {
        Assert.Empty(StandardCheck.Findings(code, Release, Road));
        RuleCase.Fails(code, Release, RuleCase.With(Road, change), text);
    }

    [Theory]
    [InlineData("ALB021", PlanAlone, "nests no vertical")]
    [InlineData("ALB021", "#13=IFCSHAPEREPRESENTATION(#4,'Axis','Curve2D',(#50))", "is flat")]
    [InlineData("ALB022", "#60=IFCGRADIENTCURVE((#62),.F.,#50,$)", "has 1")]
    [InlineData("ALB023", "#23=IFCALIGNMENTHORIZONTALSEGMENT($,$,#40,0.,0.,9.,9.,$,.CLOTHOID.)", "IfcClothoid")]
    [InlineData("ALB023", "#33=IFCALIGNMENTVERTICALSEGMENT($,$,0.,9.,0.,0.,0.,$,.CIRCULARARC.)", "IfcCircle")]
    [InlineData("ALS017", "#48=IFCDIRECTION((1.,0.02))", "from 0 to 0.02")]
    public void What_the_service_never_reports_is_a_warning(string code, string change, string text)
    {
        Assert.Empty(StandardCheck.Findings(code, Release, Road));
        Assert.Equal(Severity.Warning, RuleCase.Fails(code, Release, RuleCase.With(Road, change), text).Severity);
    }

    [Theory]
    [InlineData("ALB004", Child)]
    [InlineData("ALB021", "#11=IFCPRODUCTDEFINITIONSHAPE($,$,(#998,#13))")]
    [InlineData("ALB022", "#23=IFCALIGNMENTHORIZONTALSEGMENT($,$,#40,0.,0.,0.,9.,$,.STRAIGHT.)")]
    [InlineData("ALB012", "#33=IFCALIGNMENTVERTICALSEGMENT($,$,0.,100.,0.,0.1,0.,-1000.0009,.PARABOLICARC.)")]
    [InlineData("ALB032", Child + PlanAlone + $"#83=IFCRELNESTS({Id},#81,(#30))")]
    [InlineData("ALS005", "#50=IFCINDEXEDPOLYCURVE(#53,$,$);#53=IFCCARTESIANPOINTLIST2D(((0.,0.),(1.,0.)),$)")]
    [InlineData("ALS007", "#37=IFCSHAPEREPRESENTATION(#4,'AXIS',$,(#60))")]
    [InlineData("ALS016", "#45=IFCCARTESIANPOINT((100.,0.00009))")]
    [InlineData(
        "ALS016",
        "#45=IFCCARTESIANPOINT((-100.,0.));#47=IFCDIRECTION((-1.,1.E-9));#48=IFCDIRECTION((-1.,-1.E-9))"
    )]
    [InlineData("LIP002", "#3=IFCAXIS2PLACEMENT3D(#2,#8,#9);#8=IFCDIRECTION((0.,0.,1.));#9=IFCDIRECTION((0.,1.,0.))")]
    public void A_valid_variant_passes(string code, string change) =>
        Assert.Empty(StandardCheck.Findings(code, Release, RuleCase.With(Road, change)));

    [Theory]
    [InlineData("ALS016", "#43=IFCCLOTHOID(#44,0.)")]
    [InlineData("LIP002", "#60=IFCGRADIENTCURVE((#61,#62),.F.,#60,$)")]
    public void A_curve_that_has_no_meaning_by_the_letter_leaves_the_rule_unevaluated(string code, string change)
    {
        Finding finding = Assert.Single(StandardCheck.Findings(code, Release, RuleCase.With(Road, change)));

        Assert.Equal(FindingKind.Unevaluated, finding.Kind);
    }
}
