namespace IfcCodegen.Checks.Tests.Standard.Propositions;

public sealed class LoadGroupPropositionTests
{
    /// <summary>An action (#51), a node (#52), and a group, a case and a combination to be held (#53 to #55).</summary>
    private const string Members = """
        #50=IFCSTRUCTURALLOADSINGLEFORCE($,1.,$,$,$,$,$);
        #51=IFCSTRUCTURALPOINTACTION('0000000000000000000051',$,$,$,$,$,$,#50,.GLOBAL_COORDS.,$);
        #52=IFCSTRUCTURALPOINTCONNECTION('0000000000000000000052',$,$,$,$,$,$,$,$);
        #53=IFCSTRUCTURALLOADGROUP('0000000000000000000053',$,$,$,$,.LOAD_GROUP.,.NOTDEFINED.,.NOTDEFINED.,$,$);
        #54=IFCSTRUCTURALLOADCASE('0000000000000000000054',$,$,$,$,.LOAD_CASE.,.NOTDEFINED.,.NOTDEFINED.,$,$,$);
        #55=IFCSTRUCTURALLOADGROUP('0000000000000000000055',$,$,$,$,.LOAD_COMBINATION.,.NOTDEFINED.,.NOTDEFINED.,$,$);

        """;

    [Theory]
    [InlineData(1, "#53", "#51", "#52")]
    [InlineData(1, "#53", "#51", "#54")]
    [InlineData(3, "#54", "#51,#53", "#52")]
    [InlineData(3, "#54", "#51,#53", "#55")]
    [InlineData(4, "#55", "#54", "#51")]
    [InlineData(4, "#55", "#54", "#53")]
    public void A_load_group_holds_only_what_fits_its_level(int number, string group, string fitting, string stray)
    {
        string records = Members + $"#60=IFCRELASSIGNSTOGROUP('0000000000000000000060',$,$,$,(@),$,{group});";

        string message = PropositionCheck.Tells(
            $"IfcStructuralLoadGroup.IP{number}",
            records,
            kept: fitting,
            broken: $"{fitting},{stray}"
        );

        Assert.Contains(group, message, StringComparison.Ordinal);
        Assert.Contains(stray, message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_load_case_is_of_its_own_entity()
    {
        const string Records =
            Members + "#60=IFCSTRUCTURALLOADGROUP('0000000000000000000060',$,$,$,$,@,.NOTDEFINED.,.NOTDEFINED.,$,$);";

        string message = PropositionCheck.Tells(
            "IfcStructuralLoadGroup.IP2",
            Records,
            kept: ".LOAD_GROUP.",
            broken: ".LOAD_CASE."
        );

        Assert.Contains("#60", message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_load_case_of_the_wrong_entity_is_not_reported_again_in_its_combination()
    {
        const string Combined = """
            #60=IFCSTRUCTURALLOADGROUP('0000000000000000000060',$,$,$,$,@,.NOTDEFINED.,.NOTDEFINED.,$,$);
            #61=IFCRELASSIGNSTOGROUPBYFACTOR('0000000000000000000061',$,$,$,(#60),$,#55,1.5);
            """;

        string message = PropositionCheck.Tells(
            "IfcStructuralLoadGroup.IP4",
            Members + Combined,
            kept: ".LOAD_CASE.",
            broken: ".LOAD_GROUP."
        );

        Assert.Contains("#60", message, StringComparison.Ordinal);
    }
}
