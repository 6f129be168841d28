using IfcCodegen.Cli.Commands;

namespace IfcCodegen.Cli.Tests;

public sealed class WildcardTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public WildcardTests()
    {
        foreach (string name in new[] { "b.ifc", "a.ifc", "ab.ifc", "a.ifczip", "east/a.ifc", "west/c.ifc" })
        {
            string path = PathOf(name);
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.Copy(ToolRun.House, path);
        }
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("*.ifc", "a.ifc ab.ifc b.ifc")]
    [InlineData("?.ifc", "a.ifc b.ifc")]
    [InlineData("*/a.ifc", "east/a.ifc")]
    [InlineData("*st/*.ifc", "east/a.ifc west/c.ifc")]
    [InlineData("w*", "west/c.ifc")]
    public void A_pattern_stands_for_its_matches_in_order(string pattern, string expected)
    {
        Assert.Equal(expected.Split(' ').Select(PathOf), ModelFiles.At(PathOf(pattern)));
    }

    [Fact]
    public void A_relative_pattern_gives_relative_paths()
    {
        string program = Path.GetRelativePath(".", typeof(WildcardTests).Assembly.Location);

        Assert.Equal([program], Wildcards.Expand(program[..^1] + "?"));
    }

    [Fact]
    public void A_file_whose_name_has_a_wildcard_stands_for_itself()
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("Windows has no such names.");
        }

        string path = _folder.Write("a*.ifc", "");

        Assert.Equal([path], Wildcards.Expand(path));
    }

    [Fact]
    public void A_pattern_without_a_match_is_reported_and_the_rest_is_done()
    {
        ToolRun.NeedIfc4();

        ToolRun run = ToolRun.Of("info", "--json", PathOf("north/*.ifc"), PathOf("?.ifc"));

        Assert.Equal(2, run.ExitCode);
        Assert.Equal("No file matches this pattern.", (string?)run.Lines[0]["error"]);
        Assert.Equal([PathOf("a.ifc"), PathOf("b.ifc")], run.Lines[1..].Select(line => (string?)line["file"]));
    }

    [Theory]
    [InlineData("b*.ifc", true)]
    [InlineData("a*.ifc", false)]
    public void One_mesh_file_is_written_from_one_match_only(string pattern, bool isWritten)
    {
        ToolRun.NeedIfc4();

        ToolRun run = ToolRun.Of("mesh", PathOf(pattern), "-o", PathOf("out.obj"));

        Assert.Equal((isWritten, isWritten), (run.ExitCode == 0, File.Exists(PathOf("out.obj"))));
    }

    private string PathOf(string name) => Path.Combine([_folder.Path, .. name.Split('/')]);
}
