using IfcGenerator.Relay;
using IfcGenerator.Standalone;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IfcGenerator.Tests;

/// <summary>Generation out of process, from the request on. .ci/try-hosts covers the MSBuild files before it.</summary>
public sealed class StandaloneTests : IDisposable
{
    private const string Schema =
        "SCHEMA parts;\nTYPE size = REAL; END_TYPE;\nENTITY bolt;\n  length : size;\nEND_ENTITY;\nEND_SCHEMA;";

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_files_compile_with_a_record_that_the_project_declares_under_a_symbol()
    {
        const string Extension = """
            namespace Acme;
            #if SIZES
            public readonly partial record struct Size { internal double Half => Value / 2; }
            #endif
            """;
        string source = _folder.Write("Size.cs", Extension);

        Generate(Schema, $"source\t{source}", "define\tDEBUG,SIZES");

        CSharpParseOptions parsing = Consumer.ParseOptions.WithPreprocessorSymbols("SIZES");
        string[] files = Directory.GetFiles(_folder.Path, "*.cs", SearchOption.AllDirectories);
        CSharpCompilation compilation = Consumer.Compile(
            files.Select(file => CSharpSyntaxTree.ParseText(File.ReadAllText(file), parsing))
        );
        Assert.Empty(Consumer.Faults(compilation.GetDiagnostics()));
        Assert.NotNull(compilation.GetTypeByMetadataName("Acme.Bolt"));
    }

    [Fact]
    public void A_fault_reaches_the_compiler_with_its_place_and_message()
    {
        Generate(Schema.Replace(": size", ": blot", StringComparison.Ordinal));

        GeneratorDriver driver = CSharpGeneratorDriver.Create(
            [new DiagnosticRelay().AsSourceGenerator()],
            [new AdditionalFile(_folder.PathOf($"out/{DiagnosticFile.Name}"))]
        );
        Diagnostic fault = Assert.Single(driver.RunGenerators(Consumer.Compile([])).GetRunResult().Diagnostics);
        Assert.Equal(
            $"{_folder.PathOf("My Parts.exp")}(4,12): error EXP004: "
                + "'blot' is not declared, and a type or an entity is expected here. Did you mean 'bolt'?",
            fault.ToString()
        );
    }

    [Fact]
    public void A_second_run_removes_stale_files_and_leaves_equal_ones_alone()
    {
        Generate(Schema);
        string unchanged = _folder.PathOf("out/Acme/Generated/SchemaFunctions.g.cs");
        File.SetLastWriteTimeUtc(unchanged, DateTime.UnixEpoch);

        Generate(Schema.Replace("bolt", "nut", StringComparison.Ordinal));

        Assert.False(File.Exists(_folder.PathOf("out/Acme/Bolt.g.cs")));
        Assert.True(File.Exists(_folder.PathOf("out/Acme/Nut.g.cs")));
        Assert.Equal(DateTime.UnixEpoch, File.GetLastWriteTimeUtc(unchanged));
    }

    [Fact]
    public void A_list_that_leads_out_of_the_folder_deletes_nothing()
    {
        string own = _folder.Write("Own.cs", "");
        _folder.Write("out/generated-files.txt", "../Own.cs");

        IOException refusal = Assert.Throws<IOException>(() => Generate(Schema));

        Assert.Contains("../Own.cs", refusal.Message, StringComparison.Ordinal);
        Assert.True(File.Exists(own));
    }

    private void Generate(string schema, params string[] furtherLines)
    {
        string path = _folder.Write("My Parts.exp", schema);
        string[] lines = [$"file\t{path}\tIfcCodegenNamespace=Acme\tIfcCodegenName=", .. furtherLines];
        StandaloneGeneration.Run(_folder.Write("request.txt", string.Join('\n', lines)), _folder.PathOf("out"));
    }
}
