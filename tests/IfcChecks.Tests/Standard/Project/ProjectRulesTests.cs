namespace IfcCodegen.Checks.Tests.Standard.Project;

public class ProjectRulesTests
{
    [Theory]
    [InlineData(
        "IFC4",
        "#1=IfcProject | #2=IfcTask | #3=IfcWallType | #4=IfcRelDeclares RelatingContext=#1 "
            + "RelatedDefinitions=(#2,#3)",
        ""
    )]
    [InlineData(
        "IFC4",
        "#1=IfcProject | #2=IfcWall | #4=IfcRelDeclares RelatingContext=#1 RelatedDefinitions=(#2)",
        "error #1"
    )]
    [InlineData(
        "IFC4",
        "#1=IfcProjectLibrary | #2=IfcWall | #4=IfcRelDeclares RelatingContext=#1 RelatedDefinitions=(#2)",
        ""
    )]
    public void A_project_declares_only_definitions(string release, string records, string expected) =>
        Assert.Equal(expected, ShortRecords.Verdicts("PJS002", release, records));

    [Theory]
    [InlineData("IFC2X3", "#1=IfcProject", "")]
    [InlineData("IFC4", "#1=IfcProjectLibrary", "warning file")]
    [InlineData("IFC4", "#1=IfcProject | #2=IfcProject", "warning #2")]
    public void There_is_one_project(string release, string records, string expected) =>
        Assert.Equal(expected, ShortRecords.Verdicts("PJS101", release, records));

    [Theory]
    [InlineData("LENGTHUNIT", "FOOT", "304.8", "IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)", "")]
    [InlineData("AREAUNIT", "square inch", "645.16", "IFCSIUNIT(*,.AREAUNIT.,.MILLI.,.SQUARE_METRE.)", "")]
    [InlineData("MASSUNIT", "pound", "453.59237", "IFCSIUNIT(*,.MASSUNIT.,$,.GRAM.)", "")]
    [InlineData("VOLUMEUNIT", "gallon UK", "0.004546", "IFCSIUNIT(*,.VOLUMEUNIT.,$,.CUBIC_METRE.)", "")]
    [InlineData("VOLUMEUNIT", "gallon UK", "0.00454609", "IFCSIUNIT(*,.VOLUMEUNIT.,$,.CUBIC_METRE.)", "")]
    [InlineData("TIMEUNIT", "week", "604800.", "IFCSIUNIT(*,.TIMEUNIT.,$,.SECOND.)", "")]
    [InlineData("LENGTHUNIT", "feet", "0.3048", "IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)", "error #3")]
    [InlineData("PLANEANGLEUNIT", "degree", "0.01745", "IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.)", "error #3")]
    [InlineData("LENGTHUNIT", "foot", "0.3048", "IFCSIUNIT(*,.TIMEUNIT.,$,.SECOND.)", "error #3")]
    [InlineData("LENGTHUNIT", "foot", "12.", "IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'inch',#4)", "error #3")]
    public void A_converted_unit_has_its_standard_name_and_size(
        string type,
        string name,
        string factor,
        string baseUnit,
        string expected
    )
    {
        string records = $"""
            #1=IFCPROJECT($,$,$,$,$,$,$,$,#2);
            #2=IFCUNITASSIGNMENT((#3));
            #3=IFCCONVERSIONBASEDUNIT($,.{type}.,'{name}',#4);
            #4=IFCMEASUREWITHUNIT(IFCREAL({factor}),#5);
            #5={baseUnit};
            """;

        Assert.Equal(expected, ShortRecords.Describe(StandardCheck.Findings("PJS001", "IFC4", records)));
    }
}
