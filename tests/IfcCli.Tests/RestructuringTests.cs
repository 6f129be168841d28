using System.Text.Json.Nodes;

namespace IfcCodegen.Cli.Tests;

public sealed class RestructuringTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public RestructuringTests() => ToolRun.NeedIfc4();

    private string Output => _folder.PathOf("out.ifc");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void What_is_extracted_and_what_is_left_merge_into_the_same_house()
    {
        string walls = _folder.PathOf("walls.ifc");
        string rest = _folder.PathOf("rest.ifc");

        JsonNode extracted = ToolRun.Of("extract", ToolRun.House, walls, "--type", "IfcWall", "--json").Json;
        JsonNode removed = ToolRun.Of("remove", ToolRun.House, rest, "--type", "IfcWall", "--json").Json;
        JsonNode merged = ToolRun.Of("merge", walls, rest, "-o", Output, "--json").Json;
        ToolRun withoutWalls = ToolRun.Of("diff", ToolRun.House, rest, "--json");
        ToolRun whole = ToolRun.Of("diff", ToolRun.House, Output);

        Assert.Equal((int)extracted["chosen"]!, (int)removed["chosen"]!);
        Assert.Equal(
            (1, (int)removed["removed"]!),
            (withoutWalls.ExitCode, withoutWalls.Json["removed"]!.AsArray().Count)
        );
        Assert.Empty(merged["newGlobalIds"]!.AsArray());
        Assert.Equal((0, "0 added, 0 removed, 0 changed."), (whole.ExitCode, whole.Output.Trim()));
        Assert.Equal(0, ToolRun.Of("validate", walls, rest, Output).ExitCode);
    }

    [Fact]
    public void Diff_shows_the_old_and_the_new_value()
    {
        string Wall(string file, string name) =>
            _folder.Write(file, StepText.File("IFC4", $"#1=IFCWALL('0Wall00000000000000001',$,'{name}',$,$,$,$,$,$);"));
        string[] files = [Wall("a.ifc", "North"), Wall("b.ifc", "South")];

        JsonNode change = ToolRun.Of(["diff", "--json", .. files]).Json["changed"]![0]!;

        Assert.Equal(("0Wall00000000000000001", "IfcWall"), ((string)change["globalId"]!, (string)change["type"]!));
        Assert.Equal(
            """[{"kind":"attribute","name":"Name","old":"North","new":"South"}]""",
            change["differences"]!.ToJsonString()
        );
        Assert.Contains(
            "attribute Name: North -> South",
            ToolRun.Of(["diff", .. files]).Output,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Merge_names_the_GlobalIds_that_it_replaced()
    {
        JsonNode merged = ToolRun.Of("merge", ToolRun.House, ToolRun.House, "-o", Output, "--json").Json;

        IEnumerable<string?> replaced = merged["newGlobalIds"]!.AsArray().Select(entry => (string?)entry!["new"]);
        JsonArray added = ToolRun.Of("diff", ToolRun.House, Output, "--json").Json["added"]!.AsArray();
        Assert.NotEmpty(added);
        Assert.Equal(replaced.Order(StringComparer.Ordinal), added.Select(entry => (string?)entry!["globalId"]));
    }

    [Fact]
    public void What_was_left_out_is_said_and_gives_the_code_for_incomplete_work()
    {
        string odd = _folder.Write("odd.ifc", StepText.File("IFC4", "#1=IFCPOLYLINE((#8,#9));"));

        ToolRun run = ToolRun.Of("merge", ToolRun.House, odd, "-o", Output);

        Assert.Equal(3, run.ExitCode);
        Assert.Contains("#1 IfcPolyline, line 8: it has the broken value", run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Remove_purges_without_a_choice()
    {
        string file = _folder.Write("spare.ifc", StepText.File("IFC4", "#1=IFCCARTESIANPOINT((0.,0.));"));

        JsonNode result = ToolRun.Of("remove", file, Output, "--purge", "--json").Json;

        Assert.Equal((1, 0), ((int)result["purged"]!, (int)result["instances"]!));
    }

    [Theory]
    [InlineData("extract HOUSE OUT", "Choose elements with")]
    [InlineData("remove HOUSE OUT --type IfcPile", "choose nothing")]
    [InlineData("remove HOUSE OUT --type IfcProject", "needs its project")]
    [InlineData("merge HOUSE OTHER -o OUT", "other.ifc: A model of IFC2X3 cannot be copied into one of IFC4.")]
    [InlineData("merge HOUSE missing.ifc -o OUT", "missing.ifc")]
    public void A_refusal_says_why_and_writes_nothing(string line, string cause)
    {
        Assert.SkipUnless(Schemas.All.Any(schema => schema.Name == "IFC2X3"), "IFC2X3 is not at hand.");
        var paths = new Dictionary<string, string>
        {
            ["HOUSE"] = ToolRun.House,
            ["OTHER"] = _folder.Write("other.ifc", StepText.File("IFC2X3", "")),
            ["OUT"] = Output,
        };

        ToolRun run = ToolRun.Of([.. line.Split(' ').Select(word => paths.GetValueOrDefault(word, word))]);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(cause, run.Errors, StringComparison.Ordinal);
        Assert.False(File.Exists(Output));
    }
}
