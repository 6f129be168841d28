using IfcCodegen.Checks.Rules;

namespace IfcCodegen.Checks.Tests.Rules;

public class PrecisionsTests
{
    private const string Records = """
        #1=IFCCARTESIANPOINT((0.,0.,0.));
        #2=IFCAXIS2PLACEMENT3D(#1,$,$);
        #3=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,0.001,#2,$);
        #4=IFCGEOMETRICREPRESENTATIONSUBCONTEXT('Body','Model',*,*,*,*,#3,$,.MODEL_VIEW.,$);
        #5=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Plan',3,1.E-8,#2,$);
        #6=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Plan',3,'broken',#2,$);
        #10=IFCCARTESIANPOINT((1.,0.,0.));
        #11=IFCCARTESIANPOINT((2.,0.,0.));
        #12=IFCCARTESIANPOINT((3.,0.,0.));
        #13=IFCCARTESIANPOINT((4.,0.,0.));
        #14=IFCCARTESIANPOINT((5.,0.,0.));
        #20=IFCPOLYLINE((#10,#11));
        #21=IFCPOLYLINE((#11,#12));
        #22=IFCOFFSETCURVE2D(#23,1.,.F.);
        #23=IFCOFFSETCURVE2D(#22,1.,.F.);
        #30=IFCSHAPEREPRESENTATION(#4,'Body','Curve3D',(#20));
        #31=IFCSHAPEREPRESENTATION(#5,'Axis','Curve3D',(#21));
        #32=IFCSHAPEREPRESENTATION(#6,'Axis','Point',(#14));
        """;

    [Theory]
    [InlineData(10, 0.001)] // Through a sub-context.
    [InlineData(11, 0.001)] // The larger of two.
    [InlineData(12, 1e-8)]
    [InlineData(13, 1e-5)] // In no representation.
    [InlineData(22, 1e-5)] // In a cycle.
    public void An_instance_has_the_precision_of_the_representations_that_hold_it(long id, double expected)
    {
        using StepModel model = Releases.Open("IFC4", Records, withCoreAlone: true);

        Assert.Equal(expected, Precisions.For(new CheckedModel(model)).Of(model.Find(id)!));
    }

    [Theory]
    [InlineData(10, 0.001)]
    [InlineData(30, 0.001)]
    [InlineData(12, 1e-5)]
    [InlineData(22, 1e-5)]
    public void A_precision_that_all_representations_share_holds_only_for_what_they_lead_to(long id, double expected)
    {
        string withOneRepresentation = Records[..Records.IndexOf("#31=", StringComparison.Ordinal)];
        using StepModel model = Releases.Open("IFC4", withOneRepresentation, withCoreAlone: true);

        Assert.Equal(expected, Precisions.For(new CheckedModel(model)).Of(model.Find(id)!));
    }

    [Fact]
    public void A_broken_context_gives_no_precision()
    {
        using StepModel model = Releases.Open("IFC4", Records, withCoreAlone: true);
        Precisions precisions = Precisions.For(new CheckedModel(model));

        Assert.Throws<StepAttributeException>(() => precisions.Of(model.Find(14)!));
    }
}
