namespace IfcCodegen.Tests;

/// <summary>An erratum lets the good file pass, and the rule still rejects a bad one.</summary>
public class ErrataTests
{
    private const string NotBounded = "IfcCompositeCurveSegment.ParentIsBoundedCurve";

    [Theory]
    [InlineData("IFC2X3", "bold", "")]
    [InlineData("IFC4", "bolder", "")]
    [InlineData("IFC4X3_ADD2", "lighter", "")]
    [InlineData("IFC4", "heavy", "IfcFontWeight.WR1")]
    public void A_font_may_have_any_weight_of_CSS(string release, string weight, string errors)
    {
        using StepModel model = Releases.Open(
            release,
            $"#1=IFCTEXTSTYLEFONTMODEL('f',('f'),$,$,'{weight}',IFCLENGTHMEASURE(1.));"
        );

        Assert.Equal(errors, model.Errors());
    }

    [Theory]
    [InlineData("IFC4", "IFCPCURVE(#3,#6)", "")]
    [InlineData("IFC4X3_ADD2", "IFCPCURVE(#3,#6)", "")]
    [InlineData("IFC4", "IFCSURFACECURVE(#12,(#10),.CURVE3D.)", "")]
    [InlineData("IFC4X3_ADD2", "IFCSURFACECURVE(#12,(#10),.CURVE3D.)", "")]
    [InlineData("IFC4", "IFCPCURVE(#3,#9)", NotBounded)]
    [InlineData("IFC4X3_ADD2", "IFCPCURVE(#3,#9)", NotBounded)]
    public void A_segment_may_lie_on_a_surface_if_it_is_bounded(string release, string parent, string errors)
    {
        using StepModel model = Releases.Open(
            release,
            $"""
            #1=IFCCARTESIANPOINT((0.,0.,0.));#2=IFCAXIS2PLACEMENT3D(#1,$,$);#3=IFCPLANE(#2);
            #4=IFCCARTESIANPOINT((0.,0.));#5=IFCCARTESIANPOINT((1.,0.));#6=IFCPOLYLINE((#4,#5));
            #7=IFCDIRECTION((1.,0.));#8=IFCVECTOR(#7,1.);#9=IFCLINE(#4,#8);
            #10=IFCPCURVE(#3,#6);#11=IFCCARTESIANPOINT((1.,0.,0.));#12=IFCPOLYLINE((#1,#11));
            #13={parent};
            #14=IFCCOMPOSITECURVESEGMENT(.DISCONTINUOUS.,.T.,#13);
            #15=IFCCOMPOSITECURVEONSURFACE((#14),.F.);
            """
        );

        Assert.Equal(errors, model.Errors());
    }

    [Theory]
    [InlineData("$,0.05,$,0.05")]
    [InlineData("0.1,$,0.1,$")]
    public void A_lining_of_IFC2X3_may_have_a_thickness_or_a_depth_alone(string sizes)
    {
        using StepModel model = Releases.Open(
            "IFC2X3",
            $"""
            #1=IFCPERSON($,'n',$,$,$,$,$,$);#2=IFCORGANIZATION($,'o',$,$,$);#3=IFCPERSONANDORGANIZATION(#1,#2,$);
            #4=IFCAPPLICATION(#2,'1','a','a');#5=IFCOWNERHISTORY(#3,#4,$,.NOCHANGE.,$,$,$,0);
            #6=IFCDOORLININGPROPERTIES('0000000000000000000001',#5,$,$,{sizes},$,$,$,$,$,$,$);
            #7=IFCDOORSTYLE('0000000000000000000002',#5,'d',$,$,(#6),$,$,.NOTDEFINED.,.NOTDEFINED.,.F.,.F.);
            """
        );

        Assert.Equal("", model.Errors());
    }
}
