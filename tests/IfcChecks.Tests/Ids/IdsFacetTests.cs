using static IfcCodegen.Checks.Tests.Ids.IdsSample;

namespace IfcCodegen.Checks.Tests.Ids;

public class IdsFacetTests
{
    private const string DoorInWall = $"""
        {Wall}
        #2=IFCOPENINGELEMENT('0000000000000000000002',$,$,$,$,$,$,$,$);
        #3=IFCDOOR('0000000000000000000003',$,$,$,$,$,$,$,2000.,700.,$,$,$);
        #4=IFCBUILDINGSTOREY('0000000000000000000004',$,$,$,$,$,$,$,$,$);
        #5=IFCRELVOIDSELEMENT('0000000000000000000005',$,$,$,#1,#2);
        #6=IFCRELFILLSELEMENT('0000000000000000000006',$,$,$,#2,#3);
        #7=IFCRELCONTAINEDINSPATIALSTRUCTURE('0000000000000000000007',$,$,$,(#1),#4);
        {Millimetres}
        """;

    [Fact]
    public void AnEntityLeavesOutItsSubtypes()
    {
        IdsResult result = CheckWalls("", Wall + "#2=IFCWALLSTANDARDCASE('0000000000000000000002',$,$,$,$,$,$,$,$);");

        Assert.Equal(1, result.ApplicableCount);
    }

    [Theory]
    [InlineData("IFCPUMP", null, 1)]
    [InlineData("IFCPUMP", "CIRCULATOR", 1)]
    [InlineData("IFCPUMP", "SPLITCASE", 0)]
    [InlineData("IFCFAN", null, 0)]
    [InlineData("IFCFLOWMOVINGDEVICE", null, 2)]
    public void AnOccurrenceOfIfc2x3GoesByItsType(string entity, string? predefinedType, int applicable)
    {
        const string Records = """
            #1=IFCFLOWMOVINGDEVICE('0000000000000000000001',$,$,$,$,$,$,$);
            #2=IFCFLOWMOVINGDEVICE('0000000000000000000002',$,$,$,$,$,$,$);
            #3=IFCPUMPTYPE('0000000000000000000003',$,$,$,$,$,$,$,$,.CIRCULATOR.);
            #4=IFCRELDEFINESBYTYPE('0000000000000000000004',$,$,$,(#1),#3);
            """;

        IdsResult result = Check(Specification(Entity(entity, predefinedType)), Records, "IFC2X3").Results[0];

        Assert.Equal(applicable, result.ApplicableCount);
        Assert.Empty(result.Notes);
    }

    [Theory]
    [InlineData("$,.SHEAR.", "SHEAR", true)]
    [InlineData("$,.SHEAR.", "Own", false)]
    [InlineData("$,.NOTDEFINED.", "Own", true)]
    [InlineData("'Shared',.USERDEFINED.", "Shared", true)]
    public void TheTypesPredefinedTypeComesFirst(string ofType, string asked, bool passes)
    {
        string records = $"""
            #1=IFCWALL('0000000000000000000001',$,$,$,'Own',$,$,$,.USERDEFINED.);
            #2=IFCWALLTYPE('0000000000000000000002',$,$,$,$,$,$,$,{ofType});
            #3=IFCRELDEFINESBYTYPE('0000000000000000000003',$,$,$,(#1),#2);
            """;

        AssertVerdict(passes, CheckWalls(Entity("IFCWALL", asked), records));
    }

    [Theory]
    [InlineData("$", null, "required", false)]
    [InlineData("$", null, "prohibited", true)]
    [InlineData("''", null, "prohibited", false)]
    [InlineData("'A'", "A", "prohibited", false)]
    [InlineData("'B'", "A", "prohibited", true)]
    [InlineData("$", "A", "optional", true)]
    [InlineData("'B'", "A", "optional", false)]
    [InlineData("'5'", "<xs:minInclusive value='1'/>", "required", false)]
    [InlineData(@"'\X4\0001F600\X0\'", "<xs:length value='1'/>", "required", true)]
    [InlineData("'AB'", "<xs:pattern value='A.*'/><xs:minLength value='3'/>", "required", false)]
    public void AnAttributeFollowsItsCardinality(string name, string? value, string cardinality, bool passes)
    {
        string wall = $"#1=IFCWALL('0000000000000000000001',$,{name},$,$,$,$,$,$);";

        AssertVerdict(passes, CheckWalls(Attribute("Name", value, cardinality), wall));
    }

