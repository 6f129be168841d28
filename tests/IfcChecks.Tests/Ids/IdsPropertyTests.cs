using static IfcCodegen.Checks.Tests.Ids.IdsSample;

namespace IfcCodegen.Checks.Tests.Ids;

public class IdsPropertyTests
{
    private const string TwoToFive = "<xs:minExclusive value='2'/><xs:maxInclusive value='5'/>";

    [Theory]
    [InlineData("IFCPROPERTYSINGLEVALUE('P',$,IFCREAL(1.000002),$)", "1", true)]
    [InlineData("IFCPROPERTYSINGLEVALUE('P',$,IFCREAL(1.0000021),$)", "1", false)]
    [InlineData("IFCPROPERTYSINGLEVALUE('P',$,IFCREAL(5.0000001),$)", TwoToFive, false)]
    [InlineData("IFCPROPERTYSINGLEVALUE('P',$,IFCINTEGER(3),$)", "3.0", false)]
    [InlineData("IFCPROPERTYSINGLEVALUE('P',$,IFCINTEGER(3),$)", TwoToFive, true)]
    [InlineData("IFCPROPERTYSINGLEVALUE('P',$,IFCBOOLEAN(.F.),$)", "false", true)]
    [InlineData("IFCPROPERTYSINGLEVALUE('P',$,IFCBOOLEAN(.F.),$)", "FALSE", false)]
    [InlineData("IFCPROPERTYSINGLEVALUE('P',$,IFCREAL(12.25),$)", "<xs:totalDigits value='4'/>", true)]
    [InlineData("IFCPROPERTYSINGLEVALUE('P',$,IFCREAL(1.E-7),$)", "<xs:fractionDigits value='6'/>", false)]
    [InlineData("IFCPROPERTYSINGLEVALUE('P',$,IFCTHERMODYNAMICTEMPERATUREMEASURE(20.),$)", "293.15", true)]
    [InlineData(
        "IFCPROPERTYSINGLEVALUE('P',$,IFCMASSMEASURE(500.),#13);#13=IFCSIUNIT(*,.MASSUNIT.,$,.GRAM.)",
        "0.5",
        true
    )]
    [InlineData("IFCPROPERTYLISTVALUE('P',$,(IFCREAL(3.),IFCREAL(9.)),$)", "9", true)]
    [InlineData("IFCPROPERTYLISTVALUE('P',$,(IFCREAL(3.),IFCREAL(9.)),$)", TwoToFive, false)]
    [InlineData("IFCPROPERTYBOUNDEDVALUE('P',$,IFCREAL(5.),IFCREAL(3.),$,$)", TwoToFive, true)]
    [InlineData("IFCPROPERTYBOUNDEDVALUE('P',$,IFCREAL(4.),$,$,$)", TwoToFive, false)]
    [InlineData("IFCPROPERTYBOUNDEDVALUE('P',$,IFCREAL(4.),$,$,$)", "<xs:maxInclusive value='5'/>", true)]
    [InlineData("IFCPROPERTYTABLEVALUE('P',$,(IFCLABEL('X')),(IFCLENGTHMEASURE(10.)),$,$,$,$)", "X", true)]
    [InlineData("IFCPROPERTYTABLEVALUE('P',$,(IFCLABEL('X')),(IFCLENGTHMEASURE(10.)),$,$,$,$)", "0.01", true)]
    [InlineData("IFCCOMPLEXPROPERTY('P',$,'U',(#13));#13=IFCPROPERTYSINGLEVALUE('P',$,IFCREAL(1.),$)", null, false)]
    public void AValueIsComparedByItsKindAndUnit(string property, string? value, bool passes) =>
        AssertVerdict(passes, CheckWalls(Property("Data", "P", value), Wall + Millimetres + SetWith(property)));

