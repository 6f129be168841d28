namespace IfcCodegen.Migration.Tests;

public class DroppedInReleaseTests
{
    private static readonly StepSchema EarlierRelease = Earlier.EarlierSchema.Instance;
    private static readonly StepSchema LaterRelease = Later.LaterSchema.Instance;

    [Fact]
    public void UpwardsValuesMoveByNameAndANewRuleIsReported()
    {
        using StepModel source = Open(EarlierRelease, "#1=IFCFENCE('a','Low',$,0,'Red',.PICKET.);");

        using MigrationResult result = source.MigrateTo(LaterRelease);

        Assert.Contains("IFCFENCE('a','Low',.PICKET.,0.,$)", OnlyRecordOf(result));
        MigrationChange change = Assert.Single(result.Changes);
        Assert.Equal((MigrationChangeKind.Lost, "Paint"), (change.Kind, change.AttributeName));
        Assert.Equal("IfcFence.HasHeight", Assert.Single(result.FindNewFaults()).Rule);
    }

    [Fact]
    public void DownwardsASubtypeBecomesItsSupertypeAndAMissingItemIsListed()
    {
        using StepModel source = Open(LaterRelease, "#1=IFCHEDGE('a','Box',.WIRE.,2.,$);");

        using MigrationResult result = source.MigrateTo(EarlierRelease);

        Assert.Contains("IFCFENCE('a','Box','IfcHedge',2,$,.NOTDEFINED.)", OnlyRecordOf(result));
        Assert.Contains(result.Changes, change =>
            change is { Kind: MigrationChangeKind.Lost, AttributeName: "PredefinedType" }
        );
        Assert.Empty(result.FindNewFaults());
    }

    [Fact]
    public void AFacilityPartOfADraftBecomesThePartThatItsTypeNamesAndBack()
    {
        const string record = "IFCFACILITYPART('a',$,IFCROADPARTTYPEENUM(.SIDEWALK.))";
        using StepModel source = Open(EarlierRelease, $"#1={record};");

        using MigrationResult up = source.MigrateTo(LaterRelease);
        using MigrationResult down = up.Model.MigrateTo(EarlierRelease);

        Assert.Contains("IFCROADPART('a',$,.SIDEWALK.)", OnlyRecordOf(up));
        Assert.Contains(record, OnlyRecordOf(down));
    }

    private static StepModel Open(StepSchema release, string records) =>
        StepModel.Open(StepText.Bytes(release.Name, records), release);

    private static string OnlyRecordOf(MigrationResult result) =>
        Assert.Single(result.Model.All<StepEntity>()).GetRecordText();
}
