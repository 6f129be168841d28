using Basic.Reference.Assemblies;
using IfcGenerator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace IfcCodegen.PropertySets.Tests;

/// <summary>A project as the compiler sees it after MSBuild's work: references, and marked additional files.</summary>
internal sealed class UserProject
{
    private const string MetadataPrefix = "build_metadata.AdditionalFiles.IfcCodegen";

    private readonly List<MarkedFile> _files = [];
    private readonly List<MetadataReference> _references = [.. Net80.References.All];

    /// <param name="requestLines">The lines that the build writes for the items.</param>
    public UserProject(params string[] requestLines)
    {
        WithFile("request.txt", string.Join('\n', ["project App.csproj", .. requestLines]), "PropertySets", "Request");
        Referencing("IfcRuntime").Referencing("IfcCodegen.Core");
    }

    public CSharpParseOptions ParseOptions { get; init; } =
        new(LanguageVersion.CSharp12, DocumentationMode.Diagnose, preprocessorSymbols: ["NET7_0_OR_GREATER"]);

    public UserProject Referencing(string assembly)
    {
        _references.Add(MetadataReference.CreateFromFile(Path.Combine(AppContext.BaseDirectory, $"{assembly}.dll")));
        return this;
    }

    public UserProject WithBuildings() => Referencing("IfcBuildings");

    /// <summary>References a ready-made release such as <c>Ifc4</c>, and skips the test if it is empty.</summary>
    public UserProject WithRelease(string release)
    {
        Releases.Named(release == "Ifc4x3" ? "IFC4X3_ADD2" : release.ToUpperInvariant());
        return Referencing($"IfcCodegen.{release}");
    }

    public UserProject WithTemplates(string release)
    {
        string[] tables = release == "Ifc2x3" ? ["pset"] : ["pset", "qto"];
        foreach (string table in tables)
        {
            string path = TestFiles.OfficialSchema($"templates/{release.ToUpperInvariant()}/{table}_definitions.csv");
            WithFile(path, File.ReadAllText(path), "PropertySets", release);
        }

        return this;
    }

    public static string Input(string name) =>
        File.ReadAllText(TestFiles.InRepository($"tests/PropertySets.Tests/Inputs/{name}"));

    public UserProject WithOwn(string name, string? text = null) =>
        WithFile(name, text ?? Input(name), "PropertySets", "Own");

    public UserProject WithFile(string path, string text, string metadata, string value)
    {
        _files.Add(new MarkedFile(path, text, new OneOption(MetadataPrefix + metadata, value)));
        return this;
    }

    public CSharpCompilation Compilation(string source) =>
        CSharpCompilation.Create(
            "App",
            [CSharpSyntaxTree.ParseText(source, ParseOptions)],
            _references,
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, warningLevel: 9999)
        );

    public GeneratorDriver Driver() =>
        CSharpGeneratorDriver.Create(
            [new PropertySetGenerator().AsSourceGenerator()],
            _files,
            ParseOptions,
            new FileOptions(),
            new GeneratorDriverOptions(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true)
        );

    public GeneratorRunResult Generate()
    {
        GeneratorRunResult result = Driver().RunGenerators(Compilation("")).GetRunResult().Results.Single();
        Assert.Null(result.Exception);
        return result;
    }

    /// <summary>The warnings and errors of the generator and the compiler.</summary>
    public List<Diagnostic> Compile(string source = "")
    {
        Driver().RunGeneratorsAndUpdateCompilation(Compilation(source), out Compilation whole, out var ofGenerator);
        return
        [
            .. ofGenerator.Concat(whole.GetDiagnostics()).Where(fault => fault.Severity >= DiagnosticSeverity.Warning),
        ];
    }

    private sealed class MarkedFile(string path, string text, OneOption options) : AdditionalText
    {
        public override string Path => path;

        public OneOption Options => options;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }

    private sealed class OneOption(string name, string text) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, out string value)
        {
            value = text;
            return key == name;
        }
    }

    private sealed class FileOptions : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new OneOption("", "");

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => ((MarkedFile)textFile).Options;
    }
}
