namespace IfcCodegen.Checks.Tests.Standard.Propositions;

public class DefinitionPropositionTests
{
    [Fact]
    public void An_assembly_has_parts()
    {
        const string Records = """
            #50=IFCELEMENTASSEMBLY('0000000000000000000050',$,$,$,$,$,$,$,$,$);
            #51=IFCWALL('0000000000000000000051',$,$,$,$,$,$,$,$);
            #52=IFCWALL('0000000000000000000052',$,$,$,$,$,$,$,$);
            #53=IFCRELAGGREGATES('0000000000000000000053',$,$,$,@,(#52));
            """;

        string message = PropositionCheck.Tells("IfcElementAssembly.IP1", Records, kept: "#50", broken: "#51");

        Assert.Contains("#50", message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_declared_object_is_a_whole_or_a_part()
    {
        const string Records = """
            #50=IFCWALL('0000000000000000000050',$,$,$,$,$,$,$,$);
            #51=IFCWALL('0000000000000000000051',$,$,$,$,$,$,$,$);
            #52=IFCWALL('0000000000000000000052',$,$,$,$,$,$,$,$);
            #53=IFCRELAGGREGATES('0000000000000000000053',$,$,$,#50,(#51));
            #54=IFCRELDEFINESBYOBJECT('0000000000000000000054',$,$,$,(@),#51);
            """;

        string message = PropositionCheck.Tells("IfcObject.IP1", Records, kept: "#50", broken: "#52");

        Assert.Contains("#52", message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_spatial_structure_has_no_cycle()
    {
        const string Records = """
            #50=IFCSITE('0000000000000000000050',$,$,$,$,$,$,$,.ELEMENT.,$,$,$,$,$);
            #51=IFCSITE('0000000000000000000051',$,$,$,$,$,$,$,.ELEMENT.,$,$,$,$,$);
            #52=IFCSITE('0000000000000000000052',$,$,$,$,$,$,$,.ELEMENT.,$,$,$,$,$);
            #53=IFCRELAGGREGATES('0000000000000000000053',$,$,$,#50,(#51));
            #54=IFCRELAGGREGATES('0000000000000000000054',$,$,$,#51,(@));
            """;

        string message = PropositionCheck.Tells("IfcSpatialStructureElement.IP1", Records, kept: "#52", broken: "#50");

        Assert.Contains("#53", message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("IfcSpatialStructureElement.IP2", "#50,(#51)", "#51,(#50)", "#51")]
    [InlineData("IfcSpatialStructureElement.IP3", "#51,(#52)", "#52,(#51)", "#52")]
    [InlineData("IfcSpatialStructureElement.IP4", "#52,(#53)", "#53,(#52)", "#53")]
    public void The_levels_of_the_structure_are_in_order(string code, string kept, string broken, string named)
    {
        const string Records = """
            #50=IFCSITE('0000000000000000000050',$,$,$,$,$,$,$,.ELEMENT.,$,$,$,$,$);
            #51=IFCBUILDING('0000000000000000000051',$,$,$,$,$,$,$,.ELEMENT.,$,$,$);
            #52=IFCBUILDINGSTOREY('0000000000000000000052',$,$,$,$,$,$,$,.ELEMENT.,$);
            #53=IFCSPACE('0000000000000000000053',$,$,$,$,$,$,$,.ELEMENT.,.INTERNAL.,$);
            #54=IFCRELAGGREGATES('0000000000000000000054',$,$,$,@);
            """;

        Assert.Contains(named, PropositionCheck.Tells(code, Records, kept, broken, "IFC2X3"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("IfcRelAssociatesMaterial.IP1", "(#50),#54", "(#51),#54", "#54")]
    [InlineData("IfcRelAssociatesMaterial.IP2", "(#51),#56", "(#51),#57", "#57")]
    public void A_type_has_no_material_usage(string code, string kept, string broken, string named)
    {
        const string Records = """
            #50=IFCWALL('0000000000000000000050',$,$,$,$,$,$,$,$);
            #51=IFCWALLTYPE('0000000000000000000051',$,$,$,$,$,$,$,$,.SHEAR.);
            #52=IFCMATERIALLAYER($,1.,$,$,$,$,$);
            #53=IFCMATERIALLAYERSET((#52),$,$);
            #54=IFCMATERIALLAYERSETUSAGE(#53,.AXIS2.,.POSITIVE.,0.,$);
            #55=IFCMATERIALPROFILE($,$,$,#46,$,$);
            #56=IFCMATERIALPROFILESET($,$,(#55),$);
            #57=IFCMATERIALPROFILESETUSAGE(#56,$,$);
            #58=IFCRELASSOCIATESMATERIAL('0000000000000000000058',$,$,$,@);
            """;

        Assert.Contains(named, PropositionCheck.Tells(code, Records, kept, broken), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("IfcMaterialLayerWithOffsets.IP1", ".AXIS2.,.POSITIVE.,0.,3.", ".AXIS3.,.POSITIVE.,0.,3.", "AXIS3")]
    [InlineData("IfcMaterialLayerWithOffsets.IP2", ".AXIS2.,.POSITIVE.,0.,3.", ".AXIS2.,.POSITIVE.,0.,$", "#50")]
    public void A_layer_with_offsets_has_a_fitting_usage(string code, string kept, string broken, string named)
    {
        const string Records = """
            #50=IFCMATERIALLAYERWITHOFFSETS($,1.,$,$,$,$,$,.AXIS3.,(0.,1.));
            #51=IFCMATERIALLAYERSET((#50),$,$);
            #52=IFCMATERIALLAYERSETUSAGE(#51,@);
            """;

        Assert.Contains(named, PropositionCheck.Tells(code, Records, kept, broken), StringComparison.Ordinal);
    }

    [Fact]
    public void The_bounds_of_a_property_are_in_order()
    {
        const string Records = """
            #50=IFCPROPERTYBOUNDEDVALUE('Height',$,IFCLENGTHMEASURE(@),IFCLENGTHMEASURE(2.),$,$);
            """;

        string message = PropositionCheck.Tells("IfcPropertyBoundedValue.IP1", Records, kept: "3.", broken: "1.");

        Assert.Contains("#50", message, StringComparison.Ordinal);
    }
}
