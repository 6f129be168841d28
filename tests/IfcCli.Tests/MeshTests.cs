using System.Text.Json.Nodes;

namespace IfcCodegen.Cli.Tests;

public sealed class MeshTests : IDisposable
{
    private const string Records = """
        #1=IFCCARTESIANPOINT((0.,0.,1.));#2=IFCAXIS2PLACEMENT3D(#1,$,$);#3=IFCBLOCK(#2,1.,2.,3.);
        #4=IFCOWNERHISTORY($,$,$,$,$,$,$,0);#20=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,#2,$);
        #5=IFCSHAPEREPRESENTATION(#20,'Body','CSG',(#3));#6=IFCPRODUCTDEFINITIONSHAPE($,$,(#5));
        #7=IFCWALL('0Wall00000000000000000',$,'North',$,$,$,#6,$,$);
        #8=IFCSPACE('0Space0000000000000000',$,'Hall',$,$,$,#6,$,$,$,$);
        #9=IFCOPENINGELEMENT('0Opening00000000000000',$,$,$,$,$,#6,$,$);
        #10=IFCBLOCK(#2,1.,$,3.);
        """;

    private readonly TemporaryFolder _folder = new();

    private string Model => _folder.Write("a.ifc", StepText.File("IFC4", Records));

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Spaces_are_listed_and_openings_are_not()
    {
        ToolRun run = ToolRun.Of("mesh", Model, "--json");

        JsonArray products = run.Json["products"]!.AsArray();
        Assert.Equal(0, run.ExitCode);
        Assert.Equal([7, 8], products.Select(product => (int)product!["id"]!));
        Assert.Equal(
            """{"id":7,"globalId":"0Wall00000000000000000","type":"IfcWall","triangles":12,"volume":6,"""
                + """
                "area":22,"closed":true,"min":[0,0,1],"max":[1,2,4],"problems":[],"notes":[]}
                """,
            products[0]!.ToJsonString()
        );
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2, "--spaces")]
    [InlineData(3, "--spaces", "--openings")]
    public void Spaces_and_openings_are_written_only_when_asked_for(int objects, params string[] options)
    {
        string output = Path.ChangeExtension(Model, ".obj");

        Assert.Equal(0, ToolRun.Of(["mesh", Model, "-o", output, .. options]).ExitCode);
        Assert.Equal(objects, File.ReadLines(output).Count(line => line.StartsWith("o ", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_problem_names_its_line_and_sets_the_exit_code()
    {
        ToolRun run = ToolRun.Of("mesh", Model, "--item", "10", "--item", "3");

        Assert.Equal(1, run.ExitCode);
        Assert.Contains($"a.ifc:{StepText.FirstLine + 6}: #10 IfcBlock: YLength", run.Output);
        Assert.Contains("1 shape, 12 triangles, 1 problem.", run.Output);
    }

    [Fact]
    public void A_guess_is_a_note_and_strict_mode_makes_none()
    {
        string records = $"{Records}\n#11=IFCFUTUREWALL('0Future000000000000000',$,$,$,$,$,#6,$,$);";
        string model = _folder.Write("b.ifc", StepText.File("IFC4", records));

        ToolRun text = ToolRun.Of("mesh", model);
        Assert.Equal(0, text.ExitCode);
        Assert.Contains(
            $"b.ifc:{StepText.FirstLine + 7}: guess: #11 IFCFUTUREWALL: Its entity is unknown.",
            text.Output
        );
        Assert.Contains("3 shapes, 36 triangles, 1 note, 0 problems.", text.Output);

        JsonNode product = ToolRun.Of("mesh", model, "--json").Json["products"]![2]!;
        Assert.Equal("0Future000000000000000", (string?)product["globalId"]);
        Assert.Equal("guess", (string?)product["notes"]![0]!["kind"]);

        ToolRun strict = ToolRun.Of("mesh", model, "--strict");
        Assert.Equal(1, strict.ExitCode);
        Assert.Contains("2 shapes, 24 triangles, 1 problem.", strict.Output);
    }

    [Fact]
    public void An_export_past_its_budget_is_not_written()
    {
        string output = Path.ChangeExtension(Model, ".glb");

        ToolRun run = ToolRun.Of("mesh", Model, "-o", output, "--max-output", "500");
        Assert.Equal(2, run.ExitCode);
        Assert.Contains("budget of 500 bytes. --max-output", run.Errors);
        Assert.False(File.Exists(output));
        Assert.Equal(0, ToolRun.Of("mesh", Model, "-o", output, "--max-output", "none").ExitCode);
    }

    [Fact]
    public void A_huge_name_is_not_repeated_with_each_finding()
    {
        string records = Records.Replace("North", new string('x', 100_000)).Replace("(#3)", "(#10)");
        ToolRun run = ToolRun.Of("validate", _folder.Write("c.ifc", StepText.File("IFC4", records)), "--json");

        JsonNode finding = run.Json["findings"]!.AsArray().First(finding => (int?)finding!["id"] == 10)!;
        Assert.Equal(new string('x', 255) + "…", (string?)finding["owner"]!["name"]);
    }

    [Theory]
    [InlineData("neither a product", "--item", "4")]
    [InlineData("no instance #99", "--item", "99")]
    [InlineData("must end in .glb or .obj", "-o", "a.stl")]
    [InlineData("There is no folder", "-o", "no-such-folder/a.glb")]
    [InlineData("positive whole number", "--max-work", "0")]
    [InlineData("budget of 23 triangles. --max-triangles", "--max-triangles", "23")]
    [InlineData("budget of 100 steps of work. --max-work", "--max-work", "1e2")]
    [InlineData("name one file", "b.ifc", "-o", "a.glb")]
    public void A_mistake_is_named(string message, params string[] options)
    {
        ToolRun run = ToolRun.Of(["mesh", Model, .. options]);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Errors);
    }
}
