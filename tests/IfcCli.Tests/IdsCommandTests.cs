using System.Text.Json.Nodes;

namespace IfcCodegen.Cli.Tests;

public sealed class IdsCommandTests : IDisposable
{
    private const string WallsAreNamed = """
        <ids xmlns="http://standards.buildingsmart.org/IDS">
        <info><title>Names</title></info>
        <specifications><specification name="Walls are named" ifcVersion="IFC4">
        <applicability><entity><name><simpleValue>IFCWALL</simpleValue></name></entity></applicability>
        <requirements><attribute><name><simpleValue>Name</simpleValue></name></attribute></requirements>
        </specification></specifications>
        </ids>
        """;

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("'North'", 0, "valid. 1 of 1 specification passed.")]
    [InlineData("$", 1, "not valid. 0 of 1 specification passed.")]
    [InlineData("12", 3, "but not everything could be checked.")]
    public void The_exit_code_is_the_verdict(string name, int exitCode, string verdict)
    {
        ToolRun.NeedIfc4();

        var run = ToolRun.Of("ids", _folder.Write("a.ids", WallsAreNamed), WallNamed(name));

        Assert.Equal(exitCode, run.ExitCode);
        Assert.EndsWith(verdict, run.Output.TrimEnd());
    }

    [Fact]
    public void Json_names_each_failing_element()
    {
        ToolRun.NeedIfc4();

        JsonNode json = ToolRun.Of("ids", _folder.Write("a.ids", WallsAreNamed), WallNamed("$"), "--json").Json;

        Assert.Equal((1, false), ((int)json["instances"]!, (bool)json["valid"]!));
        JsonNode specification = Assert.Single(json["specifications"]!.AsArray())!;
        Assert.Equal("Walls are named", (string?)specification["name"]);
        Assert.Equal((false, 1), ((bool)specification["passed"]!, (int)specification["applicable"]!));
        JsonNode failure = Assert.Single(specification["failures"]!.AsArray())!;
        Assert.Equal((7, "0000000000000000000007"), ((int)failure["id"]!, (string?)failure["globalId"]));
        Assert.Equal("#7 IfcWall must have an attribute 'Name', but Name is not set.", (string?)failure["message"]);
    }

    [Fact]
    public void A_malformed_ids_is_refused_with_its_line()
    {
        string ids = _folder.Write("a.ids", WallsAreNamed.Replace("attribute", "atribute", StringComparison.Ordinal));

        var run = ToolRun.Of("ids", ids, WallNamed("$"), "--json");

        Assert.Equal(2, run.ExitCode);
        Assert.Equal(ids, (string?)run.Json["file"]);
        Assert.StartsWith("Line 5: <requirements> cannot hold <atribute>", (string?)run.Json["error"]);
    }

    [Fact]
    public void A_model_in_the_place_of_the_ids_is_refused()
    {
        var run = ToolRun.Of("ids", WallNamed("$"), _folder.Write("a.ids", WallsAreNamed));

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("The IDS file comes first", run.Errors);
    }

    private string WallNamed(string name) =>
        _folder.Write("in.ifc", StepText.File("IFC4", $"#7=IFCWALL('0000000000000000000007',$,{name},$,$,$,$,$,$);"));
}
