using static IfcCodegen.Checks.Tests.Ids.IdsSample;

namespace IfcCodegen.Checks.Tests.Ids;

/// <summary>Each requirement here would pass if the broken record were taken for an absent one.</summary>
public class IdsDamageTests
{
    private const string SoundProperty = "IFCPROPERTYSINGLEVALUE('P',$,IFCLABEL('A'),$)";

    public static TheoryData<string, string> Broken =>
        new()
        {
            { Attribute("Name", "A", "prohibited"), "#1=IFCWALL('0000000000000000000001',$,12,$,$,$,$,$,$);" },
            { Attribute("Tag", "A", "optional"), "#1=IFCWALL('0000000000000000000001',$,$);" },
            { Attribute("Name", "A", "optional"), "#1=IFCWALL('0000000000000000000001',$,$,'B',$,$,$,$,$,.SHEAR.);" },
            { Attribute("ObjectPlacement"), "#1=IFCWALL('0000000000000000000001',$,$,$,$,#99,$,$,$);" },
            { NoProperty, Wall + SetWith("IFCPROPERTYSINGLEVALUE(1,$,IFCLABEL('A'),$)") },
            { NoProperty, Wall + SetWith("IFCPROPERTYSINGLEVALUE('P',$,#99,$)") },
            { NoProperty, Wall + SetWith("IFCPROPERTYSINGLEVALUE('P')") },
            { NoProperty, Wall + SetWith(SoundProperty).Replace("(#12)", "(#99)", StringComparison.Ordinal) },
            { NoProperty, Wall + SetWith(SoundProperty).Replace("(#1)", "$", StringComparison.Ordinal) },
            { NoProperty, Wall + SetWith(SoundProperty).Replace("(#1)", "#1", StringComparison.Ordinal) },
            { NoProperty, Wall + SetWith(SoundProperty).Replace("(#1)", "('#1')", StringComparison.Ordinal) },
            {
                Property("Data", "P", "1", "cardinality='prohibited'"),
                Wall + SetWith("IFCPROPERTYSINGLEVALUE('P',$,IFCLENGTHMEASURE(5.),#99)")
            },
            {
                "<material cardinality='prohibited'/>",
                Wall + "#2=IFCRELASSOCIATESMATERIAL('0000000000000000000002',$,$,$,(#1),#99);"
            },
            {
                $"<partOf cardinality='prohibited'>{Entity("IFCSITE")}</partOf>",
                Wall + "#2=IFCRELAGGREGATES('0000000000000000000002',$,$,$,#99,(#1));"
            },
        };

    private static string NoProperty => Property("Data", "P", "A", "cardinality='prohibited'");

    [Theory]
    [MemberData(nameof(Broken))]
    public void ABrokenRecordLeavesTheSpecificationUndecided(string requirement, string records)
    {
        IdsResult result = CheckWalls(requirement, records);

        Assert.NotEmpty(result.Unevaluated);
        Assert.False(result.Passed);
    }

    [Fact]
    public void EachElementThatSharesABrokenRecordIsUndecided()
    {
        const string Records = $"""
            {Wall}
            #2=IFCWALL('0000000000000000000002',$,$,$,$,$,$,$,$);
            #3=IFCWALL('0000000000000000000003',$,$,$,$,$,$,$,$);
            #4=IFCRELASSOCIATESMATERIAL('0000000000000000000004',$,$,$,(#1,#2),#99);
            """;

        IdsResult required = CheckWalls("<material cardinality='prohibited'/>", Records);
        IdsResult selected = Check(Specification("<material/>", occurs: "minOccurs='0'"), Records).Results[0];

        Assert.Equal((3, 1, 2), (required.ApplicableCount, required.PassedCount, required.Unevaluated.Count));
        Assert.Equal((0, 2), (selected.ApplicableCount, selected.Unevaluated.Count));
    }

    [Theory]
    [InlineData("#2=IFCWAL('0000000000000000000002',$,$,$,$,$,$,$,$);")]
    [InlineData("#2 IFCWALL('0000000000000000000002',$,$,$,$,$,$,$,$);")]
    [InlineData("#2=(IFCELEMENT($)IFCOBJECT($)IFCROOT('0000000000000000000002',$,$,$)IFCWALL($));")]
    public void ARecordThatMayHideAnElementMakesTheReportIncomplete(string record)
    {
        IdsReport report = Check(Specification(Entity("IFCWALL"), Attribute("Name")), $"{Wall}\n{record}");

        Assert.NotEmpty(report.ModelProblems);
        Assert.False(report.IsValid);
    }

    [Fact]
    public void TheCoreSchemaAloneCannotCallAModelValid()
    {
        using StepModel model = Releases.Open("IFC4", Wall, withCoreAlone: true);

        IdsReport report = model.CheckIds(IdsDocument.Parse(DocumentOf(Specification(Entity("IFCWALL")))));

        Assert.False(report.IsComplete);
    }
}
