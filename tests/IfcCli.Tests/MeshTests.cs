using System.Text.Json.Nodes;

namespace IfcCodegen.Cli.Tests;

public sealed class MeshTests : IDisposable
{
    private const string Records = """
        #1=IFCCARTESIANPOINT((0.,0.,1.));#2=IFCAXIS2PLACEMENT3D(#1,$,$);#3=IFCBLOCK(#2,1.,2.,3.);
        #4=IFCOWNERHISTORY($,$,$,$,$,$,$,0);
        #5=IFCSHAPEREPRESENTATION($,'Body','CSG',(#3));#6=IFCPRODUCTDEFINITIONSHAPE($,$,(#5));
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

    [Theory]
    [InlineData("neither a product", "--item", "4")]
    [InlineData("no instance #99", "--item", "99")]
    [InlineData("must end in .glb or .obj", "-o", "a.stl")]
    [InlineData("There is no folder", "-o", "no-such-folder/a.glb")]
    [InlineData("name one file", "b.ifc", "-o", "a.glb")]
    public void A_mistake_is_named(string message, params string[] options)
    {
        ToolRun run = ToolRun.Of(["mesh", Model, .. options]);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Errors);
    }
}
