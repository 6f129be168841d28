using System.Text.Json.Nodes;

namespace IfcCodegen.Cli.Tests;

public sealed class MigrationCommandTests : IDisposable
{
    private const string Records = """
        #1=IFCMATERIAL('Oak',$,'Wood');#2=IFCMATERIAL('Ash',$,'Wood');
        #3=IFCMATERIALLAYER(#1,0.,$,$,$,$,$);#4=IFCMATERIALLAYERSET((#3),$,$);
        """;

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_file_is_of_the_release_and_equal_changes_share_a_line()
    {
        ToolRun run = Convert("IFC2X3", out string output);

        Assert.Equal(0, run.ExitCode);
        Assert.Contains("lost: IfcMaterial #1, #2: Category is lost", run.Output);
        Assert.Contains("FILE_SCHEMA(('IFC2X3'))", File.ReadAllText(output));
    }

    [Fact]
    public void Json_lists_each_change()
    {
        JsonArray changes = Convert("IFC2X3", out _, "--json").Json["changes"]!.AsArray();

        Assert.Equal([1, 2], changes.Select(change => (int)change!["id"]!));
        Assert.All(changes, change => Assert.Equal("Category", (string?)change!["attribute"]));
    }

    [Fact]
    public void A_rule_that_only_the_result_breaks_is_named_in_text_and_json()
    {
        const string rule = "IfcPositiveLengthMeasure.WR1";

        ToolRun text = Convert("IFC2X3", out _);
        JsonArray faults = Convert("IFC2X3", out _, "--json").Json["newFaults"]!.AsArray();

        Assert.Contains("findings that the source did not have", text.Output);
        Assert.Contains(rule, text.Output);
        Assert.Equal(rule, (string?)Assert.Single(faults)!["rule"]);
    }

    [Fact]
    public void An_unknown_release_is_named()
    {
        ToolRun run = Convert("IFC9", out _);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("There is no schema IFC9", run.Errors);
    }

    private ToolRun Convert(string release, out string output, params string[] options)
    {
        ToolRun.NeedIfc4();
        Assert.SkipUnless(Schemas.All.Any(schema => schema.Name == "IFC2X3"), "IFC2X3 is not at hand.");
        string input = _folder.Write("a.ifc", StepText.File("IFC4", Records));
        output = Path.ChangeExtension(input, "migrated.ifc");
        return ToolRun.Of(["convert", input, output, "--to", release, .. options]);
    }
}
