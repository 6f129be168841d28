using IfcGenerator.Inputs;
using Microsoft.CodeAnalysis;

namespace IfcGenerator;

/// <summary>Generates C# for the EXPRESS schemas among a project's additional files.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class ExpressGenerator : IIncrementalGenerator
{
    /// <summary>The name under which the driver tracks the step that does all the work.</summary>
    internal const string GenerationStep = "Generation";

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        // The work depends on texts and options, compared by value, and never on the compilation: an edit to C# does
        // not repeat it.
        IncrementalValueProvider<ProjectOptions> options = context.AnalyzerConfigOptionsProvider.Select(
            static (provider, _) => ProjectOptions.Read(provider.GlobalOptions)
        );
        IncrementalValuesProvider<InputFile> inputs = context
            .AdditionalTextsProvider.Where(static file => InputFile.KindOf(file.Path) is not null)
            .Combine(context.AnalyzerConfigOptionsProvider)
            .Select(
                static (pair, cancellation) => InputFile.Read(pair.Left, pair.Right.GetOptions(pair.Left), cancellation)
            );
        IncrementalValueProvider<GeneratorOutput> output = inputs
            .Collect()
            .Combine(options)
            .Select(static (pair, cancellation) => Generation.Run(pair.Left, pair.Right, cancellation))
            .WithTrackingName(GenerationStep);

        context.RegisterSourceOutput(output, Publish);
    }

    private static void Publish(SourceProductionContext production, GeneratorOutput output)
    {
        foreach (ExpressParser.Diagnostic diagnostic in output.Diagnostics)
        {
            production.ReportDiagnostic(GeneratorDiagnostics.ToRoslyn(diagnostic));
        }

        foreach (GeneratedFile file in output.Files)
        {
            production.AddSource(file.Name, file.Text);
        }
    }
}
