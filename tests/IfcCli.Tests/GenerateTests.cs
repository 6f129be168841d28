using System.Text.Json.Nodes;

namespace IfcCodegen.Cli.Tests;

public sealed class GenerateTests : IDisposable
{
    private const string Schema = "SCHEMA parts;\nENTITY bolt;\n  size : REAL;\nEND_ENTITY;\nEND_SCHEMA;";

    private readonly TemporaryFolder _folder = new();

    private string Output => _folder.PathOf("out");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_file_is_generated_with_its_errata_and_every_file_is_listed()
    {
        string schema = _folder.Write("Parts.EXP", Schema);
        _folder.Write("Parts.errata", "bolt: size => width");

        ToolRun run = ToolRun.Of("generate", schema, "-o", Output, "--namespace", "Acme", "--name", "Stock", "--json");

        Assert.Equal(0, run.ExitCode);
        IEnumerable<string> listed = run.Json["files"]!
            .AsArray()
            .Select(name => Path.GetFullPath((string)name!, Output));
        Assert.Equal(Directory.GetFiles(Output, "*.cs", SearchOption.AllDirectories).Order(), listed.Order());
        Assert.Contains("double Width", Read("Acme/Bolt.g.cs"));
        Assert.Contains("class StockSchema", Read("Acme/StockSchema.g.cs"));
    }

    [Fact]
    public void A_release_comes_with_its_errata_and_explanations()
    {
        ToolRun.NeedIfc4();

        ToolRun run = ToolRun.Of("generate", "ifc4", "-o", Output);

        Assert.Equal(0, run.ExitCode);
        string code = string.Concat(
            Directory
                .GetFiles(Path.Combine(Output, "IfcCodegen.Ifc4"), "*.cs", SearchOption.AllDirectories)
                .Select(File.ReadAllText)
        );
        Assert.Contains("class Ifc4Schema", code);
        Assert.Contains("class SchemaExplanations", code);
        Assert.DoesNotContain("IFCTRANFORMERTYPE", code);
    }

    [Fact]
    public void Schemas_that_take_from_each_other_are_generated_together()
    {
        string parts = _folder.Write("Parts.exp", Schema);
        string kits = _folder.Write(
            "Kits.exp",
            "SCHEMA kits; USE FROM parts; ENTITY kit; b : bolt; END_ENTITY; END_SCHEMA;"
        );

        Assert.Equal(1, ToolRun.Of("generate", kits, "-o", Output).ExitCode);
        Assert.Equal(0, ToolRun.Of("generate", kits, parts, "-o", Output, "--root-namespace", "Acme").ExitCode);
        Assert.Contains("class Kit", Read("Acme.Kits/Kit.g.cs"));
    }

    [Fact]
    public void A_second_run_removes_only_its_own_stale_files()
    {
        ToolRun.Of("generate", _folder.Write("Parts.exp", Schema), "-o", Output);
        ToolRun.Of("generate", _folder.PathOf("Parts.exp"), "-o", Output, "--namespace", "Other");
        string own = _folder.Write("out/Parts/Mine.g.cs", "");

        ToolRun.Of("generate", _folder.Write("Parts.exp", Schema.Replace("bolt", "nut")), "-o", Output);

        Assert.False(File.Exists(_folder.PathOf("out/Parts/Bolt.g.cs")));
        Assert.True(File.Exists(_folder.PathOf("out/Other/Bolt.g.cs")));
        Assert.True(File.Exists(own));
    }

    [Fact]
    public void A_fault_is_located_and_nothing_is_written()
    {
        string schema = _folder.Write("Parts.exp", Schema.Replace("REAL", "blot"));

        ToolRun text = ToolRun.Of("generate", schema, "-o", Output);
        ToolRun json = ToolRun.Of("generate", schema, "-o", Output, "--json");

        Assert.Equal((1, 1), (text.ExitCode, json.ExitCode));
        Assert.StartsWith($"{schema}(3,10): error EXP004: 'blot'", text.Output);
        JsonNode fault = Assert.Single(json.Json["diagnostics"]!.AsArray())!;
        Assert.Equal(("EXP004", 3, 10), ((string?)fault["code"], (int)fault["line"]!, (int)fault["column"]!));
        Assert.False(Directory.Exists(Output));
    }

    [Theory]
    [InlineData("IFC9", "IFC4X3_ADD2")]
    [InlineData("missing.exp", "no file")]
    public void An_unknown_schema_is_a_wrong_usage(string schema, string expected)
    {
        ToolRun run = ToolRun.Of("generate", schema, "-o", Output, "--json");

        Assert.Equal((2, schema), (run.ExitCode, (string?)run.Json["file"]));
        Assert.Contains(expected, (string?)run.Json["error"]);
    }

    [Fact]
    public void A_binary_file_is_refused()
    {
        string export = _folder.PathOf("native.exp");
        File.WriteAllBytes(export, [0x64, 0x86, 0, 0, 0xFF]);

        ToolRun run = ToolRun.Of("generate", export, "-o", Output);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("not a text file", run.Errors);
    }

    private string Read(string name) => File.ReadAllText(Path.Combine(Output, name));
}
