namespace IfcCodegen.Checks.Tests.Standard.Spatial;

public class SpatialRulesTests
{
    [Theory]
    [InlineData(
        "IFC4",
        "#1=IfcProject | #2=IfcBuilding | #3=IfcSpace | #6=IfcSpatialZone | #4=IfcRelAggregates "
            + "RelatingObject=#1 RelatedObjects=(#2) | #5=IfcRelAggregates RelatingObject=#2 RelatedObjects=(#3)",
        ""
    )]
    [InlineData("IFC4", "#1=IfcSite", "error #1")]
    [InlineData(
        "IFC4",
        "#1=IfcProject | #2=IfcBuildingStorey | #3=IfcRelAggregates RelatingObject=#1 RelatedObjects=(#2)",
        "error #2"
    )]
    [InlineData(
        "IFC4",
        "#1=IfcProject | #2=IfcWall | #3=IfcRelAggregates RelatingObject=#1 RelatedObjects=(#2)",
        "error #1"
    )]
    [InlineData(
        "IFC4X3_ADD2",
        "#1=IfcProject | #2=IfcMarineFacility | #3=IfcMarinePart | #4=IfcMarinePart | #5=IfcRelAggregates "
            + "RelatingObject=#1 RelatedObjects=(#2) | #6=IfcRelAggregates RelatingObject=#2 RelatedObjects=(#3) "
            + "| #7=IfcRelAggregates RelatingObject=#3 RelatedObjects=(#4)",
        ""
    )]
    [InlineData("IFC4", "#1=IfcSite | #2=IfcRelAggregates RelatingObject=#99 RelatedObjects=(#1)", "unevaluated #2")]
    public void Places_form_the_allowed_tree(string release, string records, string expected) =>
        Assert.Equal(expected, ShortRecords.Verdicts("SPS002", release, records));

    [Theory]
    [InlineData(
        "IFC4",
        "#1=IfcRoof | #2=IfcSlab | #3=IfcRelAggregates RelatingObject=#1 RelatedObjects=(#2) | "
            + "#7=IfcBuildingStorey | #8=IfcRelContainedInSpatialStructure RelatedElements=(#1) "
            + "RelatingStructure=#7",
        ""
    )]
    [InlineData(
        "IFC4",
        "#1=IfcRoof | #2=IfcSlab | #3=IfcRelAggregates RelatingObject=#1 RelatedObjects=(#2) | "
            + "#7=IfcBuildingStorey | #8=IfcRelContainedInSpatialStructure RelatedElements=(#1,#2) "
            + "RelatingStructure=#7",
        "error #2"
    )]
    [InlineData(
        "IFC2X3",
        "#1=IfcRoof | #2=IfcSlab | #3=IfcRelNests RelatingObject=#1 RelatedObjects=(#2) | "
            + "#7=IfcBuildingStorey | #8=IfcRelContainedInSpatialStructure RelatedElements=(#1,#2) "
            + "RelatingStructure=#7",
        "error #2"
    )]
    public void A_part_is_not_contained(string release, string records, string expected) =>
        Assert.Equal(expected, ShortRecords.Verdicts("SPS003", release, records));

    [Theory]
    [InlineData("IFC4", "#1=IfcWall", "error #1")]
    [InlineData(
        "IFC4",
        "#1=IfcWall | #2=IfcPlate | #3=IfcRelNests RelatingObject=#1 RelatedObjects=(#2) | "
            + "#7=IfcBuildingStorey | #8=IfcRelContainedInSpatialStructure RelatedElements=(#1,#2) "
            + "RelatingStructure=#7",
        "error #2"
    )]
    [InlineData(
        "IFC2X3",
        "#1=IfcWall | #2=IfcPlate | #3=IfcRelNests RelatingObject=#1 RelatedObjects=(#2) | "
            + "#7=IfcBuildingStorey | #8=IfcRelContainedInSpatialStructure RelatedElements=(#1) "
            + "RelatingStructure=#7",
        ""
    )]
    [InlineData(
        "IFC4",
        "#1=IfcWall | #2=IfcOpeningElement | #3=IfcRelVoidsElement RelatingBuildingElement=#1 "
            + "RelatedOpeningElement=#2 | #7=IfcBuildingStorey | #8=IfcRelContainedInSpatialStructure "
            + "RelatedElements=(#1) RelatingStructure=#7",
        ""
    )]
    [InlineData(
        "IFC4",
        "#1=IfcWall | #2=IfcProjectionElement | #3=IfcRelProjectsElement RelatingElement=#1 "
            + "RelatedFeatureElement=#2 | #7=IfcBuildingStorey | #8=IfcRelContainedInSpatialStructure "
            + "RelatedElements=(#1) RelatingStructure=#7",
        ""
    )]
    public void An_element_hangs_in_one_way(string release, string records, string expected) =>
        Assert.Equal(expected, ShortRecords.Verdicts("SPS005", release, records));

