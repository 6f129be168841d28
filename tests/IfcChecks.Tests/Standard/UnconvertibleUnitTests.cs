namespace IfcCodegen.Checks.Tests.Standard;

public class UnconvertibleUnitTests
{
    private const string Records = """
        #1=IFCPROJECT('0000000000000000000001',$,'Project',$,$,$,$,$,#2);
        #2=IFCUNITASSIGNMENT((#3));
        #3=IFCCONVERSIONBASEDUNIT(#4,.LENGTHUNIT.,'inch',#5);
        #4=IFCDIMENSIONALEXPONENTS(1,0,0,0,0,0,0);
        #5=IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(-0.0254),#6);
        #6=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
        #10=IFCCARTESIANPOINT((0.,0.,0.));
        #11=IFCCARTESIANPOINT((1.,0.,0.));
        #12=IFCCARTESIANPOINT((0.,1.,0.));
        #13=IFCPOLYLOOP((#10,#11,#12));
        #14=IFCFACEOUTERBOUND(#13,.T.);
        #15=IFCFACE((#14));
        """;

    [Fact]
    public void A_rule_that_measures_says_once_that_the_unit_keeps_it_from_checking()
    {
        Finding finding = Assert.Single(StandardCheck.Findings("IfcPolyLoop.IP1", "IFC4", Records));

        Assert.Contains("cannot be checked", finding.Message, StringComparison.Ordinal);
        Assert.Contains("#3 IfcConversionBasedUnit, cannot be converted", finding.Message, StringComparison.Ordinal);
    }
}
