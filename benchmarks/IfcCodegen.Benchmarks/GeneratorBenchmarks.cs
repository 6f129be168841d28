using BenchmarkDotNet.Attributes;
using IfcGenerator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace IfcCodegen.Benchmarks;

/// <summary>Generates the core schema, or the .exp file that IFC_BENCHMARK_SCHEMA names.</summary>
public class GeneratorBenchmarks
{
    private readonly SchemaText _schema = new(
        Environment.GetEnvironmentVariable("IFC_BENCHMARK_SCHEMA")
            ?? Path.Combine(AppContext.BaseDirectory, "IfcCore.exp")
    );

    [Benchmark]
    public int Generate()
    {
        GeneratorDriver driver = CSharpGeneratorDriver.Create([new ExpressGenerator().AsSourceGenerator()], [_schema]);
        GeneratorDriverRunResult result = driver.RunGenerators(CSharpCompilation.Create("Empty")).GetRunResult();
        return result.GeneratedTrees.Length;
    }

    private sealed class SchemaText(string path) : AdditionalText
    {
        private readonly SourceText _text = SourceText.From(File.ReadAllText(path));

        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => _text;
    }
}