    [Theory]
    [InlineData(
        "IFC4",
        "#1=IfcWall | #2=IfcGrid | #3=IfcAnnotation | #4=IfcOpeningElement",
        "error #1, error #2, error #3"
    )]
    [InlineData(
        "IFC4",
        "#1=IfcWall | #2=IfcAnnotation | #3=IfcPlate | #5=IfcGrid | #4=IfcRelNests RelatingObject=#1 "
            + "RelatedObjects=(#2,#3) | #7=IfcBuildingStorey | #8=IfcRelContainedInSpatialStructure "
            + "RelatedElements=(#1,#5) RelatingStructure=#7",
        ""
    )]
    [InlineData(
        "IFC4",
        "#1=IfcRoof | #2=IfcSlab | #3=IfcRelAggregates RelatingObject=#1 RelatedObjects=(#2) | "
            + "#7=IfcBuildingStorey | #8=IfcRelContainedInSpatialStructure RelatedElements=(#1,#2) "
            + "RelatingStructure=#7",
        "error #2"
    )]
    [InlineData(
        "IFC4X3_ADD2",
        "#1=IfcAlignment | #2=IfcDistributionPort | #7=IfcBuildingStorey | "
            + "#8=IfcRelContainedInSpatialStructure RelatedElements=(#1,#2) RelatingStructure=#7",
        "error #1, warning #2"
    )]
    public void What_stands_alone_is_contained(string release, string records, string expected) =>
        Assert.Equal(expected, ShortRecords.Verdicts("SPS007", release, records));

    [Theory]
    [InlineData(
        "IFC2X3",
        "#1=IfcSite Representation=#3 | #2=IfcBuildingStorey Representation=#3 | #3=IfcProductDefinitionShape",
        "warning #2"
    )]
    [InlineData(
        "IFC4X3_ADD2",
        "#1=IfcSite Representation=#3 | #2=IfcBuilding Representation=#3 | #3=IfcProductDefinitionShape",
        "warning #1"
    )]
    public void Some_places_have_no_shape(string release, string records, string expected) =>
        Assert.Equal(expected, ShortRecords.Verdicts("SPS008", release, records));

    [Theory]
    [InlineData(
        "CoordinationView_V2.0",
        "#1=IfcSite | #2=IfcBuilding | #3=IfcRelAggregates RelatingObject=#1 RelatedObjects=(#2)",
        ""
    )]
    [InlineData("CoordinationView_V2.0", "#1=IfcSite | #2=IfcSite", "error #2, error file")]
    [InlineData(
        "CoordinationView_V2.0",
        "#1=IfcBuilding | #2=IfcBuilding | #3=IfcRelAggregates RelatingObject=#1 RelatedObjects=(#2)",
        "error #2"
    )]
    [InlineData("CoordinationView_V2.0, QuantityTakeOffAddOnView", "#1=IfcSite", "warning file")]
    [InlineData("CoordinationView", "#1=IfcSite", "")]
    public void The_coordination_view_has_buildings_on_one_site(string views, string records, string expected)
    {
        using StepModel model = Releases.Open("IFC2X3", ShortRecords.Expand("IFC2X3", records));
        model.Header.Description = [$"ViewDefinition [{views}]"];

        IEnumerable<Finding> findings = model.ValidateStandard().Findings.Where(finding => finding.Rule == "SPS001");

        Assert.Equal(expected, ShortRecords.Describe(findings.OrderBy(finding => finding.InstanceId is null)));
    }
}
