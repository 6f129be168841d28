namespace IfcCodegen.Checks.Tests.Standard.BuiltElements;

public class BuiltElementRulesTests
{
    [Theory]
    [InlineData("IFC4", "#1=IfcDoor OperationType=.USERDEFINED. UserDefinedOperationType='own'", "")]
    [InlineData("IFC4", "#1=IfcDoor UserDefinedOperationType='own'", "error #1")]
    [InlineData("IFC4X3_ADD2", "#1=IfcDoorType OperationType=.REVOLVING. UserDefinedOperationType='own'", "error #1")]
    [InlineData(
        "IFC4",
        "#1=IfcDoor OperationType=.NOTDEFINED. | #2=IfcDoorType | #9=IfcRelDefinesByType "
            + "RelatedObjects=(#1) RelatingType=#2",
        "error #1"
    )]
    [InlineData(
        "IFC4",
        "#1=IfcDoor UserDefinedOperationType='own' | #2=IfcDoorType | #9=IfcRelDefinesByType "
            + "RelatedObjects=(#1) RelatingType=#2",
        ""
    )]
    public void A_door_states_its_operation_once(string release, string records, string expected) =>
        Assert.Equal(expected, ShortRecords.Verdicts("BLT001", release, records));

    [Theory]
    [InlineData("IFC4", "#1=IfcWindow PartitioningType=.USERDEFINED. UserDefinedPartitioningType='own'", "")]
    [InlineData("IFC4", "#1=IfcWindow UserDefinedPartitioningType='own'", "error #1")]
    [InlineData(
        "IFC4X3_ADD2",
        "#1=IfcWindowType PartitioningType=.SINGLE_PANEL. UserDefinedPartitioningType='own'",
        "error #1"
    )]
    [InlineData(
        "IFC4",
        "#1=IfcWindow PartitioningType=.NOTDEFINED. | #2=IfcWindowType | #9=IfcRelDefinesByType "
            + "RelatedObjects=(#1) RelatingType=#2",
        "error #1"
    )]
    [InlineData(
        "IFC4",
        "#1=IfcWindow UserDefinedPartitioningType='own' | #2=IfcWindowType | #9=IfcRelDefinesByType "
            + "RelatedObjects=(#1) RelatingType=#2",
        ""
    )]
    public void A_window_states_its_partitioning_once(string release, string records, string expected) =>
        Assert.Equal(expected, ShortRecords.Verdicts("BLT002", release, records));

    [Theory]
    [InlineData(
        "IFC4",
        "#1=IfcStair | #2=IfcStairFlight | #3=IfcRailing | #4=IfcRelAggregates RelatingObject=#1 "
            + "RelatedObjects=(#2,#3)",
        ""
    )]
    [InlineData(
        "IFC4",
        "#1=IfcStair | #2=IfcSlab | #3=IfcMember | #4=IfcRelAggregates RelatingObject=#1 "
            + "RelatedObjects=(#2) | #5=IfcRelAggregates RelatingObject=#1 RelatedObjects=(#3)",
        "warning #1"
    )]
    [InlineData(
        "IFC2X3",
        "#1=IfcStair | #2=IfcMember | #3=IfcRelNests RelatingObject=#1 RelatedObjects=(#2)",
        "warning #1"
    )]
    [InlineData("IFC4", "#1=IfcStair | #2=IfcMember | #3=IfcRelNests RelatingObject=#1 RelatedObjects=(#2)", "")]
    public void A_stair_is_made_of_flights_slabs_and_railings(string release, string records, string expected) =>
        Assert.Equal(expected, ShortRecords.Verdicts("BLT003", release, records));
}
