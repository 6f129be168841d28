using System.Text.Json.Nodes;

namespace IfcCodegen.Cli.Tests;

/// <summary>Files that an earlier release saved, here with the authoring sample, must stay readable.</summary>
public sealed class ReleasedFileTests
{
    private static readonly string Folder = TestFiles.InRepository("tests/IfcCli.Tests/Released/0.1.0");

    [Theory]
    [InlineData("authored.ifc")]
    [InlineData("authored.ifczip")]
    public void A_file_of_the_first_release_is_valid_and_meshes(string name)
    {
        ToolRun.NeedIfc4();
        string path = Path.Combine(Folder, name);

        JsonNode report = ToolRun.Of("validate", "--json", path).Json;
        ToolRun mesh = ToolRun.Of("mesh", path);

        Assert.Equal((191, true), ((int)report["instances"]!, (bool)report["valid"]!));
        Assert.Empty(report["findings"]!.AsArray());
        Assert.Equal(0, mesh.ExitCode);
        Assert.Contains("8 shapes", mesh.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("authored.ifc")]
    [InlineData("authored.ifczip")]
    public void A_file_of_the_first_release_is_saved_as_it_was(string name)
    {
        using var folder = new TemporaryFolder();
        string path = Path.Combine(Folder, name);

        Assert.Equal(0, ToolRun.Of("convert", path, folder.PathOf(name)).ExitCode);
        Assert.Equal(File.ReadAllBytes(path), File.ReadAllBytes(folder.PathOf(name)));
    }
}