    [Theory]
    [InlineData("IFCDATE('2030-01-02')", "xs:date", "2030-01-01", true)]
    [InlineData("IFCDATE('2029-12-31')", "xs:date", "2030-01-01", false)]
    [InlineData("IFCDATETIME('2030-01-01T12:00:00+02:00')", "xs:dateTime", "2030-01-01T11:00:00Z", false)]
    [InlineData("IFCTIME('12:00:00')", "xs:time", "11:00:00", true)]
    [InlineData("IFCDURATION('P2D')", "xs:duration", "PT16H", true)]
    [InlineData("IFCDURATION('soon')", "xs:duration", "PT16H", false)]
    public void ABoundMayBeATime(string value, string baseType, string min, bool passes)
    {
        string bound = Parameter("value", $"<xs:minInclusive value='{min}'/>", baseType);
        string facet = $"<property>{Parameter("propertySet", "Data")}{Parameter("baseName", "P")}{bound}</property>";

        AssertVerdict(passes, CheckWalls(facet, Wall + SetWith($"IFCPROPERTYSINGLEVALUE('P',$,{value},$)")));
    }

    [Theory]
    [InlineData("$", "cardinality='required'", false)]
    [InlineData("$", "cardinality='optional' dataType='IFCLABEL'", true)]
    [InlineData("IFCTEXT('A')", "cardinality='optional' dataType='IFCLABEL'", false)]
    [InlineData("$", "cardinality='prohibited'", false)]
    [InlineData("IFCLABEL('A')", "cardinality='prohibited' dataType='IFCLABEL'", false)]
    public void APropertyFollowsItsCardinality(string value, string attributes, bool passes)
    {
        string records = Wall + SetWith($"IFCPROPERTYSINGLEVALUE('P',$,{value},$)");

        AssertVerdict(passes, CheckWalls(Property("Data", "P", attributes: attributes), records));
    }

    [Fact]
    public void EachMatchingSetMustHaveThePropertyButOneIsEnoughToSelectOrProhibit()
    {
        const string Sets = "<xs:pattern value='Data.*'/>";
        string records = $"""
            {Wall}
            {SetWith("IFCPROPERTYSINGLEVALUE('P',$,IFCLABEL('A'),$)")}
            #20=IFCWALLTYPE('0000000000000000000020',$,$,$,$,(#22),$,$,$,.SHEAR.);
            #21=IFCRELDEFINESBYTYPE('0000000000000000000021',$,$,$,(#1),#20);
            #22=IFCPROPERTYSET('0000000000000000000022',$,'Data2',$,(#23));
            #23=IFCPROPERTYSINGLEVALUE('Q',$,IFCLABEL('B'),$);
            """;

        AssertVerdict(true, CheckWalls(Property("Data2", "Q", "B"), records));
        AssertVerdict(false, CheckWalls(Property(Sets, "P"), records));
        AssertVerdict(true, CheckWalls(Property(Sets, "P", "A", "cardinality='optional'"), records));
        AssertVerdict(false, CheckWalls(Property(Sets, "P", attributes: "cardinality='prohibited'"), records));
        Assert.Equal(1, Check(Specification(Property(Sets, "P")), records).Results[0].ApplicableCount);
    }

    [Theory]
    [InlineData("IFC4", "#1=IFCMATERIAL('Oak',$,$);#2=IFCMATERIALPROPERTIES('Data',$,(#3),#1);")]
    [InlineData("IFC2X3", "#1=IFCMATERIAL('Oak');#2=IFCEXTENDEDMATERIALPROPERTIES(#1,(#3),$,'Data');")]
    public void AMaterialHasProperties(string release, string material)
    {
        string records = material + "#3=IFCPROPERTYSINGLEVALUE('P',$,IFCLABEL('A'),$);";
        string specification = Specification(Entity("IFCMATERIAL"), Property("Data", "P", "A", "dataType='IFCLABEL'"));

        AssertVerdict(true, Check(specification, records, release).Results[0]);
    }
}
