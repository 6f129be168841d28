using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;
using Microsoft.CodeAnalysis.Text;

namespace IfcGenerator.Tests;

/// <summary>The generator as the compiler drives it.</summary>
public class DriverTests
{
    private const string Schema = "SCHEMA parts;\nENTITY bolt;\n  size : REAL;\nEND_ENTITY;\nEND_SCHEMA;";

    [Fact]
    public Task Item_metadata_places_the_generated_code() =>
        Verify(
            Schema,
            "class Use { double Size(Acme.Bolt bolt) => bolt.Size; object Schema => Acme.StockSchema.Instance; }"
        );

    [Fact]
    public Task A_type_that_the_project_extends_as_a_record_stays_one_with_the_projects_members() =>
        Verify(
            "SCHEMA parts; TYPE size = REAL; END_TYPE; TYPE mass = REAL; END_TYPE; END_SCHEMA;",
            """
            namespace Acme
            {
                public readonly partial record struct Size { public int CompareTo(Size other) => 0; }
                public readonly partial struct Mass { public int Sign => CompareTo(0); }
            }
            """
        );

    [Fact]
    public Task A_fault_is_located_in_the_schema_file() =>
        Verify(
            Schema.Replace("REAL", "blot", StringComparison.Ordinal),
            "",
            DiagnosticResult
                .CompilerError("EXP004")
                .WithSpan("/app/Parts.exp", 3, 10, 3, 14)
                .WithMessage("'blot' is not declared, and a type or an entity is expected here. Did you mean 'bolt'?")
        );

    [Fact]
    public void Editing_CSharp_does_not_run_the_generation_again_and_editing_the_schema_does()
    {
        static IncrementalStepRunReason Reason(GeneratorDriver driver) =>
            driver.GetRunResult().Results[0].TrackedSteps[ExpressGenerator.GenerationStep][0].Outputs[0].Reason;

        var schema = new TextFile("/app/Parts.exp", Schema);
        SyntaxTree source = CSharpSyntaxTree.ParseText("class A { }", Consumer.ParseOptions);
        Compilation compilation = Consumer.Compile([source]);
        GeneratorDriver driver = CSharpGeneratorDriver.Create(
            [new ExpressGenerator().AsSourceGenerator()],
            [schema],
            Consumer.ParseOptions,
            driverOptions: new GeneratorDriverOptions(default, trackIncrementalGeneratorSteps: true)
        );

        driver = driver.RunGenerators(compilation);
        Assert.Equal(IncrementalStepRunReason.New, Reason(driver));

        driver = driver.RunGenerators(
            compilation.ReplaceSyntaxTree(source, CSharpSyntaxTree.ParseText("class B { }", Consumer.ParseOptions))
        );
        Assert.Equal(IncrementalStepRunReason.Cached, Reason(driver));
        var outputSteps = driver.GetRunResult().Results[0].TrackedOutputSteps.SelectMany(step => step.Value);
        Assert.All(outputSteps.SelectMany(step => step.Outputs), output =>
            Assert.Equal(IncrementalStepRunReason.Cached, output.Reason)
        );

        var editedSchema = new TextFile(schema.Path, Schema.Replace("size", "width", StringComparison.Ordinal));
        driver = driver.ReplaceAdditionalText(schema, editedSchema).RunGenerators(compilation);
        Assert.Equal(IncrementalStepRunReason.Modified, Reason(driver));
    }

    private static Task Verify(string schema, string source, params DiagnosticResult[] expected)
    {
        var test = new CSharpSourceGeneratorTest<ExpressGenerator, DefaultVerifier>
        {
            // A framework without a package, so that nothing is downloaded: the references come from
            // Basic.Reference.Assemblies.
            ReferenceAssemblies = new ReferenceAssemblies("net8.0"),
            TestBehaviors = TestBehaviors.SkipGeneratedSourcesCheck,
        };
        test.TestState.Sources.Add(source);
        test.TestState.AdditionalReferences.AddRange(Consumer.References);
        test.TestState.AdditionalFiles.Add(("/app/Parts.exp", schema));
        test.TestState.AnalyzerConfigFiles.Add(
            (
                "/.globalconfig",
                """
                is_global = true
                [/app/Parts.exp]
                build_metadata.AdditionalFiles.IfcCodegenNamespace = Acme
                build_metadata.AdditionalFiles.IfcCodegenName = Stock
                """
            )
        );
        test.TestState.ExpectedDiagnostics.AddRange(expected);
        return test.RunAsync();
    }

    private sealed class TextFile(string path, string text) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }
}
