using System.Text.Json.Nodes;
using IfcCodegen.Buildings;

namespace IfcCodegen.Cli.Tests;

public sealed class TemplateCommandTests
{
    public TemplateCommandTests()
    {
        TestFiles.OfficialSchema("IFC4.exp");
        Assert.SkipUnless(StandardTemplates.Of("IFC4")!.IsAvailable, "The templates of IFC4 are not at hand.");
    }

    [Fact]
    public void Describe_shows_a_set_of_the_standard()
    {
        JsonNode set = ToolRun.Of("describe", "--json", "--schema", "IFC4", "pset_wallcommon").Json;
        JsonNode status = set["properties"]!.AsArray().Single(property => (string?)property!["name"] == "Status")!;

        Assert.Equal(("Pset_WallCommon", "IfcWall"), ((string)set["name"]!, (string)set["appliesTo"]![0]!));
        Assert.Contains("DEMOLISH", status["items"]!.AsArray().GetValues<string>());
        Assert.Matches(@"NetVolume +IfcVolumeMeasure", ToolRun.Of("describe", "Qto_WallBaseQuantities").Output);
    }

    [Fact]
    public void Describe_suggests_sets_for_a_wrong_name()
    {
        ToolRun run = ToolRun.Of("describe", "--json", "Pset_WallComon");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("Pset_WallCommon", (string)run.Json["error"]!, StringComparison.Ordinal);
    }

    [Fact]
    public void Set_types_a_new_column_by_its_template()
    {
        using var folder = new TemporaryFolder();
        string model = folder.Write(
            "in.ifc",
            StepText.File("IFC4", "#1=IFCWALL('0000000000000000000001',$,$,$,$,$,$,$,$);")
        );
        string table = folder.Write(
            "table.csv",
            "GlobalId,Pset_WallCommon.FireRating,Pset_WallCommon.Status,Qto_WallBaseQuantities.Width\n"
                + "0000000000000000000001,60,NEW,0.25\n"
        );

        Assert.Equal(0, ToolRun.Of("set", model, folder.PathOf("out.ifc"), "--from", table).ExitCode);

        string saved = File.ReadAllText(folder.PathOf("out.ifc"));
        Assert.Contains("IFCPROPERTYSINGLEVALUE('FireRating',$,IFCLABEL('60')", saved, StringComparison.Ordinal);
        Assert.Contains("IFCPROPERTYENUMERATEDVALUE('Status',$,(IFCLABEL('NEW'))", saved, StringComparison.Ordinal);
        Assert.Contains("IFCQUANTITYLENGTH('Width',$,$,0.25", saved, StringComparison.Ordinal);
    }
}
