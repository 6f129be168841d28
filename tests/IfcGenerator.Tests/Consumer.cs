using System.Reflection;
using System.Runtime.Loader;
using Basic.Reference.Assemblies;
using IfcCodegen;
using IfcGenerator.Inputs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IfcGenerator.Tests;

/// <summary>
/// A project in memory: schemas are generated, compiled as strictly as a user can ask for, and loaded.
/// </summary>
internal sealed class Consumer
{
    public static readonly CSharpParseOptions ParseOptions = new(
        LanguageVersion.CSharp12,
        DocumentationMode.Diagnose,
        preprocessorSymbols: ["NET7_0_OR_GREATER"]
    );

    public static readonly MetadataReference[] References =
    [
        .. Net80.References.All,
        MetadataReference.CreateFromFile(typeof(StepModel).Assembly.Location),
    ];

    private readonly Lazy<Assembly> _assembly;

    public Consumer(IReadOnlyList<InputFile> files, string source = "", CSharpParseOptions? language = null)
    {
        CSharpParseOptions options = language ?? ParseOptions;
        Output = Generation.Run(files, new ProjectOptions("App"), default);
        Compilation = Compile(
            Output
                .Files.Select(file => CSharpSyntaxTree.ParseText(file.Text, options, file.Name))
                .Append(CSharpSyntaxTree.ParseText(source, options.WithDocumentationMode(DocumentationMode.None)))
        );
        _assembly = new Lazy<Assembly>(Load);
    }

    public Consumer(string schema, string source = "")
        : this([new InputFile("/app/Test.exp", schema)], source) { }

    public GeneratorOutput Output { get; }

    public CSharpCompilation Compilation { get; }

    public IEnumerable<StepSchema> Schemas =>
        _assembly
            .Value.GetExportedTypes()
            .Where(type => type.BaseType == typeof(StepSchema))
            .Select(type => (StepSchema)type.GetProperty("Instance")!.GetValue(null)!);

    public StepSchema Schema => Schemas.Single();

    public static CSharpCompilation Compile(IEnumerable<SyntaxTree> trees) =>
        CSharpCompilation.Create(
            "App",
            trees,
            References,
            new CSharpCompilationOptions(
                OutputKind.DynamicallyLinkedLibrary,
                nullableContextOptions: NullableContextOptions.Enable,
                warningLevel: 9999
            )
        );

    public static IEnumerable<string> Faults(IEnumerable<Diagnostic> diagnostics) =>
        diagnostics
            .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)
            .Select(diagnostic => diagnostic.ToString())
            .Take(10);

    public StepModel Open(string records) => StepModel.Open(StepText.Bytes(Schema.Name, records), Schema);

    /// <summary>Calls <c>Program.Run()</c> of the C# source.</summary>
    public object? Run() =>
        _assembly
            .Value.GetType("Program")!
            .GetMethod("Run")!
            .Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null);

    private Assembly Load()
    {
        Assert.DoesNotContain(Output.Diagnostics, diagnostic => diagnostic.Kind.IsError);
        using var image = new MemoryStream();
        string faults = string.Join('\n', Faults(Compilation.Emit(image).Diagnostics));
        Assert.True(faults.Length == 0, faults);
        image.Position = 0;
        return new AssemblyLoadContext(null).LoadFromStream(image);
    }
}
