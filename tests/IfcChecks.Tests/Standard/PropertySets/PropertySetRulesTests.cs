using IfcCodegen.Buildings;

namespace IfcCodegen.Checks.Tests.Standard.PropertySets;

public class PropertySetRulesTests
{
    [Theory]
    [InlineData("IFC4", "#1=IfcPropertySet Name='Pset_Ours' | #2=IfcPropertySet Name='Ours'", "error #1")]
    [InlineData(
        "IFC4",
        "#1=IfcPropertySet Name='Pset_WallCommon' HasProperties=(#2) | #2=IfcPropertySingleValue "
            + "Name='IsExternal' NominalValue=IFCBOOLEAN(.T.)",
        ""
    )]
    [InlineData(
        "IFC2X3",
        "#1=IfcPropertySet Name='Pset_WallCommon' HasProperties=(#2) | #2=IfcPropertySingleValue " + "Name='Colour'",
        "error #1"
    )]
    [InlineData(
        "IFC4",
        "#1=IfcPropertySet Name='Pset_WallCommon' HasProperties=(#2) | #2=IfcPropertyListValue " + "Name='IsExternal'",
        "error #1"
    )]
    [InlineData(
        "IFC4X3_ADD2",
        "#1=IfcPropertySet Name='Pset_WallCommon' HasProperties=(#2) | #2=IfcPropertySingleValue "
            + "Name='FireRating' NominalValue=IFCTEXT('F30')",
        "error #1"
    )]
    [InlineData(
        "IFC4X3_ADD2",
        "#1=IfcPropertySet Name='Pset_BuildingStoreyCommon' HasProperties=(#2) | #2=IfcPropertySingleValue "
            + "Name='ElevationOfFFLRelative' NominalValue=IFCPOSITIVELENGTHMEASURE(1.)",
        ""
    )]
    [InlineData(
        "IFC4",
        "#1=IfcPropertySet Name='Pset_WallCommon' HasProperties=(#2) | #2=IfcPropertyEnumeratedValue "
            + "Name='Status' EnumerationValues=(IFCLABEL('NEW'))",
        ""
    )]
    [InlineData(
        "IFC4",
        "#1=IfcPropertySet Name='Pset_WallCommon' HasProperties=(#2) | #2=IfcPropertyEnumeratedValue "
            + "Name='Status' EnumerationValues=(IFCLABEL('new'))",
        "error #1"
    )]
    [InlineData(
        "IFC4",
        "#1=IfcPropertySet Name='Pset_BeamCommon' HasProperties=(#2) | #2=IfcPropertySingleValue " + "Name='Colour'",
        "warning #1"
    )]
    public void A_standard_set_holds_what_its_template_lists(string release, string records, string expected)
    {
        NeedTemplates(release);

        Assert.Equal(expected, ShortRecords.Verdicts("PSE001", release, records));
    }

