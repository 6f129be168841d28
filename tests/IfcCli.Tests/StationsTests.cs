namespace IfcCodegen.Cli.Tests;

public sealed class StationsTests : IDisposable
{
    private const string Records =
        "#1=IFCCARTESIANPOINT((0.,0.));#2=IFCCARTESIANPOINT((0.,5.));#3=IFCPOLYLINE((#1,#2));#4=IFCPOLYLINE((#1));";

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Both_ends_are_stations()
    {
        ToolRun run = Stations("3", "2", "--json");

        Assert.Equal([0, 2, 4, 5], run.Lines.Select(line => (double)line["distance"]!));
        Assert.Equal(
            ("[0,5,0]", "[0,1,0]"),
            (run.Lines[^1]["point"]!.ToJsonString(), run.Lines[^1]["tangent"]!.ToJsonString())
        );
    }

    [Theory]
    [InlineData("1", "1", "#1 IfcCartesianPoint is not a curve")]
    [InlineData("4", "1", "#4 IfcPolyline: It has fewer than two points")]
    [InlineData("3", "0", "positive number")]
    [InlineData("3", "1e-9", "Choose a greater distance")]
    public void A_mistake_is_named(string curve, string every, string message)
    {
        ToolRun run = Stations(curve, every);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Errors);
    }

    private ToolRun Stations(string curve, string every, params string[] options)
    {
        string model = _folder.Write("a.ifc", StepText.File("IFC4", Records));
        return ToolRun.Of(["stations", model, curve, "--every", every, .. options]);
    }
}
