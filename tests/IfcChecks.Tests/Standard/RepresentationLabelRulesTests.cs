namespace IfcCodegen.Checks.Tests.Standard;

public class RepresentationLabelRulesTests
{
    private const string Room = """
        #1=IFCPROJECT('0000000000000000000001',$,'P',$,$,$,$,(#4),$);
        #2=IFCCARTESIANPOINT((0.,0.,0.));
        #3=IFCAXIS2PLACEMENT3D(#2,$,$);
        #4=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,#3,$);
        #5=IFCGEOMETRICREPRESENTATIONSUBCONTEXT('Body','Model',*,*,*,*,#4,$,.MODEL_VIEW.,$);
        #10=IFCSPACE('0000000000000000000010',$,$,$,$,$,#11,$,$,$,$);
        #11=IFCPRODUCTDEFINITIONSHAPE($,$,(#12,#13));
        #12=IFCSHAPEREPRESENTATION(#5,'Body','SweptSolid',(#2));
        #13=IFCSHAPEREPRESENTATION(#5,'Box','BoundingBox',(#2));
        #20=IFCSHAPEREPRESENTATION(#5,'Body','MappedRepresentation',(#21,#24));
        #21=IFCMAPPEDITEM(#22,#27);
        #22=IFCREPRESENTATIONMAP(#3,#23);
        #23=IFCSHAPEREPRESENTATION(#5,'Body','Brep',(#2));
        #24=IFCMAPPEDITEM(#25,#27);
        #25=IFCREPRESENTATIONMAP(#3,#26);
        #26=IFCSHAPEREPRESENTATION(#5,'Body','Brep',(#2));
        #27=IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,#2,$,$);
        """;

    [Theory]
    [InlineData("BBX001", "#13=IFCSHAPEREPRESENTATION(#5,'Box',$,(#2))", "no type")]
    [InlineData("BBX001", "#13=IFCSHAPEREPRESENTATION(#5,'Axis','BoundingBox',(#2))", "'Axis'")]
    [InlineData("GEM002", "#11=IFCPRODUCTDEFINITIONSHAPE($,$,(#13))", "no 'Body'")]
    [InlineData("GEM002", "#12=IFCSHAPEREPRESENTATION(#5,'Body','CSG',(#2))", "'CSG'")]
    [InlineData("GEM002", "#12=IFCSHAPEREPRESENTATION(#5,'Body','Brep',(#2))", "'FootPrint'")]
    [InlineData("GEM003", "#11=IFCPRODUCTDEFINITIONSHAPE($,$,(#12,#20,#23))", "the identifier 'Body'")]
    [InlineData("GEM004", "#13=IFCSHAPEREPRESENTATION(#5,'Footprint','Curve',(#2))", "spelled 'FootPrint'")]
    [InlineData("GEM004", "#13=IFCSHAPEREPRESENTATION(#5,'Axis','Segment',(#2))", "type 'Segment'")]
    [InlineData("GEM004", "#13=IFCTOPOLOGYREPRESENTATION(#5,'Axis','Curve',(#2))", "type 'Curve'")]
    [InlineData("GEM051", "#1=IFCPROJECT('0000000000000000000001',$,'P',$,$,$,$,$,$)", "no representation context")]
    [InlineData("GEM051", "#4=IFCGEOMETRICREPRESENTATIONCONTEXT($,'model',3,$,#3,$)", "'model'")]
    [InlineData("GEM051", "#4=IFCREPRESENTATIONCONTEXT($,'Model')", "not a geometric one")]
    [InlineData("GEM052", "#6=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Plan',2,$,#3,$)", "no sub-context")]
    [InlineData("GEM052", "#6=IFCGEOMETRICREPRESENTATIONSUBCONTEXT('',$,*,*,*,*,#4,$,.PLAN_VIEW.,$)", "has no")]
    [InlineData("GEM052", "#6=IFCGEOMETRICREPRESENTATIONSUBCONTEXT('X',$,*,*,*,*,#4,$,.PLAN_VIEW.,$)", "'X'")]
    [InlineData("MPD001", "#26=IFCSHAPEREPRESENTATION(#5,'Axis','Brep',(#2))", "'Axis'")]
    [InlineData("MPD001", "#26=IFCSHAPEREPRESENTATION(#5,'Body','CSG',(#2))", "'CSG'")]
    [InlineData("MPD001", "#20=IFCSHAPEREPRESENTATION(#5,'Body',$,(#21,#2))", "is not mapped")]
    public void A_fault_gives_one_finding(string code, string change, string text)
    {
        Assert.Empty(StandardCheck.Findings(code, "IFC4", Room));
        RuleCase.Fails(code, "IFC4", RuleCase.With(Room, change), text);
    }

    [Theory]
    [InlineData("IFC2X3", "#13=IFCSHAPEREPRESENTATION(#5,'Anything','Curve2D',(#2))")]
    [InlineData("IFC4X3_ADD2", "#13=IFCSHAPEREPRESENTATION(#5,'Body-Fallback','Segment',(#2))")]
    public void Each_release_has_its_own_labels(string release, string change)
    {
        string records = RuleCase.With(Room, change);

        Assert.Empty(StandardCheck.Findings("GEM004", release, records));
        Assert.NotEmpty(StandardCheck.Findings("GEM004", "IFC4", records));
    }
}