    [Theory]
    [InlineData(
        "IFC4",
        "#1=IfcPropertySet Name='Pset_WallCommon' | #2=IfcWall | #3=IfcRelDefinesByProperties "
            + "RelatedObjects=(#2) RelatingPropertyDefinition=#1",
        ""
    )]
    [InlineData("IFC4", "#1=IfcPropertySet Name='Pset_WallCommon' | #2=IfcWallType HasPropertySets=(#1)", "")]
    [InlineData(
        "IFC4",
        "#1=IfcPropertySet Name='Pset_WallCommon' | #2=IfcSlab | #3=IfcRelDefinesByProperties "
            + "RelatedObjects=(#2) RelatingPropertyDefinition=#1",
        "error #1"
    )]
    [InlineData(
        "IFC4X3_ADD2",
        "#1=IfcPropertySet Name='Pset_BoilerTypeSteam' | #2=IfcBoiler PredefinedType=.STEAM. | "
            + "#3=IfcRelDefinesByProperties RelatedObjects=(#2) RelatingPropertyDefinition=#1",
        ""
    )]
    [InlineData(
        "IFC4X3_ADD2",
        "#1=IfcPropertySet Name='Pset_BoilerTypeSteam' | #2=IfcBoiler PredefinedType=.WATER. | "
            + "#3=IfcRelDefinesByProperties RelatedObjects=(#2) RelatingPropertyDefinition=#1",
        "error #1"
    )]
    [InlineData(
        "IFC4X3_ADD2",
        "#1=IfcPropertySet Name='Pset_BoilerTypeSteam' | #2=IfcBoiler | #3=IfcRelDefinesByProperties "
            + "RelatedObjects=(#2) RelatingPropertyDefinition=#1 | #4=IfcBoilerType PredefinedType=.STEAM. | "
            + "#9=IfcRelDefinesByType RelatedObjects=(#2) RelatingType=#4",
        ""
    )]
    [InlineData(
        "IFC4X3_ADD2",
        "#1=IfcPropertySet Name='Pset_BoilerPHistory' | #2=IfcBoilerType HasPropertySets=(#1)",
        "error #1"
    )]
    public void A_standard_set_is_on_what_its_template_names(string release, string records, string expected)
    {
        NeedTemplates(release);

        Assert.Equal(expected, ShortRecords.Verdicts("PSE001", release, records));
    }

    [Theory]
    [InlineData("IFC4", "#1=IfcPropertySet Name='PSet_Wall'", "warning #1")]
    [InlineData(
        "IFC4",
        "#1=IfcPropertySet Name='ePset_Wall' | #2=IfcPropertySet Name='Pset_Any' | #3=IfcPropertySet",
        ""
    )]
    public void A_custom_set_does_not_look_standard(string release, string records, string expected) =>
        Assert.Equal(expected, ShortRecords.Verdicts("PSE002", release, records));

    [Theory]
    [InlineData(
        "IFC4",
        "#1=IfcElementQuantity Name='Qto_WallBaseQuantities' MethodOfMeasurement='BaseQuantities' "
            + "Quantities=(#2) | #2=IfcQuantityLength Name='Length'",
        ""
    )]
    [InlineData(
        "IFC4",
        "#1=IfcElementQuantity Name='Qto_WallBaseQuantities' MethodOfMeasurement='BaseQuantities' "
            + "Quantities=(#2) | #2=IfcQuantityArea Name='Length'",
        "error #1"
    )]
    [InlineData(
        "IFC4X3_ADD2",
        "#1=IfcElementQuantity Name='Qto_WallBaseQuantities' MethodOfMeasurement='BaseQuantities' "
            + "Quantities=(#2) | #2=IfcQuantityLength Name='Girth'",
        "error #1"
    )]
    [InlineData(
        "IFC2X3",
        "#1=IfcElementQuantity Name='Qto_WallBaseQuantities' MethodOfMeasurement='BaseQuantities' "
            + "Quantities=(#2) | #2=IfcQuantityLength Name='Girth'",
        ""
    )]
    [InlineData("IFC2X3", "#1=IfcElementQuantity Name='Qto_Any'", "error #1")]
    [InlineData(
        "IFC4",
        "#1=IfcElementQuantity Name='Qto_WallBaseQuantities' MethodOfMeasurement='BaseQuantities' | "
            + "#2=IfcWallType HasPropertySets=(#1)",
        "error #1"
    )]
    [InlineData(
        "IFC4X3_ADD2",
        "#1=IfcElementQuantity Name='Qto_WallBaseQuantities' MethodOfMeasurement='BaseQuantities' | "
            + "#2=IfcWallType HasPropertySets=(#1)",
        ""
    )]
    public void A_standard_quantity_set_follows_its_template(string release, string records, string expected)
    {
        NeedTemplates(release);

        Assert.Equal(expected, ShortRecords.Verdicts("QTY001", release, records));
    }

    private static void NeedTemplates(string release) =>
        Assert.SkipUnless(StandardTemplates.Of(release)!.IsAvailable, "The templates are not at hand.");
}
