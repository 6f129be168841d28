using DiffEngine;
using IfcGenerator.Inputs;

namespace IfcGenerator.Tests;

/// <summary>
/// Holds all generated code against its snapshots. After an intended change, review each <c>.received.txt</c> under
/// Snapshots and rename it to <c>.verified.txt</c>. They are text files, so that no build takes them for source.
/// </summary>
public class SnapshotTests
{
    public SnapshotTests() => DiffRunner.Disabled = true;

    internal static InputFile[] RarerConstructs =>
        [
            Input("tests/IfcGenerator.Tests/Schemas/Constructs.exp"),
            Input("tests/IfcGenerator.Tests/Schemas/Constructs.map"),
            Input("tests/IfcGenerator.Tests/Schemas/Constructs.explanations"),
            Input("tests/IfcGenerator.Tests/Schemas/Library.exp"),
        ];

    [Fact]
    public Task The_code_of_an_everyday_schema_is_as_in_its_snapshots() =>
        VerifyGenerated("Workshop", new ProjectOptions("App"), Input("tests/Shared/Workshop.exp"));

    [Fact]
    public Task The_code_of_the_rarer_constructs_is_as_in_its_snapshots() =>
        VerifyGenerated("Constructs", new ProjectOptions("App", ListClass: "App.AllSchemas"), RarerConstructs);

    [Fact]
    public void The_code_of_the_rarer_constructs_compiles()
    {
        var consumer = new Consumer(RarerConstructs);

        Assert.Equal(["constructs", "library"], consumer.Schemas.Select(schema => schema.Name).Order());
    }

    private static InputFile Input(string path) => new(path, File.ReadAllText(TestFiles.InRepository(path)));

    private static async Task VerifyGenerated(string folder, ProjectOptions options, params InputFile[] inputs)
    {
        GeneratorOutput output = Generation.Run(inputs, options, CancellationToken.None);
        Assert.DoesNotContain(output.Diagnostics, diagnostic => diagnostic.Kind.IsError);

        List<Target> targets = [.. output.Files.Select(ToTarget)];
        string directory = TestFiles.InRepository($"tests/IfcGenerator.Tests/Snapshots/{folder}");
        await Verifier.Verify(targets).UseDirectory(directory).UseFileName("Code");
    }

    private static Target ToTarget(GeneratedFile file)
    {
        string name = file.Name.Replace(".g.cs", "", StringComparison.Ordinal).Replace('/', '.');
        return new Target("txt", file.Text, name);
    }
}