    [Theory]
    [InlineData("0.7", true)]
    [InlineData("700", false)]
    [InlineData("<xs:maxInclusive value='0.7'/>", true)]
    [InlineData("<xs:minExclusive value='0.7'/>", false)]
    [InlineData("<xs:pattern value='.*'/>", false)]
    public void AnAttributeIsComparedInSIUnits(string value, bool passes)
    {
        string specification = Specification(Entity("IFCDOOR"), Attribute("OverallWidth", value));

        AssertVerdict(passes, Check(specification, DoorInWall).Results[0]);
    }

    [Theory]
    [InlineData("relation='IFCRELVOIDSELEMENT IFCRELFILLSELEMENT'", "IFCWALL", true)]
    [InlineData("relation='IFCRELCONTAINEDINSPATIALSTRUCTURE'", "IFCBUILDINGSTOREY", false)]
    [InlineData("", "IFCBUILDINGSTOREY", true)]
    [InlineData("", "IFCDOOR", false)]
    [InlineData("cardinality='prohibited'", "IFCWALL", false)]
    [InlineData("cardinality='prohibited'", "IFCSLAB", true)]
    public void APartIsFollowedByTheGivenRelationsAlone(string attributes, string whole, bool passes)
    {
        string specification = Specification(Entity("IFCDOOR"), $"<partOf {attributes}>{Entity(whole)}</partOf>");

        AssertVerdict(passes, Check(specification, DoorInWall).Results[0]);
    }

    [Theory]
    [InlineData("IFC2X3", "IFCRELAGGREGATES")]
    [InlineData("IFC2X3", "IFCRELNESTS")]
    [InlineData("IFC4X3_ADD2", "IFCRELNESTS")]
    public void ACycleOfPartsEnds(string release, string relation)
    {
        string records = $"""
            #1=IFCGROUP('0000000000000000000001',$,$,$,$);
            #2=IFCGROUP('0000000000000000000002',$,$,$,$);
            #3={relation}('0000000000000000000003',$,$,$,#1,(#2));
            #4={relation}('0000000000000000000004',$,$,$,#2,(#1));
            """;
        string partOf = $"<partOf relation='{relation}'>{Entity("IFCSITE")}</partOf>";

        IdsResult result = Check(Specification(Entity("IFCGROUP"), partOf), records, release).Results[0];

        Assert.EndsWith("but it is part of an IFCGROUP (#2).", result.Failures[0].Message);
    }

    [Theory]
    [InlineData("Brick", "required", true)]
    [InlineData("Oak", "required", false)]
    [InlineData("Oak", "optional", false)]
    [InlineData("Oak", "prohibited", true)]
    [InlineData(null, "prohibited", false)]
    public void AnOwnMaterialHidesTheTypes(string? value, string cardinality, bool passes)
    {
        const string Records = $"""
            {Wall}
            #2=IFCWALLTYPE('0000000000000000000002',$,$,$,$,$,$,$,$,.SHEAR.);
            #3=IFCRELDEFINESBYTYPE('0000000000000000000003',$,$,$,(#1),#2);
            #4=IFCMATERIAL('Oak',$,$);
            #5=IFCMATERIAL('Brick',$,$);
            #6=IFCRELASSOCIATESMATERIAL('0000000000000000000006',$,$,$,(#2),#4);
            #7=IFCRELASSOCIATESMATERIAL('0000000000000000000007',$,$,$,(#1),#5);
            """;
        string material = $"<material cardinality='{cardinality}'>{Parameter("value", value)}</material>";

        AssertVerdict(passes, CheckWalls(material, Records));
    }

    [Theory]
    [InlineData("M1", 1)]
    [InlineData("M", 1)]
    [InlineData("M2", 0)]
    public void AClassificationAloneSelectsAMaterialByItsCodeOrOneAbove(string code, int applicable)
    {
        const string Records = $"""
            {Wall}
            #2=IFCMATERIAL('Oak',$,$);
            #3=IFCCLASSIFICATION($,$,$,'Codes',$,$,$);
            #4=IFCCLASSIFICATIONREFERENCE($,'M',$,#3,$,$);
            #5=IFCCLASSIFICATIONREFERENCE($,'M1',$,#4,$,$);
            #6=IFCEXTERNALREFERENCERELATIONSHIP($,$,#5,(#2));
            """;
        string facet = $"<classification>{Parameter("value", code)}{Parameter("system", "Codes")}</classification>";

        Assert.Equal(applicable, Check(Specification(facet), Records).Results[0].ApplicableCount);
    }
}
