namespace IfcCodegen.Checks.Tests.Standard.Objects;

public class ObjectRulesTests
{
    [Theory]
    [InlineData(
        "IFC4",
        "#1=IfcGroup | #2=IfcGroup | #3=IfcGroup | #4=IfcRelAssignsToGroup RelatedObjects=(#1,#2) "
            + "RelatingGroup=#3 | #5=IfcRelAssignsToGroup RelatedObjects=(#1) RelatingGroup=#2",
        ""
    )]
    [InlineData(
        "IFC2X3",
        "#1=IfcGroup | #2=IfcSystem | #3=IfcGroup | #4=IfcRelAssignsToGroup RelatedObjects=(#1,#3) "
            + "RelatingGroup=#2 | #5=IfcRelAssignsToGroup RelatedObjects=(#2) RelatingGroup=#1",
        "error #1, warning #2"
    )]
    [InlineData(
        "IFC4",
        "#1=IfcGroup | #2=IfcGroup | #3=IfcGroup | #4=IfcRelAssignsToGroup RelatedObjects=(#1) "
            + "RelatingGroup=#1 | #5=IfcRelAssignsToGroup RelatedObjects=(#1) RelatingGroup=#2 | "
            + "#6=IfcRelAssignsToGroup RelatedObjects=(#2,#3) RelatingGroup=#3",
        "error #1, error #3"
    )]
    [InlineData(
        "IFC4",
        "#1=IfcGroup | #2=IfcRelAssignsToGroup RelatedObjects=(#1) RelatingGroup=#99",
        "unevaluated #2"
    )]
    public void Only_the_groups_on_a_cycle_are_reported(string release, string records, string expected) =>
        Assert.Equal(expected, ShortRecords.Verdicts("GRP001", release, records));

    [Theory]
    [InlineData(
        "IFC4",
        "#1=IfcRoof ObjectPlacement=#3 | #3=IfcLocalPlacement | #2=IfcSlab ObjectPlacement=#4 | "
            + "#4=IfcLocalPlacement PlacementRelTo=#3 | #5=IfcRelAggregates RelatingObject=#1 RelatedObjects=(#2)",
        ""
    )]
    [InlineData(
        "IFC2X3",
        "#1=IfcRoof ObjectPlacement=#3 | #3=IfcLocalPlacement | #2=IfcSlab ObjectPlacement=#4 | "
            + "#4=IfcLocalPlacement | #5=IfcRelAggregates RelatingObject=#1 RelatedObjects=(#2)",
        "error #2"
    )]
    [InlineData(
        "IFC4",
        "#1=IfcRoof ObjectPlacement=#3 | #3=IfcLocalPlacement | #2=IfcSlab | #5=IfcRelAggregates "
            + "RelatingObject=#1 RelatedObjects=(#2)",
        "error #2"
    )]
    [InlineData(
        "IFC4",
        "#1=IfcRoof ObjectPlacement=#3 | #3=IfcLocalPlacement | #2=IfcSlab | #5=IfcRelNests "
            + "RelatingObject=#1 RelatedObjects=(#2)",
        ""
    )]
    [InlineData(
        "IFC4X3_ADD2",
        "#1=IfcRoof ObjectPlacement=#3 | #3=IfcLocalPlacement | #2=IfcSlab | #5=IfcRelAggregates "
            + "RelatingObject=#1 RelatedObjects=(#2)",
        ""
    )]
    public void A_part_is_placed_from_its_whole(string release, string records, string expected) =>
        Assert.Equal(expected, ShortRecords.Verdicts("OJP001", release, records));

    [Theory]
    [InlineData("IFC4", "#1=IfcBoiler PredefinedType=.USERDEFINED.", "error #1")]
    [InlineData("IFC4", "#1=IfcBoiler PredefinedType=.USERDEFINED. ObjectType=''", "")]
    [InlineData("IFC4X3_ADD2", "#1=IfcWallType PredefinedType=.USERDEFINED.", "error #1")]
    [InlineData("IFC4", "#1=IfcTaskType PredefinedType=.USERDEFINED. ProcessType='Pour'", "")]
    [InlineData(
        "IFC4",
        "#1=IfcWall PredefinedType=.SHEAR. | #2=IfcWallType PredefinedType=.SHEAR. | #9=IfcRelDefinesByType "
            + "RelatedObjects=(#1) RelatingType=#2",
        "error #1"
    )]
    [InlineData(
        "IFC4",
        "#1=IfcWall PredefinedType=.SHEAR. | #2=IfcWallType PredefinedType=.NOTDEFINED. | "
            + "#9=IfcRelDefinesByType RelatedObjects=(#1) RelatingType=#2",
        ""
    )]
    public void A_predefined_type_is_named_and_stated_once(string release, string records, string expected) =>
        Assert.Equal(expected, ShortRecords.Verdicts("OJT001", release, records));

    [Fact]
    public void A_long_cycle_needs_no_deep_stack()
    {
        const int Length = 20_000;
        IEnumerable<string> records = Enumerable
            .Range(1, Length)
            .Select(id =>
                $"#{id}=IFCGROUP($,$,$,$,$);"
                + $"#{Length + id}=IFCRELASSIGNSTOGROUP($,$,$,$,(#{id}),$,#{(id % Length) + 1});"
            );

        Assert.Equal(Length, StandardCheck.Findings("GRP001", "IFC4", string.Join('\n', records)).Length);
    }
}
